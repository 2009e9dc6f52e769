import { displacedStop, ensureInOrder, formerEnds, sectionLengths } from './route.rules';

const stop = (arrival = null, departure = null, metres = null) => ({
  name: 'Au',
  arrival,
  departure,
  metres,
});

function refusedAt(stops: ReturnType<typeof stop>[]) {
  try {
    return ensureInOrder('2027-05-01', stops, 'Europe/Zurich');
  } catch (problem) {
    return Object.keys(problem.details('en').errors)[0];
  }
}

test.each([
  ['gaps', [stop(null, '10:00', 0), stop(), stop('11:00', null, 5)], undefined],
  ['midnight', [stop(null, '23:30'), stop('00:15+1')], undefined],
  ['an early arrival', [stop(null, '10:00'), stop(), stop('09:59')], 'stops.2.arrival'],
  ['leaving before arriving', [stop(), stop('11:00', '10:00')], 'stops.1.departure'],
  ['km that fall', [stop(null, null, 9), stop(), stop(null, null, 8)], 'stops.2.metres'],
])('the order of a route with %s', (_, stops, field) => {
  expect(refusedAt(stops)).toBe(field);
});

test.each([
  ['abc', 'b', 'c', [], undefined],
  ['ac', null, null, [], undefined],
  ['ac', 'b', 'c', [], 'b'],
  ['ab', 'a', 'c', [], 'c'],
  ['acb', 'b', 'c', [], 'b'],
  ['ab', null, null, ['b'], 'b'],
])(
  'stops %s with a journey %s to %s and changes at %j displace %s',
  (ids, fromStopId, toStopId, changes, expected) => {
    expect(displacedStop([...ids], [{ fromStopId, toStopId }], changes)).toBe(expected);
  },
);

/** `a1 b2`: a letter for the place, with a digit the stop. */
const calls = (text: string) => text.split(' ').map((id) => ({ id, placeId: id[0] }));

test.each([
  ['a stop between', 'a1 c3 b2', {}],
  ['the way back', 'a1 b2 a3', { toStopId: 'b2' }],
  ['the way back in new stops', 'a4 b5 a6', { toStopId: 'b5' }],
  ['an earlier start', 'c3 a1 b2', { fromStopId: 'a1' }],
  ['the reverse', 'b2 a1', {}],
])('the former ends of a route that gets %s', (_, after, expected) => {
  expect(formerEnds(calls('a1 b2'), calls(after))).toEqual(expected);
});

test.each([
  [
    [0, 5, 12],
    [5, 7],
  ],
  [
    [null, null, 12],
    [0, 12],
  ],
  [
    [3, 5, null],
    [2, 0],
  ],
])('stops at %j make sections of %j', (metres, expected) => {
  expect(sectionLengths(metres.map((value) => ({ metres: value })))).toEqual(expected);
});
