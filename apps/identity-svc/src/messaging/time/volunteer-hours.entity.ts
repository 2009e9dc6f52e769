import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** Hours that neither a duty nor a work records. */
@Entity('volunteer_hours')
export class VolunteerHoursEntity extends ClubRecord {
  @Column('uuid') userId!: string;
  @Column('date') day!: string;
  @Column('integer') minutes!: number;
  @Column('text') activity!: string;
  @Column('boolean') driving!: boolean;
}
