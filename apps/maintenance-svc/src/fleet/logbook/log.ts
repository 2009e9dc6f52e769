import { type Transaction, type Values } from '@remise/service';
import { LogEntryEntity } from './log-entry.entity';

export type NewLogEntry = Values<LogEntryEntity> & Pick<LogEntryEntity, 'kind' | 'day'>;

/** Writes into the records of vehicles and components, in the actor's name. */
export async function log(tx: Transaction, ...entries: NewLogEntry[]): Promise<void> {
  const actorName = tx.ctx.actor.name;
  await tx.insertMany(
    LogEntryEntity,
    entries.map((entry) => ({ ...entry, actorName })),
  );
}

/** The changes that give an entry another remark. The one that is replaced stays visible. */
export function withRemark(
  tx: Transaction,
  entry: LogEntryEntity,
  remark: string,
): Values<LogEntryEntity> {
  const replaced = {
    remark: entry.remark,
    replacedAt: new Date().toISOString(),
    replacedBy: tx.ctx.actor.name,
  };
  return { remark, earlierRemarks: [...entry.earlierRemarks, replaced] };
}

export async function amendRemark(
  tx: Transaction,
  entry: LogEntryEntity,
  remark: string,
): Promise<LogEntryEntity> {
  if (entry.remark === remark) return entry;
  return tx.update(LogEntryEntity, entry, withRemark(tx, entry, remark));
}
