import type { Correction, Phase, Severity, WorkKind } from '@remise/contracts/maintenance/works';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('work')
export class WorkEntity extends ClubRecord {
  @Column('integer') number!: number;
  @Column('text') kind!: WorkKind;
  @Column('text') phase!: Phase;
  @Column('uuid', { nullable: true }) statusId!: string | null;
  /** Until it is closed, a component's work belongs to whichever vehicle the component is in. */
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  @Column('uuid', { nullable: true }) componentId!: string | null;
  @Column('text') title!: string;
  @Column('text') description!: string;
  @Column('text') severity!: Severity;
  @Column('boolean') blocking!: boolean;
  @Column('date') openedOn!: string;
  @Column('text') reporterName!: string;

  @Column('uuid', { nullable: true }) ruleId!: string | null;
  @Column('uuid', { nullable: true }) planId!: string | null;
  /** It was opened because its plan fell due. */
  @Column('boolean') automatic!: boolean;
  @Column('boolean') byEvent!: boolean;
  @Column('date', { nullable: true }) dueOn!: string | null;
  @Column('bigint', { nullable: true }) dueMetres!: number | null;
  @Column('bigint', { nullable: true }) dueMinutes!: number | null;

  @Column('uuid', { nullable: true }) projectId!: string | null;
  @Column('date', { nullable: true }) plannedFrom!: string | null;
  @Column('date', { nullable: true }) plannedTo!: string | null;
  @Column('uuid', { array: true }) assigneeIds!: string[];
  @Column('integer', { nullable: true }) estimateMinutes!: number | null;
  @Column('integer') progress!: number;

  @Column('date', { nullable: true }) doneOn!: string | null;
  @Column('text') result!: string;
  @Column('text') closedByName!: string;
  @Column('uuid', { nullable: true }) coveredById!: string | null;
  @Column('boolean') withdrawn!: boolean;
  @Column('jsonb') corrections!: Correction[];
}
