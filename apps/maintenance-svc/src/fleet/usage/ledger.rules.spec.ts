import fc from 'fast-check';
import { Ledger, contradicting } from './ledger.rules';

const day = (number: number) => number * 86_400_000;
const read = (on: number, value: number, isNewMeter = false) => ({
  at: day(on),
  value,
  isNewMeter,
});
const trip = (on: number, amount: number) => ({ at: day(on), amount });

test.each([
  ['trips alone', [], [trip(1, 30), trip(2, 20)], 50],
  ['a reading entered late', [read(1, 1000), read(31, 1300), read(27, 1200)], [], 1300],
  ['a trip that a reading already holds', [read(1, 1000), read(9, 1100)], [trip(5, 80)], 1100],
  ['a trip after the last reading', [read(1, 1000)], [trip(0, 70), trip(5, 80)], 1080],
  ['a replaced meter', [read(1, 1000), read(5, 1400), read(6, 0, true), read(9, 250)], [], 1650],
  ['a first reading of a new meter', [read(1, 5000, true), read(9, 5100)], [], 5100],
  ['a first meter, fitted after some trips', [read(5, 0), read(9, 100)], [trip(1, 500)], 600],
])('the total with %s', (_, readings, trips, total) => {
  expect(new Ledger(readings, trips).totalAt(Infinity)).toBe(total);
});

test('what lies between two readings is spread over the days, and the first reading is nobody’s gain', () => {
  const ledger = new Ledger([read(10, 1000), read(20, 1300)], [trip(12, 100)]);
  expect([0, 10, 11, 15, 20].map((on) => ledger.totalAt(day(on)))).toEqual([
    1000, 1000, 1020, 1200, 1300,
  ]);
});

test('a reading that shows less than the trips takes that from the trips, and not from the days after', () => {
  const ledger = new Ledger([read(1, 1000), read(180, 1180)], [trip(30, 200)]);
  expect([29, 30, 45, 180].map((on) => ledger.totalAt(day(on)))).toEqual([1000, 1180, 1180, 1180]);
});

test('the total never falls, and at each reading it is what the meter showed, in whatever order they were entered', () => {
  const gains = fc.array(fc.tuple(fc.integer({ min: 1, max: 90 }), fc.nat(5000)), {
    minLength: 1,
    maxLength: 12,
  });
  const trips = fc.array(fc.tuple(fc.integer({ min: 1, max: 900 }), fc.nat(200)), {
    maxLength: 20,
  });
  fc.assert(
    fc.property(gains, trips, (steps, runs) => {
      let [on, value] = [0, 10_000];
      const readings = steps.map(([days, gain]) => read((on += days), (value += gain)));
      const ledger = new Ledger(
        readings.toReversed(),
        runs.map(([when, amount]) => trip(when, amount)),
      );
      expect(readings.map(({ at }) => ledger.totalAt(at))).toEqual(
        readings.map((reading) => reading.value),
      );
      const totals = Array.from({ length: 110 }, (_, step) => ledger.totalAt(day(step * 10)));
      expect(totals).toEqual(totals.toSorted((a, b) => a - b));
    }),
    { seed: 4 },
  );
});

test.each([
  [read(5, 999), 1000],
  [read(5, 1301), 1300],
  [read(5, 1000), undefined],
  [read(15, 9999), undefined],
  [read(25, 3, true), undefined],
])('%j contradicts %s', (reading, value) => {
  expect(
    contradicting([read(1, 1000), read(10, 1300), read(20, 50, true), reading], reading)?.value,
  ).toBe(value);
});
