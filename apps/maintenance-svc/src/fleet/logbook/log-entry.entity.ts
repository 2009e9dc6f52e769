import type { EarlierRemark, LogKind } from '@remise/contracts/maintenance/logbook';
import { Column, Entity } from 'typeorm';
import { EntryRecord } from '../corrections/entry.entity';

@Entity('log_entry')
export class LogEntryEntity extends EntryRecord {
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  @Column('uuid', { nullable: true }) componentId!: string | null;
  @Column('text') kind!: LogKind;
  @Column('date') day!: string;
  @Column('text') subject!: string;
  @Column('text') place!: string;
  @Column('text') remark!: string;
  @Column('jsonb') earlierRemarks!: EarlierRemark[];
  @Column('text') actorName!: string;
  /** The move, event, work, release step or reading that wrote it. */
  @Column('uuid', { nullable: true }) sourceId!: string | null;
}
