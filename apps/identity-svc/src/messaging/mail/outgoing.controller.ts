import { Controller, Inject, type Type } from '@nestjs/common';
import type { ById, Done, InputOf, Page } from '@remise/contracts';
import { logProblems } from '@remise/contracts/identity/logs';
import {
  resendProblems,
  type Mail,
  type MailStatus,
  type mails,
} from '@remise/contracts/identity/mail';
import { Context, Handles, Store, all, sql, type EntityClass, type Sql } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { ownUserIds } from '../inbox/own';
import { UserEntity } from '../../members/users/user.entity';
import type { Outgoing } from './mail.entity';

type Query = InputOf<typeof mails.list>;

interface Queue {
  /** What becomes of something new that has an address. */
  readonly firstStatus: MailStatus;
  addressOf(user: UserEntity): string;
}

/** The log of mail or of SMS. What `onlyOnce` selects is never sent again. */
export function outgoingController(
  operations: typeof mails,
  entity: EntityClass<Outgoing>,
  queueType: Type<Queue>,
  onlyOnce: Sql = sql`false`,
): Type {
  const resendable = sql<boolean>`(t.status IN ('failed', 'no-address') AND NOT ${onlyOnce}
    AND NOT EXISTS (SELECT FROM club_user u WHERE u.id = t.user_id AND NOT u.active))`;

  @Controller()
  class OutgoingController {
    constructor(
      private readonly store: Store,
      @Inject(queueType) private readonly queue: Queue,
    ) {}

    @Handles(operations.list)
    list(ctx: Context, query: Query): Promise<Page<Mail>> {
      return this.page(ctx, query);
    }

    @Handles(operations.mine)
    mine(ctx: Context, query: Query): Promise<Page<Mail>> {
      return this.page(ctx, query, sql`t.user_id = ANY(${ownUserIds(ctx)})`);
    }

    /** A wrong address is the usual cause of a failure, so a member's present one is used. */
    @Handles(operations.resend)
    resend(ctx: Context, { id }: ById): Promise<Done> {
      return this.store.write(ctx, async (tx) => {
        const failed = await tx.load(entity, { id });
        const user = failed.userId ? await tx.get(UserEntity, failed.userId) : undefined;
        const name = user ? nameOf(user) : failed.recipientName;
        if (user && !user.active) throw resendProblems.inactive({ name });
        if (!(await tx.findOne(entity, sql`t.id = ${id} AND ${resendable}`)))
          throw logProblems.notResendable();
        const address = user ? this.queue.addressOf(user) : failed.address;
        if (!address) throw resendProblems.noAddress({ name });
        await tx.updateUnaudited(entity, id, { address, error: '' });

        await tx.update(entity, { id }, { status: this.queue.firstStatus, attempts: 0 });
        return {};
      });
    }

    private page(ctx: Context, query: Query, where?: Sql): Promise<Page<Mail>> {
      return this.store.read(ctx).list(entity, query, {
        search: ['recipientName', 'subject'],
        select: { resendable },
        where: all(where, query.status && sql`t.status = ${query.status}`),
      });
    }
  }
  return OutgoingController;
}
