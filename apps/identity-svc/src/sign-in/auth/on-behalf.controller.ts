import { Controller } from '@nestjs/common';
import { SUPERADMIN } from '@remise/authz';
import type { Actor, InputOf } from '@remise/contracts';
import { onBehalf } from '@remise/contracts/identity/on-behalf';
import { Context, Handles, Store } from '@remise/service';
import { Matrices } from '../../clubs/roles/matrices';
import { nameOf } from '../../clubs/names/user-names';
import { UserEntity } from '../../members/users/user.entity';
import { AccountEntity } from './account.entity';

@Controller()
export class OnBehalfController {
  constructor(
    private readonly store: Store,
    private readonly matrices: Matrices,
  ) {}

  @Handles(onBehalf.actor)
  async actor(
    ctx: Context,
    { accountId }: InputOf<typeof onBehalf.actor>,
  ): Promise<{ actor: Actor | null }> {
    const reader = this.store.read(ctx);
    const superadmin = await reader.findOne(AccountEntity, {
      id: accountId,
      superadmin: true,
      active: true,
    });
    const user = await reader.findOne(UserEntity, { accountId, active: true });
    const name = user ? nameOf(user) : superadmin?.name;
    if (name === undefined) return { actor: null };
    const roles = [...(superadmin ? [SUPERADMIN] : []), ...(user?.roles ?? [])];
    const matrices = await this.matrices.of(reader);
    const rights = matrices.club.matrix.rightsOf(roles).encode();
    return {
      actor: {
        accountId,
        userId: user?.id ?? null,
        sessionId: null,
        name,
        club: ctx.club,
        ...matrices.grantor(roles),
        rights,
      },
    };
  }
}
