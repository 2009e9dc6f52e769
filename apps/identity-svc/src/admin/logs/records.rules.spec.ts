import { Matrix } from '@remise/authz';
import { ANONYMOUS, type Problem } from '@remise/contracts';
import {
  canBeWithdrawn,
  checkViewable,
  seesTable,
  visibleParts,
  type Traits,
} from './records.rules';

const rightsOf = (role: number) => Matrix.standard.rightsOf([role]);

function statusFor(role: number, table: string, record: Traits): number {
  const actor = { ...ANONYMOUS, accountId: 'account', userId: 'user', roles: [role] };
  try {
    checkViewable(table, record, { actor, rights: rightsOf(role), today: '2030-03-10' });
    return 200;
  } catch (error) {
    return (error as Problem).status;
  }
}

test.each<[number, string, Traits, number]>([
  [13, 'certificate', { userId: 'user' }, 200],
  [13, 'certificate', { userId: 'other' }, 403],
  [2, 'certificate', { userId: 'other' }, 200],
  [2, 'mail_draft', { createdBy: 'account' }, 200],
  [2, 'mail_draft', { createdBy: 'other' }, 404],
  [2, 'saved_view', { createdBy: 'other', shared: true }, 200],
  [2, 'saved_view', { createdBy: 'other', shared: false }, 404],
  [13, 'post', { showFrom: '2030-03-10' }, 200],
  [13, 'post', { showFrom: '2030-03-11' }, 404],
  [2, 'post', { showFrom: '2030-03-11' }, 200],
  [2, 'club', { id: 'another' }, 404],
  [13, 'undeclared', {}, 403],
])('role %i gets, for the history of the %s %j, %i', (role, table, record, status) => {
  expect(statusFor(role, table, record)).toBe(status);
});

test.each([
  [2, 'club_user', false, true],
  [13, 'club_user', true, false],
  [2, 'message', false, false],
  [13, 'message', true, true],
])(
  'role %i and an entry of %s, being its author %s, sees it: %s',
  (role, table, isAuthor, sees) => {
    expect(seesTable(rightsOf(role), table, isAuthor)).toBe(sees);
  },
);

test('a user’s history has their papers only for those who may view them', () => {
  const partsFor = (role: number) =>
    visibleParts(rightsOf(role), 'club_user').map(({ table }) => table);
  expect([partsFor(2), partsFor(13)]).toEqual([['certificate', 'id_document'], []]);
});

test('an item’s versions are withdrawn with it, and a vehicle never is', () => {
  expect(['item', 'item_version', 'vehicle'].map(canBeWithdrawn)).toEqual([true, true, false]);
});
