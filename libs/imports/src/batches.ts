import { sql, type ClubRecord, type Transaction } from '@remise/service';
import type { Edit, ImportRules, Importer } from './importer';

/** Building a batch's statement and its audit entries cannot be interrupted, so batches are small. */
const BATCH = { rows: 250, characters: 300_000 };

/**
 * PostgreSQL's statistics know nothing of the rows that this transaction is writing, and perhaps
 * nothing of the club. For a club without rows, any index that begins with the club seems as good as
 * the right one, and each look-up of a foreign key then reads all that has been written so far.
 * A generic plan reckons with an average club, and with the table's size when the plan is made.
 */
export async function planForManyRows(tx: Transaction): Promise<void> {
  await tx.query(sql`
    SELECT set_config('plan_cache_mode', 'force_generic_plan', true),
      set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)`);
  await tx.query(sql`DISCARD PLANS`);
}

function charactersOf(entry: object): number {
  const { values = {} } = entry as { values?: object };
  let sum = 0;
  for (const value of Object.values(values)) if (typeof value === 'string') sum += value.length;
  return sum;
}

/** All in the one transaction, but each batch settles and writes its own audit entries. */
export async function inBatches<Entry extends object>(
  tx: Transaction,
  entries: readonly Entry[],
  work: (batch: Entry[]) => Promise<unknown>,
): Promise<void> {
  let [batch, characters, count] = [[] as Entry[], 0, 0];
  for (const [index, entry] of entries.entries()) {
    batch.push(entry);
    characters += charactersOf(entry);
    const isFull = batch.length === BATCH.rows || characters > BATCH.characters;
    if (!isFull && index < entries.length - 1) continue;
    // Anew whenever the number of written rows has doubled.
    if (count > 0 && Number.isInteger(Math.log2(count))) await planForManyRows(tx);
    await tx.batch(() => work(batch));
    [batch, characters, count] = [[], 0, count + 1];
  }
}

export function updateAll(
  tx: Transaction,
  { entity }: Importer,
  rules: ImportRules<ClubRecord>,
  edits: readonly Edit<ClubRecord>[],
): Promise<unknown> {
  return rules.update?.(tx, edits) ?? tx.updateMany(entity, edits);
}
