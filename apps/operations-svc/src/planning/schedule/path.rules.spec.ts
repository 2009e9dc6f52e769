import { pathAfter, type Timetable } from './path.rules';

const call = (placeId: string, departure: string | null) => ({ placeId, arrival: null, departure });
const GRANTED: Timetable = {
  day: '2030-05-05',
  pathState: 'granted',
  startTime: '08:00',
  stops: [call('Au', '10:00'), call('Berg', null)],
};

test.each<[string, Partial<Timetable>, Partial<Timetable>, string]>([
  ['another day', {}, { day: '2030-05-12' }, 'toOrder'],
  ['another day, once refused', { pathState: 'refused' }, { day: '2030-05-12' }, 'toOrder'],
  [
    'another day, with no path needed',
    { pathState: 'notNeeded' },
    { day: '2030-05-12' },
    'notNeeded',
  ],
  ['another day, with its own order', {}, { day: '2030-05-12', pathState: 'ordered' }, 'ordered'],
  ['another departure', {}, { stops: [call('Au', '11:00'), call('Berg', null)] }, 'toOrder'],
  ['a time filled in', {}, { stops: [call('Au', '10:00'), call('Berg', '10:30')] }, 'granted'],
  ['an earlier start in the shed', {}, { startTime: '07:00' }, 'granted'],
  ['another start, without a timetable', { stops: [] }, { startTime: '07:00' }, 'toOrder'],
])('the path after %s', (_, before, change, expected) => {
  expect(pathAfter({ ...GRANTED, ...before }, { ...GRANTED, ...before, ...change })).toBe(expected);
});
