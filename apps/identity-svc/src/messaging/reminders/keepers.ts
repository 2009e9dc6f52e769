import { SUPERADMIN, isOutsider, mayKeepRecordsOf } from '@remise/authz';
import type { Reader } from '@remise/service';
import { AccountEntity } from '../../sign-in/auth/account.entity';
import type { ClubMatrix } from '../../clubs/roles/club-matrix';
import type { UserEntity } from '../../members/users/user.entity';

/** Gives for each person those who keep their certificates, and so hear when one runs out. */
export async function keepers(
  reader: Reader,
  whole: ClubMatrix,
  users: readonly UserEntity[],
): Promise<(userId: string) => string[]> {
  const superadmins = (await reader.find(AccountEntity, { superadmin: true })).map(({ id }) => id);
  const rolesOf = new Map(
    users.map(({ id, accountId, roles }) => [
      id,
      superadmins.includes(accountId ?? '') ? [SUPERADMIN, ...roles] : roles,
    ]),
  );
  const all = users
    .filter(({ roles }) => whole.club.matrix.rightsOf(roles).has('users.certificates:edit'))
    .map(({ id, roles }) => ({ id, ...whole.grantor(roles) }));
  return (userId) =>
    all
      .filter(
        (keeper) =>
          !isOutsider(keeper) || mayKeepRecordsOf(keeper, rolesOf.get(userId) ?? [SUPERADMIN]),
      )
      .map(({ id }) => id);
}
