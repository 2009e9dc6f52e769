import type { Sent } from '@remise/contracts/identity/messages';
import { PHONE_RIGHTS } from '@remise/contracts/identity/notices';
import type { Context, Reader } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { type UserEntity } from '../../members/users/user.entity';
import { withFailingAddress } from '../mail/failures';

/** Whoever signs in has an inbox. Anyone else has chosen no channels, and so is mailed. */
export const getsNotices = ({ active, accountId, email }: UserEntity): boolean =>
  active && (accountId !== null || email !== '');

/** Those without an inbox who have no address, or one to which mail has failed lately. */
export async function unreachableAmong(
  reader: Reader,
  users: readonly UserEntity[],
): Promise<UserEntity[]> {
  const mailOnly = users.filter(({ accountId }) => !accountId).map(({ id }) => id);
  const failing = mailOnly.length > 0 ? await withFailingAddress(reader, mailOnly) : undefined;
  return users.filter((user) => !getsNotices(user) || failing?.has(user.id));
}

/** Empty for someone who has no business with it. */
export function phoneOf(ctx: Context, { mobile, phone }: UserEntity, isAllowed = false): string {
  return isAllowed || PHONE_RIGHTS.some((right) => ctx.can(right))
    ? [mobile, phone].filter(Boolean).join(', ')
    : '';
}

/** What a sender is told: how many were reached, and who was not. */
export function reportOf(
  ctx: Context,
  people: readonly UserEntity[],
  missed: readonly UserEntity[],
): Sent {
  return {
    recipients: people.length - missed.length,
    withoutAddress: people.filter(({ email }) => !email).map(nameOf),
    unreachable: missed.map((user) => ({
      id: user.id,
      name: nameOf(user),
      phone: phoneOf(ctx, user),
    })),
  };
}
