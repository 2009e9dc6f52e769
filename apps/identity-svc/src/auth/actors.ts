import { Injectable } from '@nestjs/common';
import { Matrix, SUPERADMIN } from '@remise/authz';
import { ANONYMOUS, accessProblems, type Actor, type InputOf } from '@remise/contracts';
import type { authCalls } from '@remise/contracts/identity/auth';
import { Store, type Context } from '@remise/service';
import { ClubEntity } from '../clubs/club.entity';
import { UserEntity, nameOf } from '../users/user.entity';
import { Sessions } from './sessions';

/** Establishes who is behind a request, and what they may do in the club that it names. */
@Injectable()
export class Actors {
  constructor(
    private readonly store: Store,
    private readonly sessions: Sessions,
  ) {}

  async resolve(
    ctx: Context,
    { token, club: slug }: InputOf<typeof authCalls.resolve>,
  ): Promise<Actor> {
    if (token === undefined)
      return { ...ANONYMOUS, club: slug === undefined ? null : await this.club(ctx, slug) };

    const session = await this.sessions.find(ctx, token);
    if (!session) throw accessProblems.signInRequired();
    const { accountId, name, superadmin } = session;
    const actor = {
      ...ANONYMOUS,
      accountId,
      sessionId: session.id,
      name,
      roles: superadmin ? [SUPERADMIN] : [],
    };
    if (slug === undefined)
      return { ...actor, rights: Matrix.standard.rightsOf(actor.roles).encode() };

    const club = await this.club(ctx, slug);
    const user = await this.store
      .read(ctx.in(club))
      .findOne(UserEntity, { accountId, active: true });
    if (!user && !superadmin) throw accessProblems.noSuchClub();
    const roles = [...actor.roles, ...(user?.roles ?? [])];
    const rights = Matrix.standard.rightsOf(roles).encode();
    return {
      ...actor,
      club,
      userId: user?.id ?? null,
      name: user ? nameOf(user) : name,
      roles,
      rights,
    };
  }

  private async club(ctx: Context, slug: string): Promise<ClubEntity> {
    const club = await this.store.read(ctx).findOne(ClubEntity, { slug, active: true });
    if (!club) throw accessProblems.noSuchClub();
    return club;
  }
}
