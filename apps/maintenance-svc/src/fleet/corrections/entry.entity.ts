import type { EntryCorrection } from '@remise/contracts/maintenance/corrections';
import { ClubRecord } from '@remise/service';
import { Column } from 'typeorm';

/** An entry in the workshop's records. A mistake in it is corrected or voided, and stays visible. */
export abstract class EntryRecord extends ClubRecord {
  @Column('boolean') voided!: boolean;
  @Column('jsonb') corrections!: EntryCorrection[];
}
