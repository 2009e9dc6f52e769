import type { Availability } from '@remise/contracts/operations/crew';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('duty_offer')
export class DutyOfferEntity extends ClubRecord {
  @Column('uuid') dutyId!: string;
  @Column('uuid') userId!: string;
}

/** A day without a row is open. */
@Entity('availability')
export class AvailabilityEntity extends ClubRecord {
  @Column('uuid') userId!: string;
  @Column('date') day!: string;
  @Column('text') availability!: Availability;
}
