import type { Cell } from '@remise/authz';
import type { MatrixRevision } from '@remise/contracts/identity/roles';
import { ClubRecord, SharedRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** One save of the matrix. The latest holds; the earlier ones are its history. */
export abstract class Revision extends SharedRecord {
  /** The matrix's version from this save on. An unchanged matrix has version 1. */
  @Column('integer') number!: number;
  @Column('text') actorName!: string;
  @Column('text') note!: string;
  @Column('jsonb') changes!: MatrixRevision['changes'];
  /** Every cell that differs from the level below. */
  @Column('jsonb') cells!: Cell[];
}

@Entity('default_revision')
export class DefaultRevisionEntity extends Revision {}

@Entity('matrix_revision')
export class ClubRevisionEntity extends Revision {
  @Column('uuid') clubId!: string;
}

@Entity('own_role')
export class OwnRoleEntity extends ClubRecord {
  @Column('integer') role!: number;
  @Column('text') name!: string;
  @Column('integer') copyOf!: number;
  /** The column as it was copied. It is this role's default. */
  @Column('jsonb') cells!: Cell[];
}
