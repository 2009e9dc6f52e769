import type { WriteState } from '@remise/contracts/data/imports';
import { sql, type Context, type Reader, type Sql, type Transaction } from '@remise/service';

/** An import, as the audit trail knows it. */
export interface Written {
  readonly id: string;
  readonly operation: string;
  readonly since: string;
}

/** Its audit entries carry the import's id as their request. That is how an undo finds them. */
export const asImport = (ctx: Context, id: string): Context => ctx.with({ requestId: id });

/** Selects an import's own entries in `audit`. */
export const entriesOf = ({ ctx }: Reader, { id, operation, since }: Written): Sql =>
  sql`club_id = ${ctx.club.id} AND at >= ${since} AND request_id = ${id} AND operation = ${operation}`;

const lockOf = (id: string): Sql => sql`hashtextextended(${`import/${id}`}, 0)`;

/** PostgreSQL gives this lock up when the transaction ends, also by its process being killed. */
export async function markAsWriting(tx: Transaction, id: string): Promise<void> {
  await tx.query(sql`SELECT pg_advisory_xact_lock(${lockOf(id)})`);
}

/** Any replica can tell, since it asks only the database. */
export async function writeStateOf(reader: Reader, written: Written): Promise<WriteState> {
  const [lock] = await reader.query<{ isFree: boolean }>(
    sql`SELECT pg_try_advisory_xact_lock_shared(${lockOf(written.id)}) AS "isFree"`,
  );
  if (!lock?.isFree) return 'writing';
  // A statement of its own, so that it sees what committed just before the lock was free.
  return (await hasEntries(reader, written)) ? 'written' : 'lost';
}

export async function hasEntries(reader: Reader, written: Written): Promise<boolean> {
  const entries = await reader.query(
    sql`SELECT FROM audit WHERE ${entriesOf(reader, written)} LIMIT 1`,
  );
  return entries.length > 0;
}
