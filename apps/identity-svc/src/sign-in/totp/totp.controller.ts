import { Controller } from '@nestjs/common';
import type { Done, InputOf } from '@remise/contracts';
import { account, type RecoveryCodes, type TotpOffer } from '@remise/contracts/identity/account';
import { Context, Handles } from '@remise/service';
import { TotpService } from './totp.service';

@Controller()
export class TotpController {
  constructor(private readonly totp: TotpService) {}

  @Handles(account.offerTotp)
  offer(ctx: Context, input: InputOf<typeof account.offerTotp>): Promise<TotpOffer> {
    return this.totp.offer(ctx, input);
  }

  @Handles(account.enableTotp)
  enable(ctx: Context, input: InputOf<typeof account.enableTotp>): Promise<RecoveryCodes> {
    return this.totp.enable(ctx, input);
  }

  @Handles(account.disableTotp)
  disable(ctx: Context, input: InputOf<typeof account.disableTotp>): Promise<Done> {
    return this.totp.disable(ctx, input);
  }
}
