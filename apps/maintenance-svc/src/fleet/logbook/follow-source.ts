import { formatDay } from '@remise/contracts';
import type { Transaction } from '@remise/service';
import { asCorrected, asVoided } from '../corrections/corrections';
import { LogEntryEntity } from './log-entry.entity';

export const entriesOf = (tx: Transaction, sourceId: string): Promise<LogEntryEntity[]> =>
  tx.find(LogEntryEntity, { sourceId, voided: false, active: true });

export async function redateEntries(
  tx: Transaction,
  entries: readonly LogEntryEntity[],
  day: string,
  reason: string,
  wording?: { before: string; after: string },
): Promise<void> {
  for (const entry of entries) {
    const { before = formatDay(entry.day), after = formatDay(day) } = wording ?? {};
    const marks = asCorrected(tx.ctx, entry, [{ day: before }, { day: after }], reason);
    await tx.update(LogEntryEntity, entry, { day, ...marks });
  }
}

export async function voidEntries(
  tx: Transaction,
  entries: readonly LogEntryEntity[],
  reason: string,
): Promise<void> {
  for (const entry of entries)
    await tx.update(LogEntryEntity, entry, asVoided(tx.ctx, entry, reason));
}
