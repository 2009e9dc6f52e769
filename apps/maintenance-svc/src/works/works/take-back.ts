import type { Correction } from '@remise/contracts/maintenance/works';
import { sql, type Transaction } from '@remise/service';
import { ComponentEntity } from '../../fleet/components/component.entity';
import { entriesOf, voidEntries } from '../../fleet/logbook/follow-source';
import { log } from '../../fleet/logbook/log';
import { recordStep } from './steps';
import { HAS_RECORDS, withdrawUntouched } from './withdraw';
import { withCorrection } from './work-access';
import { WorkEntity } from './work.entity';

export function logChange(
  tx: Transaction,
  kind: 'reopened' | 'corrected',
  { id: sourceId, vehicleId, componentId, title: subject }: WorkEntity,
  remark?: string,
): Promise<void> {
  const entry = { kind, day: tx.ctx.today, sourceId, vehicleId, componentId, subject, remark };
  return log(tx, ...((vehicleId ?? componentId) ? [entry] : []));
}

/** Notes on the work and in its transaction that it was not done after all. */
async function undone(tx: Transaction, work: WorkEntity, reason = ''): Promise<Correction[]> {
  const entries = (await entriesOf(tx, work.id)).filter(({ kind }) => kind === 'maintained');
  await voidEntries(tx, entries, reason);
  const changes = (['doneOn', 'result'] as const)
    .map((field) => ({ field, before: work[field] ?? '', after: '' }))
    .filter(({ before }) => before !== '');
  return withCorrection(tx.ctx, work, changes, reason);
}

/** Puts a closed work back among the open ones. */
export async function reopenWork(
  tx: Transaction,
  work: WorkEntity,
  remark?: string,
): Promise<WorkEntity> {
  await recordStep(tx, [work], 'reopen', { remark });
  await logChange(tx, 'reopened', work, remark);
  const { vehicleId } = work.componentId ? await tx.get(ComponentEntity, work.componentId) : work;
  return tx.update(WorkEntity, work, {
    phase: 'open',
    statusId: null,
    vehicleId: vehicleId ?? work.reportedVehicleId,
    corrections: await undone(tx, work, remark),
    doneOn: null,
    doneAt: null,
    coveredById: null,
    result: '',
    closedByName: '',
    progress: 0,
    // An event that still needs the work blocks it again.
    ...(work.blockedByEvent && { blocking: false, blockedByEvent: false }),
  });
}

/** Marks a work as entered by mistake. It stays among the closed ones, and counts for nothing. */
export async function voidWork(
  tx: Transaction,
  work: WorkEntity,
  reason: string,
): Promise<WorkEntity> {
  await recordStep(tx, [work], 'voided', { remark: reason });
  return tx.update(WorkEntity, work, {
    phase: 'closed',
    statusId: null,
    doneOn: work.doneOn ?? tx.ctx.today,
    closedByName: work.closedByName || tx.ctx.actor.name,
    withdrawn: true,
    voided: true,
    corrections: await undone(tx, work, reason),
  });
}

/**
 * Takes back a rule's completion. A work that had blocked the vehicle, or that has hours, parts or
 * a checklist, was a real one and is open again. Any other is voided.
 */
export async function takeBack(
  tx: Transaction,
  work: WorkEntity,
  reason: string,
): Promise<WorkEntity> {
  const blocks = work.blocking && !work.blockedByEvent;
  if (!blocks && !(await tx.findOne(WorkEntity, sql`t.id = ${work.id} AND ${HAS_RECORDS}`)))
    return voidWork(tx, work, reason);
  const findWaiting = (): Promise<WorkEntity[]> =>
    tx.find(WorkEntity, {
      planId: work.planId ? [work.planId] : [],
      phase: ['open', 'planned'],
      active: true,
    });
  await withdrawUntouched(tx, await findWaiting());
  const [waiting] = await findWaiting();
  if (!waiting) return reopenWork(tx, work, reason);
  if (blocks) {
    await recordStep(tx, [waiting], 'blocked', { remark: reason });
    await tx.update(WorkEntity, waiting, { blocking: true, blockedByEvent: false });
  }
  return voidWork(tx, work, reason);
}
