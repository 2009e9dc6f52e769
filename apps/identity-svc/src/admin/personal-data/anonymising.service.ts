import { Injectable } from '@nestjs/common';
import { accessProblems, recordProblems, type InputOf, type PayloadOf } from '@remise/contracts';
import { userAnonymised, userProblems, users, type User } from '@remise/contracts/identity/users';
import { Context, Store, Transaction, sql } from '@remise/service';
import { manageable } from '../../members/users/user-guards';
import { UserEntity } from '../../members/users/user.entity';
import { anonymise } from './anonymise';
import { Erasures } from './erasures';

/** Empties a former member's record, and has every service erase the rest. */
@Injectable()
export class AnonymisingService {
  constructor(
    private readonly store: Store,
    private readonly erasures: Erasures,
  ) {}

  async anonymise(ctx: Context, { id, version }: InputOf<typeof users.anonymise>): Promise<User> {
    const former = await this.store.write(ctx, async (tx) => {
      const user = await manageable(tx, id);
      if (user.version !== version) throw recordProblems.stale();
      if (!ctx.rights.has('users:delete', user.createdBy === ctx.accountId))
        throw accessProblems.ownOnly({ permission: 'users:delete' });
      if (user.active) throw userProblems.stillActive();
      if (user.anonymised) return user;
      await anonymise(tx, user, await this.erasures.queue(tx, user));
      return tx.get(UserEntity, id);
    });
    await this.erasures.start(ctx);
    return former;
  }

  /** An event from before there were erasure jobs is the only place that has the account's id. */
  async catchUp(
    tx: Transaction,
    { userId, accountId, queued }: PayloadOf<typeof userAnonymised>,
  ): Promise<void> {
    if (queued) return;
    await tx.query(sql`SELECT blank_audit(${[accountId]}, NULL, '')`);
    await tx.query(sql`
      INSERT INTO erasure (user_id, account_id, until)
      SELECT id, ${accountId}, updated_at FROM club_user WHERE club_id = ${tx.ctx.club.id} AND id = ${userId}`);
  }
}
