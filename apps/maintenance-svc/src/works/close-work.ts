import type { DuePoint } from '@remise/contracts/maintenance/plans';
import type { Transaction } from '@remise/service';
import { log } from '../logbook/log-entry.entity';
import type { WorkStatusEntity } from '../statuses/work-status.entity';
import { SYSTEM_NAME, recordStep } from './steps';
import { WorkEntity } from './work.entity';
import { phaseAfter } from './works.rules';

export interface Closing {
  readonly doneOn: string;
  readonly result?: string;
  readonly remark?: string;
  readonly status?: WorkStatusEntity;
  /** What its plan had as due when it was closed. */
  readonly duePoint?: DuePoint;
  /** The larger overhaul with which it was done. */
  readonly coveredById?: string;
  /** It was not done, because it turned out not to be due. */
  readonly withdrawn?: boolean;
}

/** Every work is closed here. `completeWork` adds what that means for maintenance plans. */
export async function closeWork(
  tx: Transaction,
  work: WorkEntity,
  closing: Closing,
): Promise<WorkEntity> {
  const { status, duePoint, remark, withdrawn, doneOn } = closing;
  // Lifting a block is a status change, also from a maintenance tab or by a covering overhaul.
  if (work.blocking && !withdrawn) tx.ctx.require('works.status:edit');
  const closedByName = withdrawn ? SYSTEM_NAME : tx.ctx.actor.name;
  const closed = await tx.update(WorkEntity, work, {
    ...closing,
    ...duePoint,
    phase: phaseAfter('close', work),
    statusId: status?.id ?? null,
    progress: 100,
    // A work that is entered after the fact was open by then at the latest.
    openedOn: doneOn < work.openedOn ? doneOn : work.openedOn,
    closedByName,
  });
  await recordStep(tx, [work], withdrawn ? 'withdrawn' : 'close', {
    remark,
    statusName: status?.name,
    actorName: closedByName,
  });
  const { vehicleId, componentId, title: subject } = work;
  if (!withdrawn && (vehicleId ?? componentId))
    await log(tx, { kind: 'maintained', day: doneOn, vehicleId, componentId, subject });
  return closed;
}
