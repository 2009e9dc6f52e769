import { Controller } from '@nestjs/common';
import type { InputOf, Page, PayloadOf } from '@remise/contracts';
import { mailRequested, mails, type Mail } from '@remise/contracts/identity/mail';
import { Context, Handles, OnEvent, Store, Transaction, type Feature } from '@remise/service';
import { UserEntity, nameOf } from '../users/user.entity';
import { MailQueue } from './mail-queue';
import { MailEntity } from './mail.entity';
import { Postman } from './postman';

@Controller()
export class MailController {
  constructor(
    private readonly store: Store,
    private readonly queue: MailQueue,
  ) {}

  @Handles(mails.list)
  list(ctx: Context, query: InputOf<typeof mails.list>): Promise<Page<Mail>> {
    return this.store.read(ctx).list(MailEntity, query, {
      search: ['recipientName', 'subject'],
      where: { status: query.status },
    });
  }

  @OnEvent(mailRequested, 'queue')
  async enqueue(
    tx: Transaction,
    { userIds, addresses, ...letter }: PayloadOf<typeof mailRequested>,
  ): Promise<void> {
    const users = await tx.find(UserEntity, { id: userIds, active: true });
    const recipients = [
      ...users.map((user) => ({ userId: user.id, name: nameOf(user), address: user.email })),
      ...[...new Set(addresses)].map((address) => ({ name: '', address })),
    ];
    await this.queue.add(tx, recipients, letter);
  }
}

export const mailFeature: Feature = {
  entities: [MailEntity],
  controllers: [MailController],
  providers: [MailQueue, Postman],
};
