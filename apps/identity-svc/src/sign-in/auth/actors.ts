import { Injectable } from '@nestjs/common';
import { CLUB_ADMIN, Matrix, SUPERADMIN } from '@remise/authz';
import { ANONYMOUS, accessProblems, type Actor, type InputOf } from '@remise/contracts';
import { API_TOKEN_PREFIX } from '@remise/contracts/identity/api-tokens';
import type { authCalls } from '@remise/contracts/identity/auth';
import { Context, Store, sql, type Reader } from '@remise/service';
import { inForce } from '../../clubs/terms/terms-in-force';
import { nameOf } from '../../clubs/names/user-names';
import { TokenActors } from '../api-tokens/token-actors';
import { ClubEntity } from '../../clubs/clubs/club.entity';
import { noteVisit } from '../../clubs/clubs/visits';
import { Matrices } from '../../clubs/roles/matrices';
import { type UserEntity } from '../../members/users/user.entity';
import { Sessions, type Session } from './sessions';

type Member = Pick<UserEntity, 'id' | 'firstName' | 'lastName' | 'roles'> & { owesTerms: boolean };

async function memberOf(reader: Reader, accountId: string): Promise<Member | undefined> {
  const { id } = reader.ctx.club;
  const [member] = await reader.query<Member>(sql`
    SELECT id, first_name AS "firstName", last_name AS "lastName", roles,
      EXISTS (SELECT FROM terms t WHERE ${inForce(id)} AND NOT EXISTS (
        SELECT FROM acceptance WHERE club_id = t.club_id AND terms_id = t.id AND user_id = member.id
      )) AS "owesTerms"
    FROM club_user member WHERE club_id = ${id} AND account_id = ${accountId} AND active`);
  return member;
}

/** What a user must do before they can work in the club, if anything. */
function dutyOf(club: ClubEntity, user: Member, session: Session): Actor['hold'] {
  if (user.owesTerms) return 'terms';
  return club.adminsNeedTotp && user.roles.includes(CLUB_ADMIN) && !session.hasTotp
    ? 'totp'
    : undefined;
}

/** Establishes who is behind a request, and what they may do in the club that it names. */
@Injectable()
export class Actors {
  constructor(
    private readonly store: Store,
    private readonly sessions: Sessions,
    private readonly matrices: Matrices,
    private readonly tokens: TokenActors,
  ) {}

  async resolve(
    ctx: Context,
    { token, club: slug }: InputOf<typeof authCalls.resolve>,
  ): Promise<Actor> {
    if (token === undefined)
      return { ...ANONYMOUS, club: slug === undefined ? null : await this.club(ctx, slug) };
    if (token.startsWith(API_TOKEN_PREFIX)) return this.tokens.resolve(ctx, token, slug);

    const session = await this.sessions.find(ctx, token);
    if (!session) throw accessProblems.signInRequired();
    const { id: sessionId, accountId, name, superadmin } = session;
    const roles = superadmin ? [SUPERADMIN] : [];
    const rights = Matrix.standard.rightsOf(roles).encode();
    const actor = { ...ANONYMOUS, accountId, sessionId, name, roles, rights };
    if (slug === undefined) return actor;
    return this.inClub(
      new Context({ ...ctx.envelope, actor }),
      session,
      await this.club(ctx, slug),
    );
  }

  private async inClub(outside: Context, session: Session, club: ClubEntity): Promise<Actor> {
    const ctx = outside.in(club);
    const reader = this.store.read(ctx);
    const [user, matrices] = await Promise.all([
      memberOf(reader, session.accountId),
      this.matrices.of(reader),
    ]);
    if (!user && !session.superadmin) throw accessProblems.noSuchClub();
    if (!user) await noteVisit(this.store, ctx, session.id);

    const { matrix } = matrices.club;
    const own = [...ctx.actor.roles, ...(user?.roles ?? [])];
    const duty = user && dutyOf(club, user, session);
    const viewed =
      session.viewAs?.clubId === club.id && !duty && matrix.rightsOf(own).can('roles', 'view')
        ? session.viewAs.role
        : undefined;
    const roles = viewed ? [viewed] : own;
    return {
      ...ctx.actor,
      ...(user && { userId: user.id, name: nameOf(user) }),
      ...matrices.grantor(roles),
      rights: matrix.rightsOf(roles).encode(),
      hold: viewed ? 'view-as' : duty,
    };
  }

  private async club(ctx: Context, slug: string): Promise<ClubEntity> {
    const club = await this.store.read(ctx).findOne(ClubEntity, { slug, active: true });
    if (!club) throw accessProblems.noSuchClub();
    return club;
  }
}
