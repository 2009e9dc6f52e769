import type { Line } from '@remise/contracts/operations/lines';
import type { Routed } from './courses.rules';
import { graphsOf } from './tracks';

const DAY = '2027-07-04';

/** A, B, C and D, 10 km apart. Trains can cross in C. */
const lineWith = (doubleTrack = false) =>
  ({
    name: 'Linie',
    stops: [...'ABCD'].map((name, index) => ({
      placeId: name,
      name,
      metres: index * 10_000,
      crossing: name === 'C',
      doubleTrack: doubleTrack && index < 2,
    })),
  }) as Line;

/** "A10:00 B10:10/10:15 C10:25" */
function runOf(id: string, calls: string, day = DAY, trainCancelled = false) {
  const stops = calls.split(' ').map((call, index) => {
    const [arrival, departure = arrival] = call.slice(1).split('/');
    return {
      id: id + index,
      placeId: call[0],
      name: call[0],
      arrival,
      departure,
      metres: null,
      trainCancelled,
    };
  });
  return {
    run: { id, title: id, day, kind: 'public', status: 'draft', active: true },
    stops,
  } as unknown as Routed;
}

const codesOf = (lines: Line[], ...runs: Routed[]) =>
  graphsOf(lines, runs, DAY, 'en').faults.map(({ code }) => code);

test.each([
  ['cross in C', 'A10:00 C10:20/10:25 D10:35', 'D10:10 C10:20/10:25 A10:45', []],
  ['meet on the line', 'A10:00 B10:10', 'B10:05 A10:15', ['singleTrack']],
  ['follow each other on one section', 'A10:00 B10:10', 'A10:05 B10:15', ['singleTrack']],
  ['follow each other a section apart', 'A10:00 B10:10 C10:20', 'A10:11 B10:21 C10:31', []],
  ['meet in B', 'A10:00 B10:10/10:15 C10:25', 'C10:00 B10:10/10:15 A10:25', ['noCrossing']],
  ['meet in B, where neither calls', 'A10:00 C10:20', 'C10:00 A10:20', ['noCrossing']],
  ['meet where one waits to turn', 'A09:00 B09:10/11:00 A11:10', 'D09:30 A10:00', ['noCrossing']],
  ['change over at the end of the line', 'B10:00 A10:10', 'A10:10 B10:20', []],
])('two trains that %s', (_, one, other, codes) => {
  const [a, b] = [runOf('a', one), runOf('b', other)];
  expect(codesOf([lineWith()], a, b)).toEqual(codes);
  expect(codesOf([lineWith()], b, a)).toEqual(codes);
  expect(codesOf([lineWith(true)], a, b)).toEqual([]);
});

test('a train from the evening before is in the way after midnight, and a cancelled one is not', () => {
  const early = runOf('early', 'B00:05 A00:15');
  expect(codesOf([lineWith()], runOf('late', 'A23:55 B00:10+1', '2027-07-03'), early)).toEqual([
    'singleTrack',
  ]);
  expect(codesOf([lineWith()], runOf('off', 'A00:00 B00:10', DAY, true), early)).toEqual([]);
});

test('without a stored line, only trains that run towards each other are remarked on', () => {
  const down = runOf('a', 'A10:00 B10:10');
  expect(codesOf([], down, runOf('b', 'A10:05 B10:15'))).toEqual([]);
  const { graphs, faults } = graphsOf([], [down, runOf('b', 'B10:05 A10:15')], DAY, 'en');
  expect(faults).toMatchObject([{ code: 'opposed', blocking: false }]);
  expect(graphs).toMatchObject([{ name: 'A – B', isLine: false, courses: [{}, {}] }]);
});
