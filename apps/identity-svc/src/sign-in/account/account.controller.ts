import { Controller } from '@nestjs/common';
import { recordProblems, type ById, type Done, type InputOf } from '@remise/contracts';
import {
  account,
  accountProblems,
  type AccountSecurity,
  type OpenSession,
} from '@remise/contracts/identity/account';
import { Settings } from '@remise/runtime';
import { Context, Handles, Store } from '@remise/service';
import { AccountEntity } from '../auth/account.entity';
import { Passwords, hashPassword } from '../auth/passwords';
import { Sessions } from '../auth/sessions';
import { spellingsOf } from '../../clubs/clubs/address-spellings';
import { Throttle } from '../auth/throttle';
import { linkLetter } from '../../messaging/mail/letters';
import { MailQueue } from '../../messaging/mail/mail-queue';
import { ExternalIdentityEntity } from '../sso/external-identity.entity';
import { SecondFactor } from '../totp/second-factor';
import { issueLink, spendLink, voidLinks } from './links';
import { moveClubMail } from './move-club-mail';

/** What only an account's own person can change. */
@Controller()
export class AccountController {
  constructor(
    private readonly store: Store,
    private readonly settings: Settings,
    private readonly passwords: Passwords,
    private readonly sessions: Sessions,
    private readonly secondFactor: SecondFactor,
    private readonly throttle: Throttle,
    private readonly mail: MailQueue,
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
  async changePassword(ctx: Context, input: InputOf<typeof account.changePassword>): Promise<Done> {
    const { id } = await this.passwords.confirm(ctx, input.currentPassword);
    const passwordHash = await hashPassword(input.password);
    return this.store.write(ctx, async (tx) => {
      await tx.update(AccountEntity, { id }, { passwordHash });
      await voidLinks(tx, id);
      await this.sessions.endOthers(tx, id);
      return {};
    });
  }

  @Handles(account.changeEmail)
  async changeEmail(
    ctx: Context,
    { currentPassword, email }: InputOf<typeof account.changeEmail>,
  ): Promise<Done> {
    const { id, name } = await this.passwords.confirm(ctx, currentPassword);
    if (this.mail.firstStatus === 'held') throw accountProblems.noMail();
    await this.throttle.begin(ctx, `new address ${id}`);
    return this.store.write(ctx, async (tx) => {
      const link =
        this.settings.publicUrl + (await issueLink(tx, 'confirm-email', { accountId: id, email }));
      await this.mail.add(
        tx,
        [{ name, address: email }],
        linkLetter('newAddress', ctx.language, { name, link }),
      );
      return {};
    });
  }

  @Handles(account.confirmEmail)
  confirmEmail(ctx: Context, { token }: InputOf<typeof account.confirmEmail>): Promise<Done> {
    return this.store.write(ctx, async (tx) => {
      const { accountId: id, email } = await spendLink(tx, 'confirm-email', token);
      const other = await tx.findOne(AccountEntity, { email: spellingsOf(email) });
      if (other && other.id !== id) throw accountProblems.addressTaken({ email });
      const before = await tx.get(AccountEntity, id);
      await tx.update(AccountEntity, { id }, { email });
      await moveClubMail(tx, before, email);
      await voidLinks(tx, id);
      return {};
    });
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
