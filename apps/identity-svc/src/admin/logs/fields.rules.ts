import type { Rights } from '@remise/authz';
import { governorOf } from '@remise/contracts';
import { TABLES } from '@remise/contracts/tables';
import type { z } from 'zod';

const SECRET = /digest|hash|secret|token|sha256/i;

/** `internal` is for nobody, and so its absence is not worth a remark. */
export function sightOf(
  rights: Rights,
  entity: string,
  field: string,
): 'shown' | 'withheld' | 'internal' {
  if (SECRET.test(field)) return 'internal';
  const table = TABLES[entity];
  if (!table) return 'withheld';
  const declared = table.contract?.shape[field] as z.ZodType | undefined;
  const tab = table.tabs?.[field] ?? (declared && governorOf(declared));
  if (tab) return rights.can(tab, 'view') ? 'shown' : 'withheld';
  return declared || !table.contract ? 'shown' : 'internal';
}
