import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import type { Break } from '@remise/contracts/operations/crew';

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
  @Column('uuid', { nullable: true }) placeId!: string | null;
  @Column('boolean') stationary!: boolean;
  @Column('jsonb') breaks!: Break[];
  /** The breaks' real time on the run's day. */
  @Column('integer') breakMinutes!: number;
}
