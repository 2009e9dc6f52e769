import {
  closedPage,
  explain,
  isLimitedForOutsiders,
  isOutsider,
  mayGrant,
  needsGrants,
} from '@remise/authz';
import type { Action, Resource, Role } from '@remise/authz';
import type { Explanation } from '@remise/contracts/identity/roles';
import type { ClubMatrix } from './club-matrix';

/** What the cells say, and what else keeps a granted right from working. */
export function explanationOf(
  whole: ClubMatrix,
  roles: Role[],
  resource: Resource,
  action: Action,
): Explanation {
  const { matrix, base, roles: known } = whole.club;
  // Asked about others' records, so that Do is told from Da.
  const decision = explain(matrix, { roles, resource, action, isOwn: false });
  const cells = decision.cells.map((cell) => ({
    ...cell,
    overridden: cell.mark !== base.mark(resource, cell.role),
  }));
  const byCells = { ...decision, cells };
  if (decision.reason !== 'granted' && decision.reason !== 'own-only') return byCells;

  const page = closedPage(matrix.rightsOf(roles), resource, action);
  if (page) return { allowed: false, reason: 'page-closed', page, cells };
  const grantor = whole.grantor(roles);
  const isLimited =
    needsGrants(resource, action) ||
    (isOutsider(grantor) && isLimitedForOutsiders(resource, action));
  const onlyFor = known.filter((role) => mayGrant(grantor, role));
  if (!isLimited || onlyFor.length === known.length) return byCells;
  return onlyFor.length > 0
    ? { ...byCells, onlyFor }
    : { allowed: false, reason: 'manages-nobody', cells };
}
