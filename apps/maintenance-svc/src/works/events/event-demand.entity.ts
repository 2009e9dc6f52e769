import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A reported event's call for one rule to be carried out, on a plan or else on the vehicle. */
@Entity('event_demand')
export class EventDemandEntity extends ClubRecord {
  /** The event's transaction. */
  @Column('uuid') sourceId!: string;
  @Column('uuid') vehicleId!: string;
  @Column('uuid') ruleId!: string;
  @Column('uuid', { nullable: true }) planId!: string | null;
  @Column('date') day!: string;
  /** When it was reported, which orders it among the completions of its day. */
  @Column('timestamptz') at!: string;
  @Column('boolean') blocking!: boolean;
  @Column('text') description!: string;
  @Column('boolean') voided!: boolean;
  /** The work that waits for it, until a completion meets it. */
  @Column('uuid', { nullable: true }) workId!: string | null;
}
