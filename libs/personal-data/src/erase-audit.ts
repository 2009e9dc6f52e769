import type { FormerMember } from '@remise/contracts/identity/personal-data';
import { TABLES } from '@remise/contracts/tables';
import { sql, type Transaction } from '@remise/service';
import { changedBy } from './authorship';
import { filesIn, type Cleaner, type Tie, type Values } from './cleaner';

const ENTRIES_AT_ONCE = 1000;

interface Entry {
  readonly id: number;
  readonly before: Values | null;
  readonly after: Values | null;
}

interface Found extends Entry {
  readonly entity: string;
  readonly recordId: string;
  readonly isByThem: boolean;
  readonly isOfThem: boolean;
  readonly isEarlier: boolean;
}

async function rewrite(tx: Transaction, entries: readonly Entry[]): Promise<void> {
  for (let start = 0; start < entries.length; start += ENTRIES_AT_ONCE) {
    const batch = entries.slice(start, start + ENTRIES_AT_ONCE);
    await tx.query(sql`SELECT rewrite_audit(${JSON.stringify(batch)})`);
  }
}

/** Leaves of these records' entries only who did what and when. Gives the files that they named. */
export async function blankAudit(tx: Transaction, recordIds: string[]): Promise<string[]> {
  const entries = await tx.query<Entry>(sql`
    SELECT id, before, after FROM audit WHERE club_id = ${tx.ctx.club.id} AND record_id = ANY(${recordIds})`);
  await rewrite(
    tx,
    entries.map(({ id }) => ({ id, before: null, after: null })),
  );
  return filesIn(entries);
}

/** Cleans the trail, and gives what it tells of each record that has ever held a trace. */
export async function eraseAudit(
  tx: Transaction,
  person: FormerMember,
  cleaner: Cleaner,
): Promise<Map<string, Tie>> {
  const { userId, accountId, until, asOthers, standIn } = person;
  const entries = await tx.query<Found>(sql`
    SELECT id, entity, record_id AS "recordId", before, after, at <= ${until} AS "isEarlier",
      ${changedBy(person)} AS "isByThem",
      EXISTS (SELECT FROM audit other WHERE other.club_id = t.club_id AND other.record_id = t.record_id
        AND other.after ->> 'userId' = ${userId}) AS "isOfThem"
    FROM audit t WHERE club_id = ${tx.ctx.club.id}
      AND concat(before, after) ILIKE ANY(${cleaner.traces.likePatterns})`);

  const ties = new Map<string, { wrote: Set<string>; isAbout: boolean }>();
  for (const { recordId, after, isByThem, isOfThem } of entries) {
    const tie = ties.get(recordId) ?? { wrote: new Set<string>(), isAbout: isOfThem };
    for (const field of isByThem ? Object.keys(after ?? {}) : []) tie.wrote.add(field);
    ties.set(recordId, tie);
  }

  const changed = entries.flatMap(({ id, entity, recordId, before, after, isEarlier }) => {
    const changesIn = (side: Values | null): Values =>
      side ? cleaner.changesIn(TABLES[entity] ?? {}, side, ties.get(recordId) ?? {}) : {};
    const [was, is] = [changesIn(before), isEarlier ? changesIn(after) : {}];
    if (Object.keys({ ...was, ...is }).length === 0) return [];
    return { id, before: before && { ...before, ...was }, after: after && { ...after, ...is } };
  });
  await rewrite(tx, changed);
  await tx.query(
    sql`SELECT replace_actor(${accountId}, ${until}, ${asOthers}, ${userId}, ${standIn})`,
  );
  return ties;
}
