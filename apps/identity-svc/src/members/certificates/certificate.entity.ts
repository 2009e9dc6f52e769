import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('certificate_type')
export class CertificateTypeEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('integer', { nullable: true }) validityMonths!: number | null;
  @Column('integer') renewalMonths!: number;
}

/** One passed exam. A renewal is a further record, so the past stays as it was. */
@Entity('certificate')
export class CertificateEntity extends ClubRecord {
  @Column('uuid') userId!: string;
  @Column('uuid') typeId!: string;
  @Column('date') issuedOn!: string;
  @Column('date', { nullable: true }) expiresOn!: string | null;
  /** Whether someone gave the expiry, so that it does not follow the exam. */
  @Column('boolean', { nullable: true }) expiryTyped!: boolean | null;
  @Column('text') number!: string;
  @Column('text') note!: string;
}
