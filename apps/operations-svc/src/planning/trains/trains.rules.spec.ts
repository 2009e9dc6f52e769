import { stopsOfTrips } from '@remise/contracts/operations/line-trips';
import type { Line, Trips } from '@remise/contracts/operations/lines';
import { outcomeOf } from '@remise/testing/outcome';
import fc from 'fast-check';
import { ZONE } from '../itinerary/plan.fixture';
import { directionsOf, ensureInOrder } from '../route/route.rules';
import { marksAfter, trainsOf, type RouteStop } from './trains.rules';

/** "a1 b c2 d": stops by their letters, each with the number of the train that begins there. */
const route = (text: string) =>
  text
    .split(' ')
    .map((word) => ({ id: word[0], name: word[0], trainNumber: word.slice(1) }) as RouteStop);
const run = { id: 'run' };

test.each([
  ['a b c', [':abc']],
  ['a1 b c2 d', ['1:abc', '2:cd']],
  ['a b1 c', [':ab', '1:bc']],
  ['a1 b2', ['1:ab']],
  ['a', []],
])('the route %s has the trains %j', (text, expected) => {
  const trains = trainsOf({ run, stops: route(text) });
  expect(
    trains.map(({ number, stops }) => `${number}:${stops.map(({ id }) => id).join('')}`),
  ).toEqual(expected);
});

test.each([
  ['keeps its stop and gets another number', 'a7 b c8 d', ['run', 'second']],
  ['keeps its number on new stops', 'x1 y z2 w', ['run', 'second']],
  ['gets another train before it', 'x9 a1 b c2 d', ['new', 'run', 'second']],
  ['begins a stop earlier', 'a1 b2 c d', ['run', 'second']],
  ['swaps its number with the other', 'a2 b c1 d', ['second', 'run']],
  ['is split', 'a1 b5 c2 d', ['run', 'new', 'second']],
])('a train that %s keeps its id and its cancellation', (_, text, ids) => {
  const before = route('a1 b c2 d').map((stop) =>
    stop.id === 'c' ? { ...stop, trainId: 'second', trainCancelled: true } : stop,
  );
  const marks = marksAfter({ run, stops: before }, route(text), () => 'new');
  const trains = trainsOf({
    run,
    stops: route(text).map((stop, index) => ({ ...stop, ...marks[index] })),
  });
  expect(trains.map(({ id }) => id)).toEqual(ids);
  expect(trains.filter(({ cancelled }) => cancelled).map(({ id }) => id)).toEqual(['second']);
});

test.each([
  ['abcba', '>><<'],
  ['bcbab', '><<>'],
  ['abca', '>><'],
  ['abab', '><>'],
])('the places %s are passed in the directions %s', (places, expected) => {
  const directions = directionsOf([...places].map((placeId) => ({ placeId })));
  expect(directions.map((isBack) => (isBack ? '<' : '>')).join('')).toBe(expected);
});

const lineOf = (sections: { length: number; minutes: number; haltMinutes: number }[]) =>
  ({
    manager: '',
    stops: sections.map((section, index) => ({
      ...section,
      placeId: `place ${index}`,
      metres: sections.slice(0, index).reduce((sum, { length }) => sum + length, 0),
    })),
  }) as unknown as Line;
const USUAL = {
  departure: '09:30',
  trips: 1,
  turnMinutes: 15,
  oneWay: false,
  firstNumber: 1,
} as Trips;

test('any trips on any line give a route in order, with trains numbered one after the other', () => {
  const section = fc.record({
    length: fc.integer({ min: 1, max: 9000 }),
    minutes: fc.integer({ min: 1, max: 40 }),
    haltMinutes: fc.nat(9),
  });
  const trips = fc.record({
    trips: fc.integer({ min: 1, max: 10 }),
    turnMinutes: fc.nat(90),
    oneWay: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(section, { minLength: 2, maxLength: 7 }), trips, (sections, wish) => {
      const line = lineOf(sections);
      const stops = stopsOfTrips(line, { ...USUAL, ...wish }) as RouteStop[];
      const count = 2 * wish.trips - Number(wish.oneWay);
      ensureInOrder('2027-07-04', stops, ZONE);
      expect(trainsOf({ run, stops }).map(({ number }) => number)).toEqual(
        Array.from({ length: count }, (_, index) => String(index + 1)),
      );
      expect(stops.at(-1).metres).toBe(count * line.stops.at(-1).metres);
    }),
    { seed: 16, numRuns: 40 },
  );
});

test.each([
  [{ trips: 2, everyMinutes: 54 }, 'line.too-often'],
  [{ fromPlaceId: 'elsewhere' }, 'line.not-on-line'],
  [{ fromPlaceId: 'place 1', toPlaceId: 'place 1' }, 'line.not-on-line'],
  [{ departure: '23:50+9' }, 'time.too-far'],
])('the trips %j are refused', (wish, code) => {
  const line = lineOf(Array(2).fill({ length: 1000, minutes: 20, haltMinutes: 0 }));
  expect(outcomeOf(() => stopsOfTrips(line, { ...USUAL, ...wish }))).toBe(code);
});
