import { sql, type Transaction } from '@remise/service';
import type { AccountEntity } from '../auth/account.entity';
import { spellingsOf } from '../../clubs/clubs/address-spellings';
import { ClubEntity } from '../../clubs/clubs/club.entity';
import { UserEntity } from '../../members/users/user.entity';

/** Each club that wrote to the old sign-in address writes to the new one. Another address stays. */
export async function moveClubMail(
  tx: Transaction,
  before: AccountEntity,
  email: string,
): Promise<void> {
  for (const club of await tx.find(ClubEntity, sql`t.id IN (SELECT clubs_of(${before.id}))`)) {
    await tx.within(club, async (inClub) => {
      const where = { accountId: before.id, email: spellingsOf(before.email), active: true };
      const user = await inClub.findOne(UserEntity, where);
      if (user) await inClub.update(UserEntity, user, { email });
    });
  }
}
