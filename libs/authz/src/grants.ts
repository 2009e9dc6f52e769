import { CLUB_ADMIN, MEMBER, SUPERADMIN, type Role } from './roles';

const GRANTS: Readonly<Record<Role, readonly Role[]>> = {
  3: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
  4: [4, 6, 9, 12, 13],
  5: [5, 10, 11, 12, 13],
  7: [7, 11, 13],
  16: [16],
  17: [17],
};

const OUTSIDERS: readonly Role[] = [16, 17];

export function mayGrant(actorRoles: readonly Role[], role: Role): boolean {
  if (actorRoles.includes(SUPERADMIN)) return true;
  if (actorRoles.includes(CLUB_ADMIN)) return role !== SUPERADMIN;
  return actorRoles.some((held) => GRANTS[held]?.includes(role));
}

/**
 * The roles that stop an actor from managing a person. Pass every role that the person holds
 * before and after the change, so that "edit users" never becomes "become admin".
 */
export function ungrantable(actorRoles: readonly Role[], roles: readonly Role[]): Role[] {
  return [...new Set(roles)].filter((role) => !mayGrant(actorRoles, role));
}

/**
 * Whether an actor with the right to a tab such as certificates may use it on this person. Those
 * tabs give no rights, so a head of operations keeps them for the workshop's people too. But
 * nobody edits a SuperAdmin, and the outside bodies 16 and 17 edit only their own people.
 */
export function mayKeepRecordsOf(actorRoles: readonly Role[], roles: readonly Role[]): boolean {
  const isOutsider =
    actorRoles.some((role) => OUTSIDERS.includes(role)) && !mayGrant(actorRoles, MEMBER);
  const guarded = isOutsider ? roles : roles.filter((role) => role === SUPERADMIN);
  return ungrantable(actorRoles, guarded).length === 0;
}

/** A new user gets role 13 where the actor may grant it, else the actor's own role. */
export function defaultRoles(actorRoles: readonly Role[]): Role[] {
  if (mayGrant(actorRoles, MEMBER)) return [MEMBER];
  return [actorRoles.find((role) => mayGrant(actorRoles, role)) ?? MEMBER];
}
