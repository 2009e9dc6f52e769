import type { WorkStepKind } from '@remise/contracts/maintenance/works';
import { ClubRecord, type Transaction, type Values } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** Stands in for a person's name where Remise acted by itself. */
export const SYSTEM_NAME = 'Remise';

@Entity('work_step')
export class WorkStepEntity extends ClubRecord {
  @Column('uuid') workId!: string;
  @Column('text') kind!: WorkStepKind;
  @Column('text') statusName!: string;
  @Column('text') remark!: string;
  @Column('text') actorName!: string;
}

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
