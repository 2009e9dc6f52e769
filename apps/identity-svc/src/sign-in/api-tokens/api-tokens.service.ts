import { Injectable } from '@nestjs/common';
import { addToDay, formatDay, type ById, type InputOf } from '@remise/contracts';
import {
  API_TOKEN_PREFIX,
  apiTokenProblems,
  apiTokens,
} from '@remise/contracts/identity/api-tokens';
import type { ApiToken, IssuedToken } from '@remise/contracts/identity/api-tokens';
import { digest, randomToken } from '@remise/runtime';
import { Context, Store } from '@remise/service';
import { grantedRoles, requireGrantable } from '../../members/users/user-guards';
import { ApiTokenEntity } from './api-token.entity';

const LONGEST_LIFE = { years: 5 };

/** Issues and revokes tokens, for roles that the actor may grant. */
@Injectable()
export class ApiTokensService {
  constructor(private readonly store: Store) {}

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

  revoke(ctx: Context, { id }: ById): Promise<ApiToken> {
    return this.store.write(ctx, async (tx) => {
      requireGrantable(ctx, (await tx.get(ApiTokenEntity, id)).roles);
      return tx.deactivate(ApiTokenEntity, id);
    });
  }
}
