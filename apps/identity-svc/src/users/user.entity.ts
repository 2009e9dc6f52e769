import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A person in a club. They need neither an address nor an account. */
@Entity('club_user')
export class UserEntity extends ClubRecord {
  @Column('uuid', { nullable: true }) accountId!: string | null;
  @Column('text') firstName!: string;
  @Column('text') lastName!: string;
  @Column('text') email!: string;
  @Column('integer', { array: true }) roles!: number[];
}

export const nameOf = ({ firstName, lastName }: UserEntity): string => `${firstName} ${lastName}`;
