import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** One place in a run's crew. It is vacant while it has no `userId`. */
@Entity('duty')
export class DutyEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  @Column('uuid') functionId!: string;
  @Column('uuid', { nullable: true }) userId!: string | null;
  @Column('text') startTime!: string;
  @Column('text') endTime!: string;
  /** The two times on the run's day. */
  @Column('timestamptz') startsAt!: string;
  @Column('timestamptz') endsAt!: string;
  @Column('boolean') trainee!: boolean;
  @Column('boolean') driving!: boolean;
  @Column('text') note!: string;
}
