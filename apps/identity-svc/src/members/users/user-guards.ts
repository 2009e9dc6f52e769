import { CLUB_ADMIN, SHEET_ROLES, mayKeepRecordsOf, ungrantable, type Role } from '@remise/authz';
import { userProblems } from '@remise/contracts/identity/users';
import { sql, type Context, type Reader, type Transaction } from '@remise/service';
import { rolesOf } from '../../clubs/roles/membership';
import { OwnRoleEntity } from '../../clubs/roles/role.entity';
import { UserEntity } from './user.entity';

export function requireGrantable(ctx: Context, roles: readonly Role[]): void {
  const refused = ungrantable(ctx.actor, roles);
  if (refused.length > 0) throw userProblems.ungrantable({ roles: refused.join(', ') });
}

export async function knownRoles(reader: Reader): Promise<Role[]> {
  const own = await reader.find(OwnRoleEntity, { active: true });
  return [...SHEET_ROLES, ...own.map(({ role }) => role)];
}

export function requireKnown(known: readonly Role[], roles: readonly Role[]): void {
  const unknown = roles.find((role) => !known.includes(role));
  if (unknown) throw userProblems.unknownRole({ role: unknown }).at('roles');
}

/** The roles, tidied, if the actor may grant each and the club has it. */
export async function grantedRoles(reader: Reader, roles: readonly Role[]): Promise<Role[]> {
  requireGrantable(reader.ctx, roles);
  requireKnown(await knownRoles(reader), roles);
  return [...new Set(roles)].sort((a, b) => a - b);
}

/** The user, if the actor may grant every role that they hold. So no admin edits a SuperAdmin. */
export async function manageable(tx: Transaction, id: string): Promise<UserEntity> {
  // Taken first, so that neither the user's roles nor the number of admins can change meanwhile.
  await tx.lock('users');
  const user = await tx.get(UserEntity, id);
  requireGrantable(tx.ctx, await rolesOf(tx, user));
  return user;
}

/** The user, if the actor may keep their certificates, functions and ID documents. */
export async function editable(tx: Transaction, id: string): Promise<UserEntity> {
  const user = await tx.get(UserEntity, id);
  if (!mayKeepRecordsOf(tx.ctx.actor, await rolesOf(tx, user))) throw userProblems.outOfReach();
  return user;
}

/** Call it after a change to `before`: a club that had an admin who can sign in must keep one. */
export async function keepAnAdmin(tx: Transaction, before: UserEntity): Promise<void> {
  if (!before.active || !before.accountId || !before.roles.includes(CLUB_ADMIN)) return;
  const admin = await tx.findOne(
    UserEntity,
    sql`t.active AND t.account_id IS NOT NULL AND ${CLUB_ADMIN} = ANY(t.roles)`,
  );
  if (!admin) throw userProblems.lastAdmin();
}

/** What follows from a change of a user's roles. */
export async function afterNewRoles(
  tx: Transaction,
  before: UserEntity,
  user: UserEntity,
): Promise<void> {
  // Whoever else made the link may still have it, and must not gain these roles through it.
  if (user.roles.some((role) => !before.roles.includes(role)))
    await tx.query(
      sql`DELETE FROM invitation WHERE user_id = ${user.id} AND invited_by <> ${tx.ctx.accountId}`,
    );
  await keepAnAdmin(tx, before);
}
