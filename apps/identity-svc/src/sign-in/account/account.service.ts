import { Injectable } from '@nestjs/common';
import type { Done, InputOf } from '@remise/contracts';
import { account, accountProblems } from '@remise/contracts/identity/account';
import { Settings } from '@remise/runtime';
import { Context, Store } from '@remise/service';
import { spellingsOf } from '../../clubs/clubs/address-spellings';
import { linkLetter } from '../../messaging/mail/letters';
import { MailQueue } from '../../messaging/mail/mail-queue';
import { AccountEntity } from '../auth/account.entity';
import { Passwords, hashPassword } from '../auth/passwords';
import { Sessions } from '../auth/sessions';
import { Throttle } from '../auth/throttle';
import { issueLink, spendLink, voidLinks } from './links';
import { moveClubMail } from './move-club-mail';

/** Changes the password and the address with which an account signs in. */
@Injectable()
export class AccountService {
  constructor(
    private readonly store: Store,
    private readonly settings: Settings,
    private readonly passwords: Passwords,
    private readonly sessions: Sessions,
    private readonly throttle: Throttle,
    private readonly mail: MailQueue,
  ) {}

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
}
