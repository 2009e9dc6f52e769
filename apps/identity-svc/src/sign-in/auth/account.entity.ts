import { SharedRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A way to sign in. It belongs to its person, and can be a user in several clubs. */
@Entity('account')
export class AccountEntity extends SharedRecord {
  @Column('text') email!: string;
  @Column('text') name!: string;
  @Column('boolean') superadmin!: boolean;
  @Column('text', { nullable: true, select: false }) passwordHash?: string | null;
}
