import { isDeepStrictEqual } from 'node:util';
import type { Transaction, Values } from '@remise/service';
import { ConsistEntryEntity } from './consist-entry.entity';
import type { PlacedEntry } from './consist.rules';

const SETTINGS = ['position', 'brakePosition', 'brakeCutOut', 'hauledDead', 'loadKg'] as const;

const keyOf = ({ stopId, vehicleId }: Pick<PlacedEntry, 'stopId' | 'vehicleId'>): string =>
  `${stopId} ${vehicleId}`;

/** Writes only what differs, so that the history shows what a person has changed. */
export async function saveEntries(
  tx: Transaction,
  runId: string,
  before: readonly ConsistEntryEntity[],
  wanted: readonly PlacedEntry[],
): Promise<void> {
  const unused = new Map(before.map((entry) => [keyOf(entry), entry]));
  const added: Values<ConsistEntryEntity>[] = [];
  let position = 0;
  for (const entry of wanted) {
    const stored = unused.get(keyOf(entry));
    unused.delete(keyOf(entry));
    // Positions only give the order, so a gap may stay where a vehicle has left.
    position = Math.max(entry.position === 0 ? 0 : position + 1, stored?.position ?? 0);
    const { snapshot, ...settings } = { ...entry, position };
    const data = { snapshot, name: snapshot.name };
    if (!stored) added.push({ ...settings, ...data, runId });
    else {
      if (!isDeepStrictEqual(stored.snapshot, snapshot))
        await tx.updateUnaudited(ConsistEntryEntity, stored.id, data);
      if (SETTINGS.some((key) => stored[key] !== settings[key]))
        await tx.update(ConsistEntryEntity, stored, settings);
    }
  }
  await tx.remove(ConsistEntryEntity, [...unused.values()]);
  await tx.insertMany(ConsistEntryEntity, added);
}
