import { Controller } from '@nestjs/common';
import { recordProblems, type ById, type Done, type InputOf } from '@remise/contracts';
import { account } from '@remise/contracts/identity/account';
import type { AccountSecurity, OpenSession } from '@remise/contracts/identity/account';
import { Context, Handles, Store } from '@remise/service';
import { AccountEntity } from '../auth/account.entity';
import { Sessions } from '../auth/sessions';
import { ExternalIdentityEntity } from '../sso/external-identity.entity';
import { SecondFactor } from '../totp/second-factor';
import { AccountService } from './account.service';

/** What only an account's own person can change. */
@Controller()
export class AccountController {
  constructor(
    private readonly store: Store,
    private readonly sessions: Sessions,
    private readonly secondFactor: SecondFactor,
    private readonly accounts: AccountService,
  ) {}

  @Handles(account.security)
  async security(ctx: Context): Promise<AccountSecurity> {
    const reader = this.store.read(ctx);
    const { id: accountId, email } = await reader.get(AccountEntity, ctx.accountId);
    const identities = await reader.find(ExternalIdentityEntity, { accountId });
    return { email, identities, ...(await this.secondFactor.stateOf(reader, accountId)) };
  }

  @Handles(account.rename)
  async rename(ctx: Context, { name }: InputOf<typeof account.rename>): Promise<Done> {
    await this.store.write(ctx, (tx) => tx.update(AccountEntity, { id: ctx.accountId }, { name }));
    return {};
  }

  @Handles(account.changePassword)
  changePassword(ctx: Context, input: InputOf<typeof account.changePassword>): Promise<Done> {
    return this.accounts.changePassword(ctx, input);
  }

  @Handles(account.changeEmail)
  changeEmail(ctx: Context, input: InputOf<typeof account.changeEmail>): Promise<Done> {
    return this.accounts.changeEmail(ctx, input);
  }

  @Handles(account.confirmEmail)
  confirmEmail(ctx: Context, input: InputOf<typeof account.confirmEmail>): Promise<Done> {
    return this.accounts.confirmEmail(ctx, input);
  }

  @Handles(account.sessions)
  listSessions(ctx: Context): Promise<OpenSession[]> {
    return this.sessions.list(ctx);
  }

  @Handles(account.endSession)
  async endSession(ctx: Context, { id }: ById): Promise<Done> {
    if (!(await this.store.write(ctx, (tx) => this.sessions.end(tx, id))))
      throw recordProblems.notFound();
    return {};
  }
}
