import { periodsAs, type HolderChange, type Period } from './accounts.rules';

const linked = (at: string, accountId: string | null): HolderChange => ({
  at,
  action: 'update',
  before: { accountId },
});
const step = (at: string, action: HolderChange['action']): HolderChange => ({
  at,
  action,
  before: {},
});

test.each<[string, string | null, boolean, HolderChange[], Period[]]>([
  ['has had it from the start', 'A', true, [step('1', 'create')], [['1', '']]],
  ['was invited later', 'A', true, [linked('3', null)], [['3', '']]],
  ['has left', 'A', false, [step('5', 'deactivate'), linked('3', null)], [['3', '5']]],
  [
    'has left and returned',
    'A',
    true,
    [step('7', 'restore'), step('5', 'deactivate')],
    [
      ['7', ''],
      ['1', '5'],
    ],
  ],
  [
    'has changed to another account',
    'B',
    true,
    [linked('4', 'A'), linked('2', null)],
    [['2', '4']],
  ],
  ['has never had it', 'B', true, [linked('2', null)], []],
])('an account’s periods as a user who %s', (_, accountId, active, changes, periods) => {
  expect(periodsAs('A', { accountId, active, createdAt: '1' }, changes)).toEqual(periods);
});
