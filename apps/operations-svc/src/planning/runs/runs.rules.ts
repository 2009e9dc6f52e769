import { RUN_STATUS_NAMES, RUN_TRANSITIONS, allows } from '@remise/contracts/operations/run-names';
import type { RunCommand, RunStatus } from '@remise/contracts/operations/run-names';
import { runProblems } from '@remise/contracts/operations/run-problems';
import type { Values } from '@remise/service';
import type { RunEntity } from './run.entity';

interface RunState {
  readonly title: string;
  readonly status: RunStatus;
}

export const takesPlace = ({ active, status }: Pick<RunEntity, 'active' | 'status'>): boolean =>
  active && status !== 'cancelled';

/** Whether it is still of use to tell people about the run. */
export const isAhead = (
  { status, endsAt }: Pick<RunEntity, 'status' | 'endsAt'>,
  now: Date,
): boolean => status !== 'closed' && endsAt > now.toISOString();

export function ensureChangeable({ title, status }: RunState): void {
  if (status === 'closed') throw runProblems.closed({ title });
  if (status === 'cancelled') throw runProblems.cancelled({ title });
}

/** The values that a command sets, if the run's status allows it. */
export function transition(
  run: RunState,
  command: RunCommand,
  by: string,
  now: Date,
): Values<RunEntity> {
  const { from, to } = RUN_TRANSITIONS[command];
  if (!allows(run.status, command)) {
    ensureChangeable(run);
    const [status, expected] = [RUN_STATUS_NAMES[run.status], RUN_STATUS_NAMES[from[0]]];
    throw runProblems.wrongStatus({ status, expected });
  }
  return { status: to, statusChangedBy: by, statusChangedAt: now.toISOString() };
}
