import type { Done, ListQuery, Page } from '@remise/contracts';
import { logProblems } from '@remise/contracts/identity/logs';
import type { MailStatus } from '@remise/contracts/identity/mail';
import { all, sql, type EntityClass, type Reader, type Transaction } from '@remise/service';
import { UserEntity } from '../users/user.entity';
import type { Outgoing } from './mail.entity';

/** The log of mail or of SMS. With `mine`, only what went to these users. */
export function listOutgoing<E extends Outgoing>(
  reader: Reader,
  entity: EntityClass<E>,
  query: ListQuery & { status?: MailStatus },
  mine?: { userId: string[] },
): Promise<Page<E>> {
  return reader.list(entity, query, {
    search: ['recipientName', 'subject'],
    where: all(
      query.status && sql`t.status = ${query.status}`,
      mine && sql`t.user_id = ANY(${mine.userId})`,
    ),
  });
}

/** A wrong address is the usual cause of a failure, so a member's present one is used. */
export async function resend(
  tx: Transaction,
  entity: EntityClass<Outgoing>,
  id: string,
  status: MailStatus,
  addressOf: (user: UserEntity) => string,
): Promise<Done> {
  const failed = await tx.load(entity, { id });
  if (failed.status !== 'failed' && failed.status !== 'no-address')
    throw logProblems.notResendable();
  const address = failed.userId
    ? addressOf(await tx.get(UserEntity, failed.userId))
    : failed.address;
  // The audit trail tells who sent it again, but must not keep the address.
  await tx.manager.update(entity, { id }, { address, error: '' });
  await tx.update(entity, { id }, { status: address ? status : 'no-address', attempts: 0 });
  return {};
}
