import { Controller } from '@nestjs/common';
import type { PayloadOf } from '@remise/contracts';
import { mailRequested, mails } from '@remise/contracts/identity/mail';
import { OnEvent, Transaction, sql } from '@remise/service';
import { UserEntity } from '../../members/users/user.entity';
import { MailQueue, recipientOf } from './mail-queue';
import { MailEntity } from './mail.entity';
import { outgoingController } from './outgoing.controller';
import { replyAddress } from './reply-address';

/** Its link has been erased, and must never go to another address. */
const HELD_A_LINK = sql`t.confidential`;

@Controller()
export class MailController {
  constructor(private readonly queue: MailQueue) {}

  @OnEvent(mailRequested, 'queue')
  async enqueue(
    tx: Transaction,
    { userIds, addresses, ...letter }: PayloadOf<typeof mailRequested>,
  ): Promise<void> {
    const users = await tx.find(UserEntity, { id: userIds, active: true });
    const recipients = [
      ...users.map(recipientOf),
      ...[...new Set(addresses)].map((address) => ({ name: '', address })),
    ];
    await this.queue.add(tx, recipients, { ...letter, replyTo: await replyAddress(tx) });
  }
}

export const MAIL_CONTROLLERS = [outgoingController(mails, MailEntity, MailQueue, HELD_A_LINK)];
