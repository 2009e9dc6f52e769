import type { Resource } from '@remise/authz';
import type * as z from 'zod';
import { governorOf } from './core/records';
import { TABLES } from './tables';

/** The row of the matrix that governs a record's field, if that is not the record's own row. */
export function tabOf(table: string, field: string): Resource | undefined {
  const { tabs, contract } = TABLES[table] ?? {};
  const declared = contract?.shape[field] as z.ZodType | undefined;
  return tabs?.[field] ?? (declared && governorOf(declared));
}
