import { Controller } from '@nestjs/common';
import type { ById, Done, InputOf } from '@remise/contracts';
import { account } from '@remise/contracts/identity/account';
import { auth } from '@remise/contracts/identity/auth';
import type { SignedIn, SsoReturn, SsoStart } from '@remise/contracts/identity/auth';
import { Context, Handles } from '@remise/service';
import { SsoService } from './sso.service';

@Controller()
export class SsoController {
  constructor(private readonly sso: SsoService) {}

  @Handles(auth.startSso)
  start(): Promise<SsoStart> {
    return this.sso.start();
  }

  @Handles(auth.finishSso)
  finish(ctx: Context, input: SsoReturn): Promise<SignedIn> {
    return this.sso.finish(ctx, input);
  }

  @Handles(account.startLink)
  startLink(ctx: Context, input: InputOf<typeof account.startLink>): Promise<SsoStart> {
    return this.sso.startLink(ctx, input);
  }

  @Handles(account.finishLink)
  finishLink(ctx: Context, input: SsoReturn): Promise<Done> {
    return this.sso.finishLink(ctx, input);
  }

  @Handles(account.unlink)
  unlink(ctx: Context, target: ById): Promise<Done> {
    return this.sso.unlink(ctx, target);
  }
}
