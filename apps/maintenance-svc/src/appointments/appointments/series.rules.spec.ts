import { addToDay } from '@remise/contracts';
import { REPEAT_UNITS } from '@remise/contracts/maintenance/appointments';
import fc from 'fast-check';
import { afterExecuting, daysOf, firstDue, latestDueDay, type Series } from './series.rules';

const series = (
  day: string,
  every: number | null,
  unit: Series['unit'] = 'days',
  until: string | null = null,
) => ({ day, every, unit, until });

test.each([
  [series('2027-01-31', 1, 'months', '2027-04-30'), '2027-01-31 2027-02-28 2027-03-31 2027-04-30'],
  [series('2028-02-29', 2, 'years', '2032-12-31'), '2028-02-29 2030-02-28 2032-02-29'],
  [series('2027-03-21', 2, 'weeks', '2027-04-17'), '2027-03-21 2027-04-04'],
  [series('2027-05-01', null), '2027-05-01'],
  [series('9999-06-01', 1, 'years'), '9999-06-01'],
])('%j falls on %s', (given, days) => {
  expect([...daysOf(given, '2000-01-01')].join(' ')).toBe(days);
});

test('starting in the middle gives the same days as counting from the first', () => {
  const day = (days: number) => addToDay('2027-01-01', { days });
  const property = fc.property(
    fc.nat(800),
    fc.integer({ min: 1, max: 14 }),
    fc.constantFrom(...REPEAT_UNITS),
    fc.nat(1500),
    (start, every, unit, from) => {
      const given = series(day(start), every, unit, day(1600));
      expect([...daysOf(given, day(from))]).toEqual(
        [...daysOf(given, day(0))].filter((one) => one >= day(from)),
      );
    },
  );
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test.each([
  [
    'a series that began earlier goes on from today',
    series('2027-01-04', 1, 'weeks'),
    null,
    '2027-03-15',
  ],
  ['a single past day is due', series('2027-01-04', null), null, '2027-01-04'],
  [
    'a day that was executed does not come again',
    series('2027-03-10', 1),
    '2027-03-10',
    '2027-03-11',
  ],
  ['nor does a single one', series('2027-03-10', null), '2027-03-10', null],
])('%s', (_, given, lastOn, expected) => {
  expect(firstDue(given, lastOn, '2027-03-10')).toBe(expected);
});

test.each([
  ['02:30', '2027-03-28T00:59:00Z', '2027-03-27'],
  ['02:30', '2027-03-28T01:00:00Z', '2027-03-28'],
  [null, '2027-07-01T03:59:00Z', '2027-06-30'],
  [null, '2027-07-01T04:00:00Z', '2027-07-01'],
])('%s in Zurich, at %s, is due up to %s', (time, now, day) => {
  expect(latestDueDay(time, new Date(now), 'Europe/Zurich')).toBe(day);
});

test('days that passed during an outage are done with the first', () => {
  expect(afterExecuting(series('2027-03-01', 1), '2027-03-05', '2027-03-08')).toEqual({
    missed: 3,
    lastOn: '2027-03-08',
    nextOn: '2027-03-09',
  });
});
