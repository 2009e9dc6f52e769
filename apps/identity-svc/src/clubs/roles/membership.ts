import { SUPERADMIN, type Role } from '@remise/authz';
import { userProblems } from '@remise/contracts/identity/users';
import { type Context, type Reader } from '@remise/service';
import { UserEntity } from '../../members/users/user.entity';
import { AccountEntity } from '../../sign-in/auth/account.entity';

/** A SuperAdmin who has entered a club, and an API token, have no record there. */
export function ownUserId({ actor }: Context): string {
  if (!actor.userId) throw userProblems.noRecord();
  return actor.userId;
}

/** The user's roles in the club, with that of the SuperAdmin if their account is one. */
export async function rolesOf(reader: Reader, user: UserEntity): Promise<Role[]> {
  const account = user.accountId ? await reader.get(AccountEntity, user.accountId) : undefined;
  return account?.superadmin ? [SUPERADMIN, ...user.roles] : user.roles;
}
