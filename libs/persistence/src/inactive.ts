import type { Permission } from '@remise/authz';
import { recordProblems } from '@remise/contracts';
import type { Context } from '@remise/messaging';
import type { SharedRecord } from './entities';
import { sql, type Sql } from './sql';

// For what is withdrawn by deactivating it, such as a post: only whoever may restore it reads it.

/** The record, if it is active or the actor may restore it; else 404. */
export function unlessWithdrawn<E extends SharedRecord>(
  { rights, actor }: Context,
  restoring: Permission,
  record: E,
): E {
  const isOwn = record.createdBy !== null && record.createdBy === actor.accountId;
  if (!record.active && !rights.has(restoring, isOwn)) throw recordProblems.notFound();
  return record;
}

/** Keeps a list of inactive records, in the table `t`, to those that the actor may restore. */
export function restorable(
  { rights, actor }: Context,
  restoring: Permission,
  { inactive }: { inactive: boolean },
): Sql | undefined {
  if (!inactive || rights.has(restoring, false)) return undefined;
  return rights.has(restoring, true) ? sql`t.created_by = ${actor.accountId}` : sql`false`;
}
