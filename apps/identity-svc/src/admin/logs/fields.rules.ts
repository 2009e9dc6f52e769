import type { Rights } from '@remise/authz';
import { TABLES } from '@remise/contracts/tables';
import { tabOf } from '@remise/contracts/tabs';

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
  const tab = tabOf(entity, field);
  if (tab) return rights.can(tab, 'view') ? 'shown' : 'withheld';
  return !table.contract || field in table.contract.shape ? 'shown' : 'internal';
}
