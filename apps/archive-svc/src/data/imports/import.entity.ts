import type { StoredFile, Text } from '@remise/contracts';
import type {
  Counts,
  ImportKind,
  ImportState,
  Remembered,
  Undoing,
} from '@remise/contracts/data/imports';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('import')
export class ImportEntity extends ClubRecord {
  @Column('text') kind!: ImportKind;
  @Column('text') state!: ImportState;
  @Column('jsonb') file!: StoredFile;
  @Column('text') authorName!: string;
  @Column('integer') progress!: number;
  @Column('boolean') cancelling!: boolean;
  @Column('jsonb', { nullable: true }) counts!: Counts | null;
  @Column('jsonb', { nullable: true }) skipped!: StoredFile | null;
  /** The next import of the kind starts from it. */
  @Column('jsonb', { nullable: true }) layout!: Remembered | null;
  @Column('jsonb', { nullable: true }) failure!: Text | null;
  @Column('timestamptz', { nullable: true }) undoneAt!: string | null;
  @Column('jsonb', { nullable: true }) undoing!: Undoing | null;
}
