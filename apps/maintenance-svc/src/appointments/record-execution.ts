import type { Transaction } from '@remise/service';
import { ActionEntity } from '../actions/action.entity';
import { AppointmentEntity, ExecutionEntity } from './appointment.entities';
import { appointmentProblems } from './appointments.problems';
import { afterExecuting } from './series.rules';

export type Report = Pick<ExecutionEntity, 'outcome' | 'result' | 'link' | 'actorId' | 'actorName'>;

/** Notes how a locked appointment's next day went, and moves the series on. */
export async function recordExecution(
  tx: Transaction,
  appointment: AppointmentEntity,
  passedUpTo: string,
  report: Report,
): Promise<ExecutionEntity> {
  const { id: appointmentId, nextOn: dueOn, title, actionId } = appointment;
  if (dueOn === null) throw appointmentProblems.finished();
  const { missed, ...position } = afterExecuting(appointment, dueOn, passedUpTo);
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
