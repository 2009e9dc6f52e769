import { covers } from './loans.rules';

const july = (from: string, to: string | null) => ({
  startsOn: `2027-07-${from}`,
  endsOn: to && `2027-07-${to}`,
});

test.each([
  [[july('10', '12')], true],
  [[july('11', '20'), july('01', '10')], true],
  [[july('01', '02'), july('05', null)], true],
  [[july('01', '10'), july('12', '20')], false],
  [[july('11', null)], false],
  [[july('01', '11')], false],
  [[], false],
])('do %j cover 10. to 12.07.: %s', (periods, expected) => {
  expect(covers(periods, '2027-07-10', '2027-07-12')).toBe(expected);
});
