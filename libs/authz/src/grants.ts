import type { Matrix } from './matrix';
import { RESOURCES } from './resources';
import { CLUB_ADMIN, MEMBER, SUPERADMIN, type Role } from './roles';

const GRANTS: Readonly<Record<Role, readonly Role[]>> = {
  3: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
  4: [4, 6, 9, 12, 13],
  5: [5, 10, 11, 12, 13],
  7: [7, 11, 13],
  16: [16],
  17: [17],
};
const HEAD: Role = 3;
export const OUTSIDERS: readonly Role[] = [16, 17];

/** What the club's own roles among someone's roles take over from those that they are copies of. */
export interface Inherited {
  readonly grants?: readonly Role[];
  readonly outsider?: boolean;
}

/** Someone who manages people: their roles, alone or with what those inherit. */
export type Grantor = readonly Role[] | (Inherited & { readonly roles: readonly Role[] });

const whole = (grantor: Grantor): Exclude<Grantor, readonly Role[]> =>
  'roles' in grantor ? grantor : { roles: grantor };

/**
 * What a copy of a role may grant: itself and what the original may, less each role that would
 * give back a right which the copy was denied. A copy of the admin grants as role 3 does.
 */
export function grantsOfCopy(matrix: Matrix, copy: Role, original: Role): Role[] {
  const offered = GRANTS[original === CLUB_ADMIN ? HEAD : original];
  const givesBack = (role: Role): boolean =>
    RESOURCES.some(
      (page) => matrix.mask(page, role) & matrix.mask(page, original) & ~matrix.mask(page, copy),
    );
  return offered ? [...offered.filter((role) => role === MEMBER || !givesBack(role)), copy] : [];
}

export function mayGrant(grantor: Grantor, role: Role): boolean {
  const { roles, grants = [] } = whole(grantor);
  if (roles.includes(SUPERADMIN)) return true;
  if (roles.includes(CLUB_ADMIN)) return role !== SUPERADMIN;
  return grants.includes(role) || roles.some((held) => GRANTS[held]?.includes(role));
}

/**
 * The roles that stop an actor from managing a person. Pass every role that the person holds
 * before and after the change, so that "edit users" never becomes "become admin".
 */
export function ungrantable(grantor: Grantor, roles: readonly Role[]): Role[] {
  return [...new Set(roles)].filter((role) => !mayGrant(grantor, role));
}

/** Whether someone acts for one of the outside bodies 16 and 17, and manages no members besides. */
export function isOutsider(grantor: Grantor): boolean {
  const { roles, outsider = false } = whole(grantor);
  return (outsider || roles.some((role) => OUTSIDERS.includes(role))) && !mayGrant(grantor, MEMBER);
}

/**
 * Whether an actor with the right to a tab such as certificates may use it on this person. Those
 * tabs give no rights, so a head of operations keeps them for the workshop's people too. But
 * nobody edits a SuperAdmin, and the outside bodies 16 and 17 edit only their own people.
 */
export function mayKeepRecordsOf(grantor: Grantor, roles: readonly Role[]): boolean {
  const guarded = isOutsider(grantor) ? roles : roles.filter((role) => role === SUPERADMIN);
  return ungrantable(grantor, guarded).length === 0;
}

/** A new user gets role 13 where the actor may grant it, else the actor's own role. */
export function defaultRoles(grantor: Grantor): Role[] {
  if (mayGrant(grantor, MEMBER)) return [MEMBER];
  return [whole(grantor).roles.find((role) => mayGrant(grantor, role)) ?? MEMBER];
}
