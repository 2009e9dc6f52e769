import type { Correction, Phase, Severity, WorkKind } from '@remise/contracts/maintenance/works';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('work')
export class WorkEntity extends ClubRecord {
  @Column('integer') number!: number;
  @Column('text') kind!: WorkKind;
  @Column('text') phase!: Phase;
  @Column('uuid', { nullable: true }) statusId!: string | null;
  /** Until it is closed: the vehicle that its component is in, or else the one it was reported on. */
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  /** It stays in this vehicle's records wherever its component goes. Null if it only fell due. */
  @Column('uuid', { nullable: true }) reportedVehicleId!: string | null;
  @Column('uuid', { nullable: true }) componentId!: string | null;
  @Column('text') title!: string;
  @Column('text') description!: string;
  @Column('text') severity!: Severity;
  @Column('boolean') blocking!: boolean;
  /** Its block comes from an event, and goes with it. */
  @Column('boolean') blockedByEvent!: boolean;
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
  /** When it was closed, which orders it among the runs and events of its day. */
  @Column('timestamptz', { nullable: true }) doneAt!: string | null;
  @Column('text') result!: string;
  @Column('text') closedByName!: string;
  @Column('uuid', { nullable: true }) coveredById!: string | null;
  @Column('boolean') withdrawn!: boolean;
  @Column('boolean') voided!: boolean;
  @Column('jsonb') corrections!: Correction[];
}
