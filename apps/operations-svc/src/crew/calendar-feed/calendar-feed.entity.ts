import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A person's private calendar link. Only the digest of its token is kept. */
@Entity('calendar_feed')
export class CalendarFeedEntity extends ClubRecord {
  @Column('uuid') userId!: string;
  @Column('text', { select: false }) digest!: string;
}
