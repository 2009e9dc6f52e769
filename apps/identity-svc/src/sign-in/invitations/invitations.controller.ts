import { Controller } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import type { SignedIn } from '@remise/contracts/identity/auth';
import { invitations, type Invitation, type Invitee } from '@remise/contracts/identity/invitations';
import { Context, Handles } from '@remise/service';
import { InvitationsService } from './invitations.service';

@Controller()
export class InvitationsController {
  constructor(private readonly invitations: InvitationsService) {}

  @Handles(invitations.create)
  create(ctx: Context, target: ById): Promise<Invitation> {
    return this.invitations.create(ctx, target);
  }

  @Handles(invitations.inspect)
  inspect(ctx: Context, input: InputOf<typeof invitations.inspect>): Promise<Invitee> {
    return this.invitations.inspect(ctx, input);
  }

  @Handles(invitations.accept)
  accept(ctx: Context, input: InputOf<typeof invitations.accept>): Promise<SignedIn> {
    return this.invitations.accept(ctx, input);
  }
}
