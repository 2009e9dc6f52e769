import { defaultRoles, mayGrant, ungrantable } from './grants';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const all = [...range(1, 18), 100];

it.each([
  [1, all],
  [2, [...range(2, 18), 100]],
  [3, range(3, 15)],
  [4, [4, 6, 9, 12, 13]],
  [5, [5, 10, 11, 12, 13]],
  [7, [7, 11, 13]],
  [16, [16]],
  [17, [17]],
  ...[6, ...range(8, 15), 18, 100].map((role) => [role, []]),
])('role %i grants %j', (role, granted) => {
  expect(all.filter((other) => mayGrant([role], other))).toEqual(granted);
});

it('joins what several roles may grant', () => {
  expect(ungrantable([4, 7], [2, 4, 5, 11, 2])).toEqual([2, 5]);
});

it.each([
  [[2], [13]],
  [[7], [13]],
  [[17], [17]],
  [[13, 16], [16]],
])('a user created by %j gets %j', (actor, roles) => {
  expect(defaultRoles(actor)).toEqual(roles);
});
