import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A duty as a person was last told of it. What differs from these is a change that affects them. */
@Entity('roster_notice')
export class RosterNoticeEntity extends ClubRecord {
  @Column('uuid') userId!: string;
  @Column('date') day!: string;
  @Column('text') line!: string;
}
