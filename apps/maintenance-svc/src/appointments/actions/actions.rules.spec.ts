import { SMS_RIGHT } from '@remise/contracts/identity/messages';
import { outcomeOf } from '@remise/testing/outcome';
import type { ActionEntity } from './action.entity';
import { checkComplete, rightsFor, withValues } from './actions.rules';

const action = (values: Partial<ActionEntity>) =>
  ({
    kind: 'notify',
    subject: '',
    text: '',
    userIds: [],
    groupIds: [],
    roles: [],
    ...values,
  }) as ActionEntity;

test.each<[Partial<ActionEntity>, string | undefined]>([
  [{}, 'action.no-recipient'],
  [{ roles: [4] }, undefined],
  [{ kind: 'startChecklist' }, 'action.incomplete'],
  [{ kind: 'setStatus' }, 'action.incomplete'],
  [{ kind: 'openWork', subject: '{title} am {day}' }, undefined],
  [{ kind: 'openWork', text: 'Für {lok}' }, 'action.unknown-placeholder'],
])('the action %j is refused as %s', (values, outcome) => {
  expect(outcomeOf(() => checkComplete(action(values)))).toBe(outcome);
});

test.each<[Partial<ActionEntity>, string[]]>([
  [{}, ['account.messages:create']],
  [{ channel: 'sms' }, ['account.messages:create', SMS_RIGHT]],
  [{ kind: 'openWork', channel: 'sms' }, ['works.open:create']],
  [{ kind: 'setStatus' }, ['works.status:edit']],
])('the action %j needs %j', (values, rights) => {
  expect(rightsFor(action(values))).toEqual(rights);
});

test.each([
  ['{vehicle}: {day}', 'C 7: 01.06.2027'],
  ['{title}', 'Probe {day}'],
  ['{lok}', '{lok}'],
])('“%s” is filled in as “%s”', (text, filled) => {
  const values = {
    title: 'Probe {day}',
    description: '',
    day: '01.06.2027',
    time: '',
    vehicle: 'C 7',
  };
  expect(withValues(text, values)).toBe(filled);
});
