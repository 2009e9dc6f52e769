import { SharedRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

export abstract class AddressRecord extends SharedRecord {
  @Column('text') name!: string;
  @Column('text') contact!: string;
  @Column('text') street!: string;
  @Column('text') postcode!: string;
  @Column('text') town!: string;
  @Column('text') country!: string;
  @Column('text') phone!: string;
  @Column('text') email!: string;
  @Column('text') website!: string;
  @Column('text') note!: string;
}

@Entity('address')
export class AddressEntity extends AddressRecord {
  @Column('uuid') clubId!: string;
}

@Entity('shared_address')
export class SharedAddressEntity extends AddressRecord {}
