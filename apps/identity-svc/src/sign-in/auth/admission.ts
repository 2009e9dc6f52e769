import { Injectable } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { authProblems, type SignedIn, type auth } from '@remise/contracts/identity/auth';
import { Settings } from '@remise/runtime';
import { Store, type Context, type Transaction } from '@remise/service';
import { SecondFactor } from '../totp/second-factor';
import { AccountEntity } from './account.entity';
import { Sessions } from './sessions';
import { Throttle } from './throttle';
import { Tickets } from './tickets';

/** The last step of every way of signing in, so that none of them skips the second factor. */
@Injectable()
export class Admission {
  /** They name the account's version, so that a new password voids them. */
  private readonly challenges: Tickets<{ id: string; version: number }>;

  constructor(
    private readonly store: Store,
    private readonly sessions: Sessions,
    private readonly secondFactor: SecondFactor,
    private readonly throttle: Throttle,
    settings: Settings,
  ) {
    this.challenges = new Tickets(settings, 'second factor challenges');
  }

  async admit(tx: Transaction, account: AccountEntity): Promise<SignedIn> {
    const { id, version, name } = account;
    if (!(await this.secondFactor.stateOf(tx, id)).hasTotp) return this.sessions.start(tx, account);
    return { accountId: id, name, challenge: this.challenges.issue({ id, version }) };
  }

  async admitWithCode(
    ctx: Context,
    { challenge, code }: InputOf<typeof auth.sendCode>,
  ): Promise<SignedIn> {
    const named = this.challenges.open(challenge);
    const account = named && (await this.store.read(ctx).findOne(AccountEntity, named));
    if (!account) throw authProblems.startAgain();
    const attempt = await this.throttle.begin(ctx, `code ${account.id}`, { fromAnywhere: true });
    const signedIn = await this.store.write(ctx, async (tx) => {
      if (!(await this.secondFactor.spend(tx, account.id, code)))
        throw authProblems.wrongCode().at('code');
      return this.sessions.start(tx, account);
    });
    await attempt.succeed();
    return signedIn;
  }
}
