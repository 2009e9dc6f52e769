import { Controller } from '@nestjs/common';
import { CLUB_ADMIN, SHEET_ROLES, mayGrant } from '@remise/authz';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { apiTokens, type ApiToken, type IssuedToken } from '@remise/contracts/identity/api-tokens';
import { Context, Handles, Store, sql } from '@remise/service';
import { ApiTokenEntity } from './api-token.entity';
import { ApiTokensService } from './api-tokens.service';

@Controller()
export class ApiTokensController {
  constructor(
    private readonly store: Store,
    private readonly tokens: ApiTokensService,
  ) {}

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
    return this.tokens.create(ctx, input);
  }

  @Handles(apiTokens.revoke)
  revoke(ctx: Context, target: ById): Promise<ApiToken> {
    return this.tokens.revoke(ctx, target);
  }
}
