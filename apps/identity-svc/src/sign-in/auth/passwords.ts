import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';
import { accountProblems } from '@remise/contracts/identity/account';
import { randomToken } from '@remise/runtime';
import { Store, sql, type Context } from '@remise/service';
import { AccountEntity } from './account.entity';
import { spellingsOf } from '../../clubs/clubs/address-spellings';
import { Throttle } from './throttle';

/** Argon2id, the library's default, with the cost that OWASP names as its minimum. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
}

@Injectable()
export class Passwords {
  /** Checked when there is no account, so that the answer takes as long as for one that exists. */
  private readonly decoy = hashPassword(randomToken());

  constructor(
    private readonly store: Store,
    private readonly throttle: Throttle,
  ) {}

  /** The id of the account, if this is its password. Too many failures end in 429. */
  async check(ctx: Context, email: string, password: string): Promise<string | undefined> {
    const spellings = spellingsOf(email);
    const attempt = await this.throttle.begin(ctx, spellings[0]);
    const [account] = await this.store
      .read(ctx)
      .query<{ id: string; hash: string | null }>(
        sql`SELECT id, password_hash AS hash FROM account WHERE email = ANY(${spellings}) AND active`,
      );
    const isRight = await verify(account?.hash ?? (await this.decoy), password.normalize('NFKC'));
    if (!isRight || !account) return undefined;
    await attempt.succeed();
    return account.id;
  }

  /** The actor's account, once they have shown again that they know its password. */
  async confirm(ctx: Context, password: string): Promise<AccountEntity> {
    const account = await this.store.read(ctx).get(AccountEntity, ctx.accountId);
    if (!(await this.check(ctx, account.email, password)))
      throw accountProblems.wrongPassword().at('currentPassword');
    return account;
  }
}
