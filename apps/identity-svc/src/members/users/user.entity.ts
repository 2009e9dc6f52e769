import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A person in a club. They need neither an address nor an account. */
@Entity('club_user')
export class UserEntity extends ClubRecord {
  @Column('uuid', { nullable: true }) accountId!: string | null;
  @Column('text') firstName!: string;
  @Column('text') lastName!: string;
  @Column('text') email!: string;
  @Column('text') street!: string;
  @Column('text') postcode!: string;
  @Column('text') town!: string;
  @Column('text') country!: string;
  @Column('text') phone!: string;
  @Column('text') mobile!: string;
  @Column('text') emergencyContact!: string;
  @Column('date', { nullable: true }) bornOn!: string | null;
  @Column('text') memberNumber!: string;
  @Column('date', { nullable: true }) joinedOn!: string | null;
  @Column('boolean') namedInPublic!: boolean;
  @Column('boolean') anonymised!: boolean;
  @Column('integer', { array: true }) roles!: number[];
  @Column('uuid', { array: true }) functionIds!: string[];
}
