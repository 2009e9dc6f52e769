import { sql, type Reader } from '@remise/service';
import { UserEntity } from '../../members/users/user.entity';
import { periodsAs, type HolderChange, type Period } from './accounts.rules';

/**
 * When an account was another of the club's users, as a `tstzmultirange`. It passes on when someone
 * returns as a new user, or when a partner takes over the address.
 */
export async function timesAsOthers(
  reader: Reader,
  userId: string,
  accountId: string | null,
): Promise<string> {
  if (!accountId) return '{}';
  const ofClub = sql`club_id = ${reader.ctx.club.id}`;
  const holders = await reader.find(
    UserEntity,
    sql`t.id <> ${userId} AND (t.account_id = ${accountId} OR t.id IN (
      SELECT record_id FROM audit WHERE ${ofClub} AND entity = 'club_user' AND (before ->> 'accountId')::uuid = ${accountId}))`,
  );
  const periods: Period[] = [];
  for (const holder of holders) {
    const changes = await reader.query<HolderChange>(sql`
      SELECT at, action, before FROM audit WHERE ${ofClub} AND record_id = ${holder.id} ORDER BY id DESC`);
    periods.push(...periodsAs(accountId, holder, changes));
  }
  return `{${periods.map(([from, to]) => `[${from},${to})`).join()}}`;
}
