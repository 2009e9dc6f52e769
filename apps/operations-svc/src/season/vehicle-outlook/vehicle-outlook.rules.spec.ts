import { passingsOf } from './vehicle-outlook.rules';

const RUNS = ['05-02', '05-09', '05-16'].map((day) => ({
  id: day,
  title: '',
  day: `2027-${day}`,
  metres: 66_000,
  minutes: 300,
}));
const POINT = {
  vehicleId: 'engine',
  name: 'Rule',
  dueOn: null,
  remainingMetres: null,
  remainingMinutes: null,
};

test.each([
  [{ remainingMetres: 100_000 }, ['metres', '2027-05-09', ['05-16']]],
  [{ remainingMetres: 132_000 }, ['metres', '2027-05-09', ['05-16']]],
  [{ remainingMetres: 132_001 }, ['metres', '2027-05-16', []]],
  [{ remainingMetres: 198_001 }, undefined],
  [{ remainingMinutes: -5 }, ['minutes', null, ['05-02', '05-09', '05-16']]],
  [{ dueOn: '2027-05-09' }, ['day', '2027-05-09', ['05-16']]],
  [{ dueOn: '2027-05-16' }, undefined],
  [
    { dueOn: '2027-05-12', remainingMetres: 150_000, remainingMinutes: 200 },
    ['minutes', '2027-05-02', ['05-09', '05-16']],
  ],
])('%j is passed as %j', (point, expected) => {
  const [passing] = passingsOf([{ ...POINT, ...point }], RUNS, '2027-04-01');
  expect(passing && [passing.by, passing.passedOn, passing.laterRunIds]).toEqual(expected);
});
