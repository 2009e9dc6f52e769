import { Injectable } from '@nestjs/common';
import { CLUB_ADMIN } from '@remise/authz';
import type { InputOf } from '@remise/contracts';
import {
  DEMO_PASSWORD,
  DEMO_SUPERADMIN,
  auth,
  authProblems,
} from '@remise/contracts/identity/auth';
import type { Installation, SignedIn } from '@remise/contracts/identity/auth';
import { Key, Settings, safeEqual } from '@remise/runtime';
import { Context, Store, type Reader } from '@remise/service';
import { ClubEntity } from '../../clubs/clubs/club.entity';
import { foundClub } from '../../clubs/clubs/found-club';
import { UserEntity } from '../../members/users/user.entity';
import { AccountEntity } from './account.entity';
import { hashPassword } from './passwords';
import { Sessions } from './sessions';

async function needsSetup(reader: Reader): Promise<boolean> {
  return (await reader.findOne(AccountEntity, { superadmin: true })) === undefined;
}

/** Makes the first SuperAdmin and the first club of an installation. */
@Injectable()
export class SetupService {
  /** Derived, so that every replica knows it. It is worthless once there is a SuperAdmin. */
  private readonly token: string;

  constructor(
    private readonly store: Store,
    private readonly sessions: Sessions,
    private readonly settings: Settings,
  ) {
    this.token = new Key(settings, 'setup').sign('first SuperAdmin');
  }

  async installation(ctx: Context): Promise<Installation> {
    const reader = this.store.read(ctx);
    const { SMTP_URL, OIDC_ISSUER, OIDC_NAME } = this.settings.env;
    const clubs =
      this.settings.isDemo && (await reader.find(ClubEntity, { slug: ['dampfbahn', 'tramclub'] }));
    return {
      needsSetup: await needsSetup(reader),
      sendsMail: SMTP_URL !== undefined,
      sso: OIDC_ISSUER ? OIDC_NAME : null,
      demo: clubs ? { password: DEMO_PASSWORD, superadmin: DEMO_SUPERADMIN, clubs } : null,
    };
  }

  async setupLink(ctx: Context): Promise<{ token: string | null }> {
    return { token: (await needsSetup(this.store.read(ctx))) ? this.token : null };
  }

  async setUp(ctx: Context, input: InputOf<typeof auth.setUp>): Promise<SignedIn> {
    if (!safeEqual(input.token, this.token)) throw authProblems.badLink();
    const passwordHash = await hashPassword(input.password);
    return this.store.write(ctx, async (tx) => {
      await tx.lock('setup');
      if (!(await needsSetup(tx))) throw authProblems.badLink();
      const { name, email } = input;
      const account = await tx.insert(AccountEntity, {
        name,
        email,
        passwordHash,
        superadmin: true,
      });
      const club = await foundClub(tx, {
        name: input.clubName,
        slug: input.clubSlug,
        language: input.language,
      });
      if (input.isMember) {
        const [, firstName = name, lastName = name] = /^(.+) (\S+)$/.exec(name) ?? [];
        const user = { accountId: account.id, firstName, lastName, email, roles: [CLUB_ADMIN] };
        await tx.within(club, (inClub) => inClub.insert(UserEntity, user));
      }
      return this.sessions.start(tx, account);
    });
  }
}
