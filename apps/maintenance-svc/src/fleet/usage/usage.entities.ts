import type { Amounts, Meter } from '@remise/contracts/maintenance/meters';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import { EntryRecord } from '../corrections/entry.entity';

@Entity('reading')
export class ReadingEntity extends EntryRecord {
  @Column('uuid') vehicleId!: string;
  @Column('text') meter!: Meter;
  @Column('date') day!: string;
  /** Orders the reading among the runs and moves of its day. */
  @Column('timestamptz') at!: string;
  @Column('integer') value!: number;
  @Column('boolean') isNewMeter!: boolean;
  @Column('text') remark!: string;
}

/** The latest revision of what a run's closing said. */
@Entity('run_usage')
export class RunUsageEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  @Column('integer') revision!: number;
  @Column('text') title!: string;
  @Column('date') day!: string;
  @Column('timestamptz') startedAt!: string;
  @Column('jsonb') vehicles!: (Amounts & { vehicleId: string })[];
  @Column('uuid', { array: true }) vehicleIds!: string[];
}
