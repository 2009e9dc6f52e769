import { memberProblems } from '@remise/contracts/identity/member-problems';
import { sql, type Target, type Transaction, type Values } from '@remise/service';
import { AccountEntity } from '../../sign-in/auth/account.entity';
import { checkPlausible, type Details } from './details.rules';
import { nameOf } from '../../clubs/names/user-names';
import { UserEntity } from './user.entity';

/** Call it under the lock `users`. */
async function requireFreeNumber(tx: Transaction, number: string, ownId?: string): Promise<void> {
  if (!number) return;
  const other = await tx.findOne(
    UserEntity,
    sql`t.active AND lower(t.member_number) = lower(${number}) AND t.id IS DISTINCT FROM ${ownId ?? null}`,
  );
  if (other) throw memberProblems.numberTaken({ number, name: nameOf(other) }).at('memberNumber');
}

export async function checkDetails(
  tx: Transaction,
  given: Details,
  before?: UserEntity,
): Promise<void> {
  checkPlausible(before ?? {}, given, tx.ctx.today);
  if (given.memberNumber && given.memberNumber !== before?.memberNumber)
    await requireFreeNumber(tx, given.memberNumber, before?.id);
}

/** The account takes a new name from its own person, and from a club that is its only one. */
export async function renameAccount(
  tx: Transaction,
  before: UserEntity,
  user: UserEntity,
): Promise<void> {
  const { accountId } = user;
  if (!accountId || nameOf(user) === nameOf(before)) return;
  const clubs = await tx.query(sql`SELECT clubs_of(${accountId})`);
  if (accountId === tx.ctx.actor.accountId || clubs.length === 1)
    await tx.update(AccountEntity, { id: accountId }, { name: nameOf(user) });
}

export async function changeDetails(
  tx: Transaction,
  target: Target,
  values: Values<UserEntity>,
): Promise<UserEntity> {
  const before = await tx.load(UserEntity, target);
  await checkDetails(tx, values, before);
  const user = await tx.update(UserEntity, target, values);
  await renameAccount(tx, before, user);
  return user;
}
