import type { EarlierRemark, LogKind } from '@remise/contracts/maintenance/logbook';
import type { Transaction, Values } from '@remise/service';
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

export type NewLogEntry = Values<LogEntryEntity> & Pick<LogEntryEntity, 'kind' | 'day'>;

/** Writes into the records of vehicles and components, in the actor's name. */
export async function log(tx: Transaction, ...entries: NewLogEntry[]): Promise<void> {
  const actorName = tx.ctx.actor.name;
  await tx.insertMany(
    LogEntryEntity,
    entries.map((entry) => ({ ...entry, actorName })),
  );
}

/** The remark that is replaced stays visible. */
export async function amendRemark(
  tx: Transaction,
  entry: LogEntryEntity,
  remark: string,
): Promise<LogEntryEntity> {
  if (entry.remark === remark) return entry;
  const replaced = {
    remark: entry.remark,
    replacedAt: new Date().toISOString(),
    replacedBy: tx.ctx.actor.name,
  };
  return tx.update(LogEntryEntity, entry, {
    remark,
    earlierRemarks: [...entry.earlierRemarks, replaced],
  });
}
