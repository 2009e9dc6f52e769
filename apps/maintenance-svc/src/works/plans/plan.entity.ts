import type { DueState } from '@remise/contracts/maintenance/plans';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import type { Assessment, Counting } from './due.rules';
import type { Restatement } from './standing.rules';

/** A rule on one vehicle, or on one component. */
@Entity('plan')
export class PlanEntity extends ClubRecord implements Counting, Assessment {
  @Column('uuid') ruleId!: string;
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  @Column('uuid', { nullable: true }) componentId!: string | null;

  /** The start that was typed, or else the moment of assigning. No completion changes it. */
  @Column('date', { nullable: true }) startDoneOn!: string | null;
  @Column('date') anchorOn!: string;
  @Column('integer') cycle!: number;
  @Column('timestamptz') countedFrom!: string;
  @Column('bigint', { nullable: true }) baseMetres!: number | null;
  @Column('bigint', { nullable: true }) baseMinutes!: number | null;
  @Column('jsonb') restatements!: Restatement[];

  /** From here on, what `settle` last worked out. It is stored so that the due list is one query. */
  @Column('date', { nullable: true }) lastDoneOn!: string | null;
  @Column('date', { nullable: true }) dueOn!: string | null;
  @Column('bigint', { nullable: true }) dueMetres!: number | null;
  @Column('bigint', { nullable: true }) dueMinutes!: number | null;
  @Column('date', { nullable: true }) overdueOn!: string | null;
  @Column('date', { nullable: true }) expectedOn!: string | null;
  @Column('bigint', { nullable: true }) remainingMetres!: number | null;
  @Column('bigint', { nullable: true }) remainingMinutes!: number | null;
  @Column('real', { nullable: true }) remainingShare!: number | null;
  @Column('text') state!: DueState;
  @Column('date', { nullable: true }) assessedOn!: string | null;
}
