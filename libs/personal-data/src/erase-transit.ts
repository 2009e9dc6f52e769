import type { FormerMember } from '@remise/contracts/identity/personal-data';
import type { Key } from '@remise/runtime';
import { raw, sql, type Transaction } from '@remise/service';
import type { Cleaner } from './cleaner';

/** Events are kept after they have gone out, with their actor's name and their payload. */
export async function eraseEvents(
  tx: Transaction,
  { userId, standIn }: FormerMember,
  cleaner: Cleaner,
): Promise<void> {
  const ofClub = sql`envelope #>> '{actor,club,id}' = ${tx.ctx.club.id}`;
  const isTheirs = sql`envelope #>> '{actor,userId}' = ${userId}`;
  for (const table of [raw('outbox'), raw('failed_event')]) {
    await tx.query(sql`
      UPDATE ${table} SET envelope = jsonb_set(envelope, '{actor,name}', to_jsonb(${standIn}::text))
      WHERE ${ofClub} AND ${isTheirs}`);
    const events = await tx.query<{ id: string; payload: unknown; isTheirs: boolean }>(sql`
      SELECT id, payload, ${isTheirs} AS "isTheirs" FROM ${table}
      WHERE ${ofClub} AND payload::text ILIKE ANY(${cleaner.traces.likePatterns})`);
    const cleaned = events.map(({ id, payload, isTheirs: theirs }) => ({
      id,
      payload: cleaner.everywhereIn(payload, theirs),
    }));
    await tx.query(sql`
      UPDATE ${table} t SET payload = event.payload
      FROM jsonb_to_recordset(${JSON.stringify(cleaned)}) AS event (id uuid, payload jsonb) WHERE t.id = event.id`);
  }
}

/**
 * An answer that is kept for a repeated request is dropped if it is about the person. Its key
 * stays, so that the repeat is refused rather than done twice.
 */
export async function eraseKeptAnswers(
  tx: Transaction,
  { userId, accountId, until }: FormerMember,
  cleaner: Cleaner,
  key: Key,
): Promise<void> {
  const answers = await tx.query<{ key: string; result: string }>(sql`
    SELECT key, result FROM idempotency
    WHERE split_part(key, '/', 1) IN (${tx.ctx.club.id}, '') AND result IS NOT NULL AND at <= ${until}`);
  const isAboutThem = (sealed: string): boolean => {
    const text = key.decrypt(sealed);
    return (
      text.includes(userId) ||
      text.includes(accountId ?? userId) ||
      cleaner.traces.areIn(text.replace(/\\[nrt]/g, ' '))
    );
  };
  const keys = answers.filter(({ result }) => isAboutThem(result)).map((answer) => answer.key);
  await tx.query(
    sql`UPDATE idempotency SET fingerprint = '', result = NULL WHERE key = ANY(${keys})`,
  );
}
