import { Controller } from '@nestjs/common';
import type { ById, Done, InputOf, Page, PayloadOf } from '@remise/contracts';
import { logProblems } from '@remise/contracts/identity/logs';
import { mailRequested, mails, type Mail } from '@remise/contracts/identity/mail';
import { Context, Handles, OnEvent, Store, Transaction, sql, type Feature } from '@remise/service';
import { ownUserIds } from '../messages/own';
import { UserEntity, nameOf } from '../users/user.entity';
import { MailQueue } from './mail-queue';
import { MailEntity } from './mail.entity';
import { listOutgoing, resend } from './outgoing';
import { Postman } from './postman';

@Controller()
export class MailController {
  constructor(
    private readonly store: Store,
    private readonly queue: MailQueue,
  ) {}

  @Handles(mails.list)
  list(ctx: Context, query: InputOf<typeof mails.list>): Promise<Page<Mail>> {
    return listOutgoing(this.store.read(ctx), MailEntity, query);
  }

  @Handles(mails.mine)
  mine(ctx: Context, query: InputOf<typeof mails.mine>): Promise<Page<Mail>> {
    return listOutgoing(this.store.read(ctx), MailEntity, query, { userId: ownUserIds(ctx) });
  }

  @Handles(mails.resend)
  resend(ctx: Context, { id }: ById): Promise<Done> {
    return this.store.write(ctx, async (tx) => {
      // Its link was erased, and must never go to another address.
      if (await tx.findOne(MailEntity, sql`t.id = ${id} AND t.confidential`))
        throw logProblems.notResendable();
      return resend(tx, MailEntity, id, this.queue.firstStatus, ({ email }) => email);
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
