import { SHEET_ROLES, isOutsider, mayGrant } from '@remise/authz';
import { all, sql, type Context, type Reader, type Sql } from '@remise/service';
import { UserEntity } from './user.entity';

/**
 * Holds if the actor may read this user's ID documents and certificates, given the right to the tab.
 * The outside bodies reach only themselves and those whom they may manage.
 */
export function withinReach({ actor }: Context, userId: Sql): Sql {
  if (!isOutsider(actor)) return sql`true`;
  const grantable = [...SHEET_ROLES, ...actor.roles].filter((role) => mayGrant(actor, role));
  return sql`${userId} IN (
    SELECT member.id FROM club_user member LEFT JOIN account ON account.id = member.account_id
    WHERE member.id = ${actor.userId}
      OR member.roles <@ ${grantable}::integer[] AND account.superadmin IS NOT true)`;
}

export async function isWithinReach(reader: Reader, userId: string): Promise<boolean> {
  const where = sql`t.id = ${userId} AND ${withinReach(reader.ctx, sql`t.id`)}`;
  return !isOutsider(reader.ctx.actor) || (await reader.findOne(UserEntity, where)) !== undefined;
}

/** Selects the ID documents or certificates that the actor may read: all, or one user's. */
export const papersOf = (ctx: Context, userId?: string): Sql =>
  all(userId && sql`t.user_id = ${userId}`, withinReach(ctx, sql`t.user_id`));

/** Undefined where the actor reaches everyone. */
export async function idsWithinReach(reader: Reader): Promise<string[] | undefined> {
  if (!isOutsider(reader.ctx.actor)) return undefined;
  return (await reader.find(UserEntity, withinReach(reader.ctx, sql`t.id`))).map(({ id }) => id);
}
