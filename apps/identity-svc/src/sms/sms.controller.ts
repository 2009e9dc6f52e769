import { Controller } from '@nestjs/common';
import type { ById, Done, InputOf, Page } from '@remise/contracts';
import type { Mail } from '@remise/contracts/identity/mail';
import { sms } from '@remise/contracts/identity/sms';
import { Context, Handles, Store, type Feature } from '@remise/service';
import { listOutgoing, resend } from '../mail/outgoing';
import { ownUserIds } from '../messages/own';
import { SmsQueue } from './sms-queue';
import { SmsEntity } from './sms.entity';

@Controller()
export class SmsController {
  constructor(
    private readonly store: Store,
    private readonly queue: SmsQueue,
  ) {}

  @Handles(sms.list)
  list(ctx: Context, query: InputOf<typeof sms.list>): Promise<Page<Mail>> {
    return listOutgoing(this.store.read(ctx), SmsEntity, query);
  }

  @Handles(sms.mine)
  mine(ctx: Context, query: InputOf<typeof sms.mine>): Promise<Page<Mail>> {
    return listOutgoing(this.store.read(ctx), SmsEntity, query, { userId: ownUserIds(ctx) });
  }

  @Handles(sms.resend)
  resend(ctx: Context, { id }: ById): Promise<Done> {
    return this.store.write(ctx, (tx) =>
      resend(tx, SmsEntity, id, this.queue.firstStatus, (user) => this.queue.numberOf(user)),
    );
  }
}

export const smsFeature: Feature = {
  entities: [SmsEntity],
  controllers: [SmsController],
  providers: [SmsQueue],
};
