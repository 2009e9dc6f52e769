import { ClubRecord } from '@remise/service';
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
