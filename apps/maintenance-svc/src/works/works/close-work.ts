import type { Transaction, Values } from '@remise/service';
import { log } from '../../fleet/logbook/log';
import type { WorkStatusEntity } from '../statuses/work-status.entity';
import { openWorks, type NewWork } from './open-works';
import { SYSTEM_NAME, recordStep } from './steps';
import { requireRightToUnblock } from './work-access';
import { WorkEntity } from './work.entity';
import { phaseAfter } from './works.rules';

export interface Closing {
  readonly doneOn: string;
  readonly result?: string;
  readonly remark?: string;
  readonly status?: WorkStatusEntity;
  /** The larger overhaul with which it was done, and who closed that. */
  readonly coveredById?: string;
  readonly closedByName?: string;
  /** It was not done, because it turned out not to be due. */
  readonly withdrawn?: boolean;
}

function closedValues(tx: Transaction, closing: Closing): Values<WorkEntity> {
  const { status, withdrawn, closedByName = tx.ctx.actor.name } = closing;
  return {
    ...closing,
    phase: 'closed',
    statusId: status?.id ?? null,
    progress: 100,
    doneAt: new Date().toISOString(),
    closedByName: withdrawn ? SYSTEM_NAME : closedByName,
  };
}

async function record(tx: Transaction, closed: WorkEntity, closing: Closing): Promise<WorkEntity> {
  const { status, remark, withdrawn, doneOn: day } = closing;
  await recordStep(tx, [closed], withdrawn ? 'withdrawn' : 'close', {
    remark,
    statusName: status?.name,
    actorName: closed.closedByName,
  });
  const { id: sourceId, vehicleId, componentId, title: subject } = closed;
  if (!withdrawn && (vehicleId ?? componentId))
    await log(tx, { kind: 'maintained', sourceId, day, vehicleId, componentId, subject });
  return closed;
}

/** Every waiting work is closed here. `completeWork` adds what that means for maintenance plans. */
export async function closeWork(
  tx: Transaction,
  work: WorkEntity,
  closing: Closing,
): Promise<WorkEntity> {
  phaseAfter('close', work);
  if (work.blocking) requireRightToUnblock(tx.ctx);
  return record(tx, await tx.update(WorkEntity, work, closedValues(tx, closing)), closing);
}

/** Records a work that has been done without ever waiting. */
export async function closeNewWork(
  tx: Transaction,
  work: NewWork,
  closing: Closing,
): Promise<WorkEntity> {
  const [closed] = await openWorks(tx, [
    { ...work, ...closedValues(tx, closing), openedOn: closing.doneOn },
  ]);
  return record(tx, closed as WorkEntity, closing);
}
