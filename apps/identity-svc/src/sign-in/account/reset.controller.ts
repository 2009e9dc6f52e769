import { Controller } from '@nestjs/common';
import type { Done, InputOf, OutputOf, PayloadOf } from '@remise/contracts';
import { account, resetRequested } from '@remise/contracts/identity/account';
import { authCalls } from '@remise/contracts/identity/auth';
import { Context, Handles, OnEvent, Transaction } from '@remise/service';
import { ResetService } from './reset.service';

@Controller()
export class ResetController {
  constructor(private readonly resets: ResetService) {}

  @Handles(account.requestReset)
  request(ctx: Context, input: InputOf<typeof account.requestReset>): Promise<Done> {
    return this.resets.request(ctx, input);
  }

  @OnEvent(resetRequested, 'mail-link')
  mailLink(tx: Transaction, event: PayloadOf<typeof resetRequested>): Promise<void> {
    return this.resets.mailLink(tx, event);
  }

  @Handles(account.reset)
  reset(ctx: Context, input: InputOf<typeof account.reset>): Promise<Done> {
    return this.resets.reset(ctx, input);
  }

  @Handles(authCalls.recover)
  recover(
    ctx: Context,
    input: InputOf<typeof authCalls.recover>,
  ): Promise<OutputOf<typeof authCalls.recover>> {
    return this.resets.recover(ctx, input);
  }
}
