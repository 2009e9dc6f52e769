import { addToDay } from '@remise/contracts';
import { appointmentProblems } from '@remise/contracts/maintenance/appointment-problems';
import type { Reader, Target, Transaction } from '@remise/service';
import { ActionEntity } from '../actions/action.entity';
import { asVoided, loadEntry } from '../../fleet/corrections/corrections';
import { AppointmentEntity, ExecutionEntity } from './appointment.entities';
import { afterExecuting, daysOf } from './series.rules';

export type Report = Pick<ExecutionEntity, 'outcome' | 'result' | 'link' | 'actorId' | 'actorName'>;

export async function doneDays(reader: Reader, appointmentId: string): Promise<string[]> {
  const executions = await reader.find(ExecutionEntity, { appointmentId, voided: false }, 'dueOn');
  return executions.map(({ dueOn }) => dueOn);
}

/** Notes how a locked appointment's next day went, and moves the series on. */
export async function recordExecution(
  tx: Transaction,
  appointment: AppointmentEntity,
  passedUpTo: string,
  report: Report,
): Promise<ExecutionEntity> {
  const { id: appointmentId, nextOn: dueOn, title, actionId } = appointment;
  if (dueOn === null) throw appointmentProblems.finished();
  const { missed, ...position } = afterExecuting(
    appointment,
    dueOn,
    passedUpTo,
    await doneDays(tx, appointmentId),
  );
  await tx.update(AppointmentEntity, appointment, position);
  const actionName = actionId ? (await tx.get(ActionEntity, actionId)).name : '';
  const executedAt = new Date().toISOString();
  return tx.insert(ExecutionEntity, {
    ...report,
    appointmentId,
    title,
    actionName,
    dueOn,
    missed,
    executedAt,
  });
}

/** Takes back a tick. The appointment is due on that day again, if the day is still one of its own. */
export async function voidTick(
  tx: Transaction,
  { reason, ...target }: Target & { reason: string },
): Promise<ExecutionEntity> {
  const { appointmentId } = await tx.get(ExecutionEntity, target.id);
  const tick = await loadEntry(tx, ExecutionEntity, target);
  const appointment = await tx.load(AppointmentEntity, { id: appointmentId });
  if (appointment.actionId) throw appointmentProblems.actionWasRun();
  const voided = await tx.update(ExecutionEntity, tick, asVoided(tx.ctx, tick, reason));
  const done = await doneDays(tx, appointmentId);
  const { dueOn } = tick;
  const isOwnDay = [...daysOf(appointment, dueOn, dueOn)].length > 0;
  await tx.update(AppointmentEntity, appointment, {
    lastOn: done.at(-1) ?? null,
    nextOn:
      isOwnDay && dueOn < (appointment.nextOn ?? addToDay(dueOn, { days: 1 })) ? dueOn : undefined,
  });
  return voided;
}
