import { Injectable } from '@nestjs/common';
import type { Done, InputOf } from '@remise/contracts';
import { account, type RecoveryCodes, type TotpOffer } from '@remise/contracts/identity/account';
import { authProblems } from '@remise/contracts/identity/auth';
import { Context, Store } from '@remise/service';
import { TOTP } from 'otpauth';
import { AccountEntity } from '../auth/account.entity';
import { Passwords } from '../auth/passwords';
import { Sessions } from '../auth/sessions';
import { SecondFactor } from './second-factor';

/** Turns an account's second factor on and off. */
@Injectable()
export class TotpService {
  constructor(
    private readonly store: Store,
    private readonly passwords: Passwords,
    private readonly sessions: Sessions,
    private readonly secondFactor: SecondFactor,
  ) {}

  async offer(ctx: Context, input: InputOf<typeof account.offerTotp>): Promise<TotpOffer> {
    const { id, email } = await this.passwords.confirm(ctx, input.currentPassword);
    const secret = await this.store.write(ctx, (tx) => this.secondFactor.offer(tx, id));
    const { default: qr } = await import('qrcode');
    const uri = new TOTP({ issuer: 'Remise', label: email, secret }).toString();
    return { secret, qrCode: await qr.toDataURL(uri, { margin: 2, width: 220 }) };
  }

  enable(ctx: Context, { code }: InputOf<typeof account.enableTotp>): Promise<RecoveryCodes> {
    return this.store.write(ctx, async (tx) => {
      const codes = await this.secondFactor.confirm(tx, ctx.accountId, code);
      if (!codes) throw authProblems.wrongCode().at('code');
      // Leaves an entry in the audit trail.
      await tx.update(AccountEntity, { id: ctx.accountId }, {});
      await this.sessions.endOthers(tx, ctx.accountId);
      return { codes };
    });
  }

  async disable(ctx: Context, input: InputOf<typeof account.disableTotp>): Promise<Done> {
    const { id } = await this.passwords.confirm(ctx, input.currentPassword);
    return this.store.write(ctx, async (tx) => {
      await this.secondFactor.remove(tx, id);
      await tx.update(AccountEntity, { id }, {});
      return {};
    });
  }
}
