import { Controller } from '@nestjs/common';
import type { Mark } from '@remise/authz';
import type { Actor, Done, InputOf } from '@remise/contracts';
import { auth, authCalls, authProblems } from '@remise/contracts/identity/auth';
import type { Me, Membership, SignedIn } from '@remise/contracts/identity/auth';
import { Context, Handles, Store, sql } from '@remise/service';
import { ClubEntity } from '../../clubs/clubs/club.entity';
import { AccountEntity } from './account.entity';
import { Actors } from './actors';
import { Admission } from './admission';
import { Passwords } from './passwords';
import { Sessions } from './sessions';

@Controller()
export class AuthController {
  constructor(
    private readonly store: Store,
    private readonly actors: Actors,
    private readonly admission: Admission,
    private readonly passwords: Passwords,
    private readonly sessions: Sessions,
  ) {}

  @Handles(auth.login)
  async login(ctx: Context, { email, password }: InputOf<typeof auth.login>): Promise<SignedIn> {
    const accountId = await this.passwords.check(ctx, email, password);
    if (!accountId) throw authProblems.wrongCredentials();
    return this.store.write(ctx, async (tx) =>
      this.admission.admit(tx, await tx.get(AccountEntity, accountId)),
    );
  }

  @Handles(auth.sendCode)
  sendCode(ctx: Context, input: InputOf<typeof auth.sendCode>): Promise<SignedIn> {
    return this.admission.admitWithCode(ctx, input);
  }

  @Handles(auth.logout)
  async logout(ctx: Context): Promise<Done> {
    await this.store.write(ctx, (tx) => this.sessions.end(tx, ctx.actor.sessionId));
    return {};
  }

  @Handles(auth.me)
  async me(ctx: Context): Promise<Me> {
    const reader = this.store.read(ctx);
    const account = await reader.get(AccountEntity, ctx.accountId);
    const mayEnter = sql`t.active AND (${account.superadmin} OR t.id IN (SELECT clubs_of(${account.id})))`;
    return {
      ...account,
      accountId: account.id,
      clubs: await reader.find(ClubEntity, mayEnter, 'name'),
    };
  }

  @Handles(auth.membership)
  async membership(ctx: Context): Promise<Membership> {
    const { logo } = await this.store.read(ctx).get(ClubEntity, ctx.club.id);
    return { ...ctx.actor, club: ctx.club, logo: logo?.sha256 ?? null };
  }

  @Handles(auth.permissions)
  permissions(ctx: Context): Record<string, Mark> {
    return ctx.rights.marks();
  }

  @Handles(authCalls.resolve)
  resolve(ctx: Context, input: InputOf<typeof authCalls.resolve>): Promise<Actor> {
    return this.actors.resolve(ctx, input);
  }
}
