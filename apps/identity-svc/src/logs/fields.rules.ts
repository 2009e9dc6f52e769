import type { Resource, Rights } from '@remise/authz';
import { governorOf } from '@remise/contracts';
import { Item } from '@remise/contracts/archive/items';
import { ClubFunction } from '@remise/contracts/identity/functions';
import { User } from '@remise/contracts/identity/users';
import { Vehicle } from '@remise/contracts/maintenance/vehicles';
import { Work } from '@remise/contracts/maintenance/works';
import { Run } from '@remise/contracts/operations/runs';
import type { z } from 'zod';

const SECRET = /digest|hash|secret|token|sha256/i;

interface Tabbed {
  /** Its contract says which tab each field is on. */
  readonly contract: z.ZodObject;
  /** Columns that the contract shows in another form. Any other column is never shown. */
  readonly more?: Readonly<Record<string, Resource>>;
}

const ITEM = 'archive.items';
const TABBED: Readonly<Record<string, Tabbed>> = {
  vehicle: { contract: Vehicle },
  run: { contract: Run },
  club_function: { contract: ClubFunction },
  club_user: { contract: User, more: { namedInPublic: 'users.details' } },
  work: { contract: Work, more: { projectId: 'works.projects', assigneeIds: 'works.open' } },
  item: {
    contract: Item,
    more: { vehicleIds: ITEM, placeIds: ITEM, folderId: ITEM, parentId: ITEM },
  },
};

/** `internal` is for nobody, and so its absence is not worth a remark. */
export function sightOf(
  rights: Rights,
  entity: string,
  field: string,
): 'shown' | 'withheld' | 'internal' {
  if (SECRET.test(field)) return 'internal';
  const tabbed = TABBED[entity];
  if (!tabbed) return 'shown';
  const declared = tabbed.contract.shape[field] as z.ZodType | undefined;
  const tab = tabbed.more?.[field] ?? (declared && governorOf(declared));
  if (tab) return rights.can(tab, 'view') ? 'shown' : 'withheld';
  return declared ? 'shown' : 'internal';
}
