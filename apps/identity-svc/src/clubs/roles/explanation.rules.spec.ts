import type { Action, Cell, Resource } from '@remise/authz';
import { ClubMatrix } from './club-matrix';
import { explanationOf } from './explanation.rules';

const of13 = (resource: Resource, mark: Cell['mark']): Cell => ({ resource, role: 13, mark });

test.each<[string, number, Resource, Action, Cell[], object]>([
  [
    'a right of the sheet',
    2,
    'vehicles',
    'edit',
    [],
    { allowed: true, cells: [{ overridden: false }] },
  ],
  ['a missing right', 13, 'users', 'edit', [], { allowed: false }],
  [
    'a right that the club has added',
    13,
    'places',
    'edit',
    [of13('places', 'V+E')],
    { allowed: true, cells: [{ overridden: true }] },
  ],
  [
    'a tab of a closed page',
    13,
    'users.details',
    'view',
    [of13('users.details', 'V')],
    { allowed: false, reason: 'page-closed', page: 'users' },
  ],
  [
    'editing users without a role to grant',
    13,
    'users',
    'edit',
    [of13('users', 'V+E')],
    { allowed: false, reason: 'manages-nobody' },
  ],
  [
    'an outsider’s reading of papers',
    17,
    'users.id-documents',
    'view',
    [],
    { allowed: true, onlyFor: [17] },
  ],
])('%s is explained', (_, role, resource, action, cells, explanation) => {
  const whole = new ClubMatrix([], undefined, { number: 2, cells });
  expect(explanationOf(whole, [role], resource, action)).toMatchObject(explanation);
});
