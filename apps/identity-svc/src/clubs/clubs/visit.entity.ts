import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A SuperAdmin's entry into a club of which they are no user. */
@Entity('visit')
export class VisitEntity extends ClubRecord {
  @Column('uuid') sessionId!: string;
  @Column('date') day!: string;
  @Column('text') name!: string;
}
