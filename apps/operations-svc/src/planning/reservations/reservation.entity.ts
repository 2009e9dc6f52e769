import type { TravelClass } from '@remise/contracts/operations/reservations';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import type { BookingFacts } from './booking-facts';

@Entity('reservation')
export class ReservationEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  @Column('text') name!: string;
  @Column('text') groupName!: string;
  @Column('text') email!: string;
  @Column('text') phone!: string;
  @Column('text') travelClass!: TravelClass;
  @Column('integer') seats!: number;
  @Column('uuid', { nullable: true }) fromStopId!: string | null;
  @Column('uuid', { nullable: true }) toStopId!: string | null;
  @Column('text') catering!: string;
  @Column('text') note!: string;
  @Column('boolean') waiting!: boolean;
  @Column('timestamptz', { nullable: true }) mailedAt!: string | null;
  /** What the guest last heard: when booking, by mail or by phone. */
  @Column('jsonb', { nullable: true }) told!: BookingFacts | null;
  /** What holds again if the last mail fails. */
  @Column('jsonb', { nullable: true }) beforeMail!: {
    receipt: string;
    told: BookingFacts | null;
    mailedAt: string | null;
  } | null;
  /** Where the last mail failed. */
  @Column('text') failedAddress!: string;
}
