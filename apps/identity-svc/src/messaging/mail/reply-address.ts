import { CLUB_ADMIN } from '@remise/authz';
import { sql, type Reader } from '@remise/service';
import { UserEntity } from '../../members/users/user.entity';

/** Where the answers to what the actor writes should go. A SuperAdmin may be no user of the club. */
export async function replyAddress(reader: Reader): Promise<string | undefined> {
  const { userId, accountId } = reader.ctx.actor;
  if (userId) return (await reader.findOne(UserEntity, { id: userId }))?.email;
  const [account] = await reader.query<{ email: string }>(
    sql`SELECT email FROM account WHERE id = ${accountId}`,
  );
  return account?.email;
}

/** Where the answers to a mail go that nobody signs: to the club's longest-standing admin. */
export async function clubAddress(reader: Reader): Promise<string | undefined> {
  const { club } = reader.ctx.actor;
  if (!club) return undefined;
  const [admin] = await reader.query<{ email: string }>(sql`
    SELECT email FROM club_user
    WHERE club_id = ${club.id} AND active AND email <> '' AND ${CLUB_ADMIN} = ANY(roles)
    ORDER BY account_id IS NULL, created_at LIMIT 1`);
  return admin?.email;
}
