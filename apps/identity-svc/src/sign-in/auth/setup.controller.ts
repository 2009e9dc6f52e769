import { Controller } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { auth, authCalls, type Installation, type SignedIn } from '@remise/contracts/identity/auth';
import { Context, Handles } from '@remise/service';
import { SetupService } from './setup.service';

@Controller()
export class SetupController {
  constructor(private readonly setup: SetupService) {}

  @Handles(auth.installation)
  installation(ctx: Context): Promise<Installation> {
    return this.setup.installation(ctx);
  }

  @Handles(authCalls.setupLink)
  setupLink(ctx: Context): Promise<{ token: string | null }> {
    return this.setup.setupLink(ctx);
  }

  @Handles(auth.setUp)
  setUp(ctx: Context, input: InputOf<typeof auth.setUp>): Promise<SignedIn> {
    return this.setup.setUp(ctx, input);
  }
}
