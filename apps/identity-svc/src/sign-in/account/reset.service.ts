import { Injectable } from '@nestjs/common';
import type { Done, InputOf, OutputOf, PayloadOf } from '@remise/contracts';
import { account, resetRequested } from '@remise/contracts/identity/account';
import { authCalls } from '@remise/contracts/identity/auth';
import { Settings } from '@remise/runtime';
import { Context, Store, Transaction, sql } from '@remise/service';
import { spellingsOf } from '../../clubs/clubs/address-spellings';
import { linkLetter } from '../../messaging/mail/letters';
import { MailQueue } from '../../messaging/mail/mail-queue';
import { AccountEntity } from '../auth/account.entity';
import { hashPassword } from '../auth/passwords';
import { Sessions } from '../auth/sessions';
import { Throttle } from '../auth/throttle';
import { ExternalIdentityEntity } from '../sso/external-identity.entity';
import { SecondFactor } from '../totp/second-factor';
import { issueLink, spendLink, voidLinks } from './links';
import { otherAddressLetter } from './other-address';

/** Lets someone back in who has lost their password. */
@Injectable()
export class ResetService {
  constructor(
    private readonly store: Store,
    private readonly settings: Settings,
    private readonly sessions: Sessions,
    private readonly secondFactor: SecondFactor,
    private readonly throttle: Throttle,
    private readonly mail: MailQueue,
  ) {}

  async request(ctx: Context, { email }: InputOf<typeof account.requestReset>): Promise<Done> {
    await this.throttle.begin(ctx, `reset ${spellingsOf(email)[0]}`, { fromAnywhere: true });
    await this.store.write(ctx, async (tx) => tx.emit(resetRequested, { email }));
    return {};
  }

  async mailLink(tx: Transaction, { email }: PayloadOf<typeof resetRequested>): Promise<void> {
    const found = await tx.findOne(AccountEntity, { email: spellingsOf(email), active: true });
    if (!found) return this.pointToSignIn(tx, email);
    const { id: accountId, name } = found;
    const link = this.settings.publicUrl + (await issueLink(tx, 'reset', { accountId, email }));
    await this.mail.add(
      tx,
      [{ name, address: email }],
      linkLetter('reset', tx.ctx.language, { name, link }),
    );
  }

  /** Whoever had the account before loses every way in. The second factor stays. */
  reset(ctx: Context, { token, password }: InputOf<typeof account.reset>): Promise<Done> {
    return this.store.write(ctx, async (tx) => {
      const { accountId, email } = await spendLink(tx, 'reset', token);
      await this.throttle.lift(tx, spellingsOf(email)[0]);
      await tx.update(
        AccountEntity,
        { id: accountId },
        { passwordHash: await hashPassword(password) },
      );
      await tx.remove(ExternalIdentityEntity, await tx.find(ExternalIdentityEntity, { accountId }));
      await voidLinks(tx, accountId);
      await this.sessions.endOthers(tx, accountId);
      return {};
    });
  }

  recover(
    ctx: Context,
    { email }: InputOf<typeof authCalls.recover>,
  ): Promise<OutputOf<typeof authCalls.recover>> {
    return this.store.write(ctx, async (tx) => {
      const found = await tx.findOne(AccountEntity, { email: spellingsOf(email), active: true });
      if (!found) {
        const superadmins = await tx.find(AccountEntity, { superadmin: true }, 'email');
        return { link: null, superadmins: superadmins.map((one) => one.email) };
      }
      await this.secondFactor.remove(tx, found.id);
      await this.throttle.lift(tx, spellingsOf(email)[0]);
      await tx.update(AccountEntity, found, {});
      const path = await issueLink(tx, 'reset', { accountId: found.id, email });
      return { link: this.settings.publicUrl + path, superadmins: [] };
    });
  }

  /** A club can set a member's contact address, so that one gets a hint and never a link. */
  private async pointToSignIn(tx: Transaction, email: string): Promise<void> {
    const account = await tx.findOne(
      AccountEntity,
      sql`t.active AND t.id IN (SELECT accounts_reached_at(${spellingsOf(email)}))`,
    );
    if (account)
      await this.mail.add(
        tx,
        [{ name: '', address: email }],
        otherAddressLetter(tx.ctx.language, account.email),
      );
  }
}
