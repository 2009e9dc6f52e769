import type { WorkStepKind } from '@remise/contracts/maintenance/works';
import { type Transaction, type Values } from '@remise/service';
import { WorkStepEntity } from './work-step.entity';

/** Stands in for a person's name where Remise acted by itself. */
export const SYSTEM_NAME = 'Remise';

export async function recordStep(
  tx: Transaction,
  works: readonly { id: string }[],
  kind: WorkStepKind,
  values: Values<WorkStepEntity> = {},
): Promise<void> {
  await tx.insertMany(
    WorkStepEntity,
    works.map(({ id }) => ({ workId: id, kind, actorName: tx.ctx.actor.name, ...values })),
  );
}
