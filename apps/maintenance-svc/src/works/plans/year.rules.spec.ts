import { occurrencesIn } from './year.rules';
import { km, rule } from './intervals.fixture';

test.each([
  [2027, rule({ every: 4 }), '2027-03-15', ['03-15', '07-15', '11-15']],
  [2031, rule({ every: 4 }), '2027-03-15', ['03-15', '07-15', '11-15']],
  [2028, rule({ every: 2, unit: 'years' }), '2027-03-15', []],
  [2027, rule({ every: 1, unit: 'years' }), '2026-05-01', ['01-10']],
  [2027, rule({ every: 1, unit: 'years', everyKm: 2000 }), '2027-02-01', ['02-01', '08-20']],
])('the year plan for %i, case %#', (year, interval, expectedOn, days) => {
  const found = occurrencesIn(
    year,
    interval,
    { expectedOn, dueOn: expectedOn, yearly: km(3650) },
    '2027-01-10',
  );
  expect(found.map(({ day }) => day.slice(5))).toEqual(days);
});
