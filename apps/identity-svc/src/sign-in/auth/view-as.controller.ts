import { Controller } from '@nestjs/common';
import type { Done, InputOf } from '@remise/contracts';
import { roles } from '@remise/contracts/identity/roles';
import { userProblems } from '@remise/contracts/identity/users';
import { Context, Handles, Store } from '@remise/service';
import { Matrices } from '../../clubs/roles/matrices';
import { Sessions } from './sessions';

/** Lets an admin see the club as another role does, for the length of a session. */
@Controller()
export class ViewAsController {
  constructor(
    private readonly store: Store,
    private readonly matrices: Matrices,
    private readonly sessions: Sessions,
  ) {}

  @Handles(roles.viewAs)
  async viewAs(ctx: Context, { role }: InputOf<typeof roles.viewAs>): Promise<Done> {
    const { club } = await this.matrices.of(this.store.read(ctx));
    if (!club.roles.includes(role)) throw userProblems.unknownRole({ role }).at('role');
    await this.sessions.viewAs(ctx, { clubId: ctx.club.id, role });
    return {};
  }

  @Handles(roles.endViewAs)
  async endViewAs(ctx: Context): Promise<Done> {
    await this.sessions.viewAs(ctx, null);
    return {};
  }
}
