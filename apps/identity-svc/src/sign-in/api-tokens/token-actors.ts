import { Injectable } from '@nestjs/common';
import { PAGES, Rights, SUPERADMIN, maskOf, ungrantable, type Role } from '@remise/authz';
import { ANONYMOUS, accessProblems, dayOf, type Actor } from '@remise/contracts';
import { digest } from '@remise/runtime';
import { Store, sql, type Context, type Reader } from '@remise/service';
import { AccountEntity } from '../auth/account.entity';
import { ClubEntity } from '../../clubs/clubs/club.entity';
import { Matrices } from '../../clubs/roles/matrices';
import { UserEntity } from '../../members/users/user.entity';
import { ApiTokenEntity } from './api-token.entity';
import { tokenName } from '../../clubs/names/token-name';

const NOTE_USE_AFTER_MS = 60_000;

async function issuerRoles(reader: Reader, accountId: string | null): Promise<Role[]> {
  if (!accountId) return [];
  if (await reader.findOne(AccountEntity, { id: accountId, superadmin: true })) return [SUPERADMIN];
  return (await reader.findOne(UserEntity, { accountId, active: true }))?.roles ?? [];
}

/** Establishes what the holder of an API token may do. */
@Injectable()
export class TokenActors {
  constructor(
    private readonly store: Store,
    private readonly matrices: Matrices,
  ) {}

  /** Outside its club's routes a token is unknown, so it never reaches its issuer's account. */
  async resolve(ctx: Context, secret: string, slug: string | undefined): Promise<Actor> {
    const club = await this.store.read(ctx).findOne(ClubEntity, { slug: slug ?? '', active: true });
    if (!club) throw accessProblems.signInRequired();
    const reader = this.store.read(ctx.in(club));
    const token = await reader.findOne(
      ApiTokenEntity,
      sql`t.token_digest = ${digest(secret)} AND t.active AND t.expires_on >= ${dayOf(new Date(), club.timeZone)}`,
    );
    if (!token) throw accessProblems.signInRequired();
    const matrices = await this.matrices.of(reader);
    const issuer = matrices.grantor(await issuerRoles(reader, token.createdBy));
    if (ungrantable(issuer, token.roles).length > 0) throw accessProblems.signInRequired();
    if (!token.usedAt || Date.parse(token.usedAt) < Date.now() - NOTE_USE_AFTER_MS)
      await this.store.writeUnaudited(
        reader.ctx,
        sql`UPDATE api_token SET used_at = now() WHERE id = ${token.id}`,
      );

    const ofRoles = matrices.club.matrix.rightsOf(token.roles);
    // A token is no person, and has no account pages.
    const rights = new Rights((page) =>
      PAGES[page].scope === 'own' ? 0 : maskOf(ofRoles.mark(page)),
    );
    return {
      ...ANONYMOUS,
      accountId: token.id,
      name: tokenName(token),
      club,
      ...matrices.grantor(token.roles),
      rights: rights.encode(),
    };
  }
}
