import type { Amounts } from '@remise/contracts/maintenance/meters';
import type { ReleaseStep } from '@remise/contracts/maintenance/releases';
import { Column, Entity } from 'typeorm';
import { EntryRecord } from '../../fleet/corrections/entry.entity';

export interface WorkLine {
  readonly number: number;
  readonly title: string;
  readonly doneOn: string | null;
  readonly result: string;
  readonly closedByName: string;
}

/** What a step was based on when it was signed. Its notice prints this, whatever changes later. */
export interface Basis extends Amounts {
  readonly vehicleName: string;
  readonly evn: string;
  readonly worksDone: readonly WorkLine[];
  readonly worksOpen: readonly WorkLine[];
  readonly criticalComponents: readonly { name: string; serialNumber: string }[];
}

@Entity('release')
export class ReleaseEntity extends EntryRecord {
  @Column('uuid') vehicleId!: string;
  @Column('text') step!: ReleaseStep;
  @Column('date') day!: string;
  @Column('text') remark!: string;
  @Column('text') restrictions!: string;
  @Column('text') signerName!: string;
  @Column('jsonb') basis!: Basis;
}
