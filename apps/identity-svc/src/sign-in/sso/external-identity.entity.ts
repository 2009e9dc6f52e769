import { SharedRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A person at an OpenID provider. Only issuer and subject identify them; `label` is for show. */
@Entity('external_identity')
export class ExternalIdentityEntity extends SharedRecord {
  @Column('uuid') accountId!: string;
  @Column('text') issuer!: string;
  @Column('text') subject!: string;
  @Column('text') label!: string;
}
