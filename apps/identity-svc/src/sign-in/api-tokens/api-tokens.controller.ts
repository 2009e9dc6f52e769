import { Controller } from '@nestjs/common';
import { CLUB_ADMIN, SHEET_ROLES, mayGrant } from '@remise/authz';
import {
  addToDay,
  formatDay,
  type ById,
  type InputOf,
  type ListQuery,
  type Page,
} from '@remise/contracts';
import {
  API_TOKEN_PREFIX,
  apiTokenProblems,
  apiTokens,
} from '@remise/contracts/identity/api-tokens';
import type { ApiToken, IssuedToken } from '@remise/contracts/identity/api-tokens';
import { digest, randomToken } from '@remise/runtime';
import { Context, Handles, Store, sql } from '@remise/service';
import { grantedRoles, requireGrantable } from '../../members/users/user-guards';
import { ApiTokenEntity } from './api-token.entity';

const LONGEST_LIFE = { years: 5 };

@Controller()
export class ApiTokensController {
  constructor(private readonly store: Store) {}

  @Handles(apiTokens.list)
  list(ctx: Context, query: ListQuery): Promise<Page<ApiToken>> {
    const grantable = [...SHEET_ROLES, ...ctx.actor.roles].filter((role) =>
      mayGrant(ctx.actor, role),
    );
    return this.store.read(ctx).list(ApiTokenEntity, query, {
      search: ['name', 'issuerName'],
      // An admin may grant the club's own roles too, and so sees every token.
      where: grantable.includes(CLUB_ADMIN) ? {} : sql`t.roles <@ ${grantable}::integer[]`,
    });
  }

  @Handles(apiTokens.create)
  create(ctx: Context, input: InputOf<typeof apiTokens.create>): Promise<IssuedToken> {
    // Else a token could outlive its own expiry or revocation.
    if (!ctx.actor.sessionId) throw apiTokenProblems.needsPerson();
    const { name, expiresOn = addToDay(ctx.today, { years: 1 }) } = input;
    const latest = addToDay(ctx.today, LONGEST_LIFE);
    return this.store.write(ctx, async (tx) => {
      const roles = await grantedRoles(tx, input.roles);
      if (expiresOn < ctx.today || expiresOn > latest)
        throw apiTokenProblems.badExpiry({ latest: formatDay(latest) }).at('expiresOn');
      const token = API_TOKEN_PREFIX + randomToken();
      const values = {
        name,
        roles,
        expiresOn,
        issuerName: ctx.actor.name,
        tokenDigest: digest(token),
      };
      return { ...(await tx.insert(ApiTokenEntity, values)), token };
    });
  }

  @Handles(apiTokens.revoke)
  revoke(ctx: Context, { id }: ById): Promise<ApiToken> {
    return this.store.write(ctx, async (tx) => {
      requireGrantable(ctx, (await tx.get(ApiTokenEntity, id)).roles);
      return tx.deactivate(ApiTokenEntity, id);
    });
  }
}
