import { outcomeOf } from '@remise/testing/outcome';
import { phaseAfter } from './works.rules';

test.each([
  ['plan', 'open', null, 'planned'],
  ['plan', 'planned', null, 'work.wrong-phase'],
  ['plan', 'closed', null, 'work.wrong-phase'],
  ['close', 'open', 'rule', 'closed'],
  ['close', 'planned', null, 'closed'],
  ['close', 'closed', null, 'work.wrong-phase'],
  ['reopen', 'open', null, 'work.wrong-phase'],
  ['reopen', 'planned', 'rule', 'open'],
  ['reopen', 'closed', null, 'open'],
  ['reopen', 'closed', 'rule', 'work.rule-work-stays-closed'],
] as const)('to %s a work that is %s, of %s, gives %s', (command, phase, ruleId, outcome) => {
  expect(outcomeOf(() => phaseAfter(command, { phase, ruleId }))).toBe(outcome);
});
