import type { TrainCategory } from '@remise/contracts/maintenance/vehicles';
import type { OperatingRules } from '@remise/contracts/operations/operating-rules';
import type {
  PathState,
  RunAspect,
  RunKind,
  RunStatus,
} from '@remise/contracts/operations/run-names';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import type { ManagerPath } from '@remise/contracts/operations/runs';

@Entity('run')
export class RunEntity extends ClubRecord {
  @Column('text') title!: string;
  @Column('date') day!: string;
  @Column('text') kind!: RunKind;
  @Column('text', { nullable: true }) startTime!: string | null;
  @Column('text', { nullable: true }) endTime!: string | null;
  /** While the vehicles are in use: `periodOf` the run's times and its stops. */
  @Column('timestamptz') startsAt!: string;
  @Column('timestamptz') endsAt!: string;
  @Column('date') lastDay!: string;
  @Column('text') description!: string;
  @Column('uuid', { nullable: true }) customerId!: string | null;
  @Column('uuid', { nullable: true }) operatorId!: string | null;
  @Column('text') trainNumbers!: string;
  @Column('text') pathState!: PathState;
  /** Empty while `pathState` holds for every infrastructure manager. */
  @Column('jsonb') paths!: ManagerPath[];
  @Column('text') trainCategory!: TrainCategory;
  @Column('text') status!: RunStatus;
  @Column('text') statusReason!: string;
  @Column('text') statusChangedBy!: string;
  @Column('timestamptz', { nullable: true }) statusChangedAt!: string | null;
  /** What stood against the run when it was confirmed, for the audit trail. */
  @Column('text', { array: true }) overriddenFindings!: string[];
  /** The brake tables at the time of closing, so that a closed run's sheet never changes. */
  @Column('jsonb', { nullable: true }) closedRules!: OperatingRules | null;
  @Column('uuid', { nullable: true }) patternId!: string | null;
  /** Which of the pattern's runs this is; it is the same on each day. */
  @Column('uuid', { nullable: true }) patternKey!: string | null;
  /** A digest of each part as the pattern last gave it. A part that differs was changed on this day. */
  @Column('jsonb', { nullable: true }) patternMarks!: Record<RunAspect, string> | null;
}
