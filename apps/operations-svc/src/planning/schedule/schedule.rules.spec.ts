import { minutesOf, periodOf, spanOf } from './schedule.rules';

const ZONE = 'Europe/Zurich';

it.each([
  ['2027-07-10', '22:00', '01:30+1', 3.5],
  ['2027-07-10', '18:00', '24:00', 6],
  ['2026-10-24', '22:00', '04:00+1', 7],
  ['2027-03-27', '22:00', '04:00+1', 5],
  ['2027-07-10', '20:00-1', '06:00', 10],
])('%s from %s to %s is %d h', (day, start, end, hours) => {
  expect(minutesOf(spanOf(day, start, end, ZONE))).toBe(hours * 60);
});

it.each([
  ['2027-03-28', '02:30', '06:00', /02:30 does not exist/],
  ['2027-03-27', '22:00', '02:30+1', /02:30 does not exist/],
  ['2027-07-10', '22:00', '01:30', /not after the start/],
  ['2027-07-10', '10:00', '10:00', /not after the start/],
])('%s from %s to %s is refused', (day, start, end, cause) => {
  expect(() => spanOf(day, start, end, ZONE)).toThrow(cause);
});

const trip = (departure: string | null, arrival: string | null) => [
  { arrival: null, departure },
  { arrival, departure: null },
];

it.each([
  [{}, [], '09T22:00', '10T22:00', '10'],
  [{ startTime: '08:00' }, [], '10T06:00', '10T22:00', '10'],
  [{}, trip('09:00', null), '10T07:00', '10T22:00', '10'],
  [{}, trip('09:00', '11:00'), '10T07:00', '10T09:00', '10'],
  [{ startTime: '08:00', endTime: '10:00' }, trip('09:00', '11:00'), '10T06:00', '10T09:00', '10'],
  [{ startTime: '18:00', endTime: '24:00' }, [], '10T16:00', '10T22:00', '10'],
  [{}, trip('22:00', '00:10+1'), '10T20:00', '10T22:10', '11'],
])(
  'a run with %j and the stops %j holds its vehicles from %s to %s UTC',
  (times, stops, from, to, last) => {
    expect(periodOf({ day: '2027-07-10', ...times }, stops, ZONE)).toEqual({
      startsAt: `2027-07-${from}:00.000Z`,
      endsAt: `2027-07-${to}:00.000Z`,
      lastDay: `2027-07-${last}`,
    });
  },
);
