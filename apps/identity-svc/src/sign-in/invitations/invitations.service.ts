import { Injectable } from '@nestjs/common';
import { recordProblems, type ById, type InputOf } from '@remise/contracts';
import { authProblems, type SignedIn } from '@remise/contracts/identity/auth';
import { invitationProblems, invitations } from '@remise/contracts/identity/invitations';
import type { Invitation, Invitee } from '@remise/contracts/identity/invitations';
import { Settings, digest, randomToken } from '@remise/runtime';
import { Context, Store, sql, type Reader, type Sql } from '@remise/service';
import { spellingsOf } from '../../clubs/clubs/address-spellings';
import { ClubEntity } from '../../clubs/clubs/club.entity';
import { nameOf } from '../../clubs/names/user-names';
import { manageable } from '../../members/users/user-guards';
import { UserEntity } from '../../members/users/user.entity';
import { linkLetter } from '../../messaging/mail/letters';
import { MailQueue } from '../../messaging/mail/mail-queue';
import { replyAddress } from '../../messaging/mail/reply-address';
import { AccountEntity } from '../auth/account.entity';
import { Admission } from '../auth/admission';
import { Passwords, hashPassword } from '../auth/passwords';
import { Throttle } from '../auth/throttle';

const VALID_MS = 14 * 86_400_000;

interface Opened {
  readonly club: ClubEntity;
  readonly user: UserEntity;
  /** The account that already has the address. */
  readonly existing?: AccountEntity;
}

const isOpen = (token: string): Sql => sql`token_digest = ${digest(token)} AND expires_at > now()`;

/** The club's active user whose account has this address. */
const signingInWith = (reader: Reader, email: string): Promise<UserEntity | undefined> =>
  reader.findOne(
    UserEntity,
    sql`t.active AND t.account_id IN (SELECT id FROM account WHERE email = ANY(${spellingsOf(email)}))`,
  );

/** Gives a user an account, by a link that works once. */
@Injectable()
export class InvitationsService {
  constructor(
    private readonly store: Store,
    private readonly settings: Settings,
    private readonly passwords: Passwords,
    private readonly admission: Admission,
    private readonly mail: MailQueue,
    private readonly throttle: Throttle,
  ) {}

  create(ctx: Context, { id }: ById): Promise<Invitation> {
    return this.store.write(ctx, async (tx) => {
      const user = await manageable(tx, id);
      const { email } = user;
      if (!user.active) throw recordProblems.inactive();
      const account = user.accountId && (await tx.get(AccountEntity, user.accountId));
      if (account && (!email || spellingsOf(email).includes(account.email)))
        throw invitationProblems.hasAccount();
      if (!email) throw invitationProblems.noAddress();
      const other = await signingInWith(tx, email);
      if (other) throw invitationProblems.addressTaken({ name: nameOf(other) });

      const token = randomToken();
      const expiresAt = new Date(Date.now() + VALID_MS).toISOString();
      await tx.query(sql`DELETE FROM invitation WHERE user_id = ${id}`);
      await tx.query(sql`
        INSERT INTO invitation (user_id, club_id, token_digest, email, expires_at, invited_by)
        VALUES (${id}, ${ctx.club.id}, ${digest(token)}, ${email}, ${expiresAt}, ${ctx.accountId})`);
      // In the fragment, the token reaches no server's log.
      const link = `${this.settings.publicUrl}/invitation#${token}`;
      const name = nameOf(user);
      const letter = linkLetter('invitation', ctx.club.language, {
        name,
        link,
        club: ctx.club.name,
        sender: ctx.actor.name,
      });
      await this.mail.add(tx, [{ userId: id, name, address: email }], {
        ...letter,
        replyTo: await replyAddress(tx),
      });
      const mail = this.mail.firstStatus;
      return { link: mail === 'held' ? link : '', mail, expiresAt };
    });
  }

  async inspect(ctx: Context, { token }: InputOf<typeof invitations.inspect>): Promise<Invitee> {
    const { club, user, existing } = await this.open(ctx, token);
    return {
      clubName: club.name,
      clubSlug: club.slug,
      name: nameOf(user),
      email: user.email,
      hasAccount: existing !== undefined,
    };
  }

  async accept(
    ctx: Context,
    { token, password }: InputOf<typeof invitations.accept>,
  ): Promise<SignedIn> {
    const { club, user, existing } = await this.open(ctx, token);
    const { email } = user;
    // The link alone never opens an account that exists: an admin may have seen the link.
    if (existing && !(await this.passwords.check(ctx, email, password))) {
      throw invitationProblems.existingPassword().at('password');
    }
    const passwordHash = existing ? undefined : await hashPassword(password);

    return this.store.write(ctx.in(club), async (tx) => {
      const used = await tx.query(
        sql`DELETE FROM invitation WHERE ${isOpen(token)} RETURNING user_id`,
      );
      if (used.length === 0) throw authProblems.badLink();
      const account =
        existing ?? (await tx.insert(AccountEntity, { email, name: nameOf(user), passwordHash }));
      if (!existing) await this.throttle.lift(tx, spellingsOf(email)[0]);
      await tx.update(UserEntity, user, { accountId: account.id });
      return this.admission.admit(tx, account);
    });
  }

  private async open(ctx: Context, token: string): Promise<Opened> {
    const reader = this.store.read(ctx);
    const [invitation] = await reader.query<{ id: string; clubId: string; email: string }>(
      sql`SELECT user_id AS id, club_id AS "clubId", email FROM invitation WHERE ${isOpen(token)}`,
    );
    if (!invitation) throw authProblems.badLink();
    const { id, clubId, email } = invitation;
    const club = await reader.get(ClubEntity, clubId);
    const inClub = this.store.read(ctx.in(club));
    const user = await inClub.findOne(UserEntity, { id, email, active: true });
    if (!user || !club.active) throw authProblems.badLink();
    const other = await signingInWith(inClub, email);
    if (other && other.id !== id)
      throw invitationProblems.takenMeanwhile({ name: nameOf(other), email });
    return {
      club,
      user,
      existing: await reader.findOne(AccountEntity, { email: spellingsOf(email) }),
    };
  }
}
