import type { StoredFile } from '@remise/contracts';
import type { IdKind } from '@remise/contracts/identity/id-documents';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('id_document')
export class IdDocumentEntity extends ClubRecord {
  @Column('uuid') userId!: string;
  @Column('text') kind!: IdKind;
  @Column('text') number!: string;
  @Column('text') issuer!: string;
  @Column('date', { nullable: true }) issuedOn!: string | null;
  @Column('date', { nullable: true }) expiresOn!: string | null;
  @Column('jsonb', { nullable: true }) scan!: StoredFile | null;
}
