import { ClubRecord, sql, type Sql } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('terms')
export class TermsEntity extends ClubRecord {
  @Column('text') title!: string;
  @Column('text') text!: string;
  @Column('integer', { nullable: true }) number!: number | null;
  @Column('timestamptz', { nullable: true }) publishedAt!: string | null;
}

@Entity('acceptance')
export class AcceptanceEntity extends ClubRecord {
  @Column('uuid') termsId!: string;
  @Column('uuid') userId!: string;
}

/** Holds for the club's latest published terms, as the table `t`. */
export const inForce = (clubId: string): Sql =>
  sql`t.club_id = ${clubId} AND t.number = (SELECT max(number) FROM terms WHERE club_id = ${clubId})`;
