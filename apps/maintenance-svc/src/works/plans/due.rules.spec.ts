import { addToDay, daysBetween } from '@remise/contracts';
import type { Interval } from '@remise/contracts/maintenance/rules';
import fc from 'fast-check';
import { assess, countingFrom, nextCounting, type Counting } from './due.rules';
import { km, rule } from './intervals.fixture';

const dueOn = (day: string): Counting => ({ ...countingFrom({ on: day, at: '' }), cycle: 0 });
const standing = (
  interval: Interval,
  counting: Counting,
  today: string,
  now = km(0),
  yearly = km(0),
) => assess(interval, counting, { atStart: km(0), now, yearly }, today);

function complete(interval: Interval, counting: Counting, on: string, usage = km(0)) {
  return nextCounting(
    interval,
    { ...counting, ...standing(interval, counting, on, usage) },
    { on, at: '', usage },
  );
}

test('a fixed monthly rule from the 31st keeps to the end of the month', () => {
  const monthly = rule({ every: 1, fixed: true });
  let counting = dueOn('2027-01-31');
  const days = ['2027-01-31', '2027-02-28', '2027-03-31'].map((day) => {
    counting = complete(monthly, counting, day);
    return standing(monthly, counting, day).dueOn;
  });
  expect(days).toEqual(['2027-02-28', '2027-03-31', '2027-04-30']);
});

test.each([
  ['from completion', false, '2026-09-29', '2027-09-29'],
  ['fixed', true, '2026-09-29', '2027-10-01'],
  ['fixed, two years late', true, '2028-11-01', '2029-10-01'],
  ['fixed, in the first half of the interval', true, '2025-12-01', '2026-10-01'],
  ['fixed, two months early', true, '2026-08-01', '2027-10-01'],
])('yearly, due on 01.10.2026, %s', (_, fixed, doneOn, next) => {
  const yearly = rule({ every: 1, unit: 'years', fixed });
  expect(standing(yearly, complete(yearly, dueOn('2026-10-01'), doneOn), doneOn).dueOn).toBe(next);
});

test.each([
  [14_499, 'ok'],
  [14_500, 'soon'],
  [14_999, 'soon'],
  [15_000, 'due'],
  [15_100, 'due'],
  [15_101, 'overdue'],
])('every 5,000 km from 10,000, at %i km: %s', (reading, state) => {
  const interval = rule({ everyKm: 5000, leadKm: 500, toleranceKm: 100 });
  const counting = { ...dueOn('2027-01-01'), baseMetres: 10_000_000 };
  expect(standing(interval, counting, '2027-06-01', km(reading)).state).toBe(state);
});

test.each([
  ['2027-05-31', km(0, 99), 'ok'],
  ['2027-06-01', km(0), 'due'],
  ['2027-06-11', km(0), 'due'],
  ['2027-06-12', km(0), 'overdue'],
  ['2027-01-01', km(1000), 'due'],
  ['2027-01-01', km(0, 101), 'overdue'],
])('whichever comes first: on %s with %j it is %s', (today, usage, state) => {
  const interval = rule({ every: 6, everyKm: 1000, everyHours: 100, toleranceDays: 10 });
  expect(standing(interval, dueOn('2027-06-01'), today, usage)).toMatchObject({
    state,
    overdueOn: '2027-06-12',
  });
});

test('a fixed rule that fell due by km keeps its distant day', () => {
  const interval = rule({ every: 12, everyKm: 1000, fixed: true });
  const next = complete(interval, dueOn('2027-12-01'), '2027-02-01', km(1050));
  expect(standing(interval, next, '2027-02-01', km(1050))).toMatchObject({
    dueOn: '2027-12-01',
    dueMetres: 2_000_000,
    state: 'ok',
  });
});

test('the expected day follows the year’s usage, and there is none for a vehicle that stands', () => {
  const expected = (yearly: number) =>
    standing(rule({ everyKm: 1000 }), dueOn('2027-01-01'), '2027-01-01', km(900), km(yearly))
      .expectedOn;
  expect([expected(3650), expected(0)]).toEqual(['2027-01-11', null]);
});

test('once done, a fixed rule is not due, and its next point is at most one and a half spans away', () => {
  const whole = (min: number, max: number) => fc.integer({ min, max });
  fc.assert(
    fc.property(
      whole(1, 400),
      whole(1, 9000),
      whole(0, 1500),
      whole(0, 40_000),
      (every, everyKm, daysLater, run) => {
        const interval = rule({ every, unit: 'days', everyKm, fixed: true });
        const on = addToDay('2027-01-01', { days: daysLater });
        const next = standing(
          interval,
          complete(interval, countingFrom({ on: '2027-01-01', at: '' }), on, km(run)),
          on,
          km(run),
        );
        expect(next.state).toBe('ok');
        expect(daysBetween(on, next.dueOn as string)).toBeLessThanOrEqual(every * 1.5);
        expect(next.remainingMetres).toBeLessThanOrEqual(everyKm * 1500);
      },
    ),
    { seed: 4 },
  );
});
