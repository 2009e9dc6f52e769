import { Controller } from '@nestjs/common';
import { recordProblems, type ById, type InputOf } from '@remise/contracts';
import { authProblems, type SignedIn } from '@remise/contracts/identity/auth';
import {
  invitationProblems,
  invitations,
  type Invitation,
} from '@remise/contracts/identity/invitations';
import { Settings, digest, randomToken } from '@remise/runtime';
import { Context, Handles, Store, sql, type Feature } from '@remise/service';
import { AccountEntity } from '../auth/account.entity';
import { Passwords, hashPassword } from '../auth/passwords';
import { Sessions } from '../auth/sessions';
import { ClubEntity } from '../clubs/club.entity';
import { manageable } from '../users/user-guards';
import { UserEntity, nameOf } from '../users/user.entity';

const VALID_MS = 14 * 86_400_000;

interface OpenInvitation {
  readonly userId: string;
  readonly clubId: string;
  readonly email: string;
}

@Controller()
export class InvitationsController {
  constructor(
    private readonly store: Store,
    private readonly settings: Settings,
    private readonly passwords: Passwords,
    private readonly sessions: Sessions,
  ) {}

  @Handles(invitations.create)
  create(ctx: Context, { id }: ById): Promise<Invitation> {
    return this.store.write(ctx, async (tx) => {
      const user = await manageable(tx, id);
      if (!user.active) throw recordProblems.inactive();
      if (user.accountId) throw invitationProblems.hasAccount();
      if (!user.email) throw invitationProblems.noAddress();
      const token = randomToken();
      const expiresAt = new Date(Date.now() + VALID_MS).toISOString();
      await tx.query(sql`DELETE FROM invitation WHERE user_id = ${id}`);
      await tx.query(sql`
        INSERT INTO invitation (user_id, club_id, token_digest, email, expires_at)
        VALUES (${id}, ${ctx.club.id}, ${digest(token)}, ${user.email}, ${expiresAt})`);
      // In the fragment, the token reaches no server's log.
      return { link: `${this.settings.publicUrl}/invitation#${token}`, expiresAt };
    });
  }

  @Handles(invitations.accept)
  async accept(
    ctx: Context,
    { token, password }: InputOf<typeof invitations.accept>,
  ): Promise<SignedIn> {
    const reader = this.store.read(ctx);
    const isOpen = sql`token_digest = ${digest(token)} AND expires_at > now()`;
    const [invitation] = await reader.query<OpenInvitation>(
      sql`SELECT user_id AS "userId", club_id AS "clubId", email FROM invitation WHERE ${isOpen}`,
    );
    if (!invitation) throw authProblems.badLink();
    const { userId, clubId, email } = invitation;

    // The link alone never opens an account that exists: an admin has seen the link.
    const existing = await reader.findOne(AccountEntity, { email });
    if (existing && !(await this.passwords.check(ctx, email, password))) {
      throw invitationProblems.existingPassword().at('password');
    }
    const passwordHash = existing ? undefined : await hashPassword(password);

    return this.store.write(ctx.in(await reader.get(ClubEntity, clubId)), async (tx) => {
      const used = await tx.query(sql`DELETE FROM invitation WHERE ${isOpen} RETURNING user_id`);
      const user = await tx.get(UserEntity, userId);
      if (used.length === 0 || !user.active || user.email !== email) throw authProblems.badLink();
      const account =
        existing ?? (await tx.insert(AccountEntity, { email, name: nameOf(user), passwordHash }));
      await tx.update(UserEntity, user, { accountId: account.id });
      return this.sessions.start(tx, account);
    });
  }
}

export const invitationsFeature: Feature = { controllers: [InvitationsController] };
