import type { RunCommand, RunStatus } from '@remise/contracts/operations/run-names';
import { isAhead, takesPlace, transition } from './runs.rules';

const NOW = new Date('2027-05-01T10:00:00Z');
const COMMANDS: RunCommand[] = ['confirm', 'cancel', 'redraft', 'close', 'reopen'];

function after(status: RunStatus, command: RunCommand) {
  try {
    return transition({ title: 'Fahrt', status }, command, 'Anna', NOW).status;
  } catch (problem) {
    return problem.code;
  }
}

const [WRONG, CANCELLED, CLOSED] = ['run.wrong-status', 'run.cancelled', 'run.closed'];

test.each<[RunStatus, string[]]>([
  ['draft', ['confirmed', 'cancelled', WRONG, WRONG, WRONG]],
  ['confirmed', [WRONG, 'cancelled', 'draft', 'closed', WRONG]],
  ['cancelled', [CANCELLED, CANCELLED, 'draft', CANCELLED, CANCELLED]],
  ['closed', [CLOSED, CLOSED, CLOSED, CLOSED, 'confirmed']],
])('what each command makes of a run that is %s', (status, expected) => {
  expect(COMMANDS.map((command) => after(status, command))).toEqual(expected);
});

test.each<[RunStatus, string, boolean]>([
  ['confirmed', '2027-05-01T10:01:00.000Z', true],
  ['cancelled', '2027-05-01T10:01:00.000Z', true],
  ['closed', '2027-05-01T10:01:00.000Z', false],
  ['confirmed', '2027-05-01T10:00:00.000Z', false],
])('a %s run that ends at %s is ahead: %s', (status, endsAt, expected) => {
  expect(isAhead({ status, endsAt }, NOW)).toBe(expected);
});

test.each<[RunStatus, boolean, boolean]>([
  ['draft', true, true],
  ['draft', false, false],
  ['cancelled', true, false],
])('a %s run, active %s, takes place: %s', (status, active, expected) => {
  expect(takesPlace({ status, active })).toBe(expected);
});
