import { daysByRule, type Repeat } from './day-rule';

test.each<[Repeat, string]>([
  ['weekly', '05-02 05-09 05-16 05-23 05-30 06-06 06-13 06-20 06-27'],
  ['fortnightly', '05-02 05-16 05-30 06-13 06-27'],
  ['firstInMonth', '05-02 06-06'],
  ['firstAndThird', '05-02 05-16 06-06 06-20'],
  ['lastInMonth', '05-30 06-27'],
])('the Sundays of May and June 2027, %s', (repeat, expected) => {
  const days = daysByRule({ from: '2027-05-01', to: '2027-06-30' }, [6], repeat);
  expect(days.map((day) => day.slice(5)).join(' ')).toBe(expected);
});
