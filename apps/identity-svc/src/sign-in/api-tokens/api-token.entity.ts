import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** `createdBy` is its issuer. It works only while they may still grant its roles. */
@Entity('api_token')
export class ApiTokenEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('integer', { array: true }) roles!: number[];
  @Column('text') issuerName!: string;
  @Column('text', { select: false }) tokenDigest?: string;
  @Column('date') expiresOn!: string;
  @Column('timestamptz', { nullable: true }) usedAt!: string | null;
}
