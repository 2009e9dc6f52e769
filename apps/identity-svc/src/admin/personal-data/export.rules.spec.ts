import { idsOf, readable } from './export.rules';

const names = new Map([
  ['a', 'Anna'],
  ['r', 'Nachtfahrt'],
]);

test.each([
  [{ userId: 'a' }, { userName: 'Anna' }],
  [{ runId: 'r' }, { runTitle: 'Nachtfahrt' }],
  [{ groupIds: ['a', 'gone'] }, { groupNames: ['Anna', null] }],
  [{ vehicleId: 'gone', vehicleName: 'Ed 3/3' }, {}],
  [{ vehicleId: null, note: 'a' }, {}],
])('%j is exported with %j', (record, added) => {
  expect(readable(record, names)).toEqual({ ...record, ...added });
});

test('each id is looked up once, and nothing that is no id', () => {
  expect(
    idsOf([
      { userId: 'a', note: 'x' },
      { groupIds: ['a', 'b'], runId: null },
    ]),
  ).toEqual(['a', 'b']);
});
