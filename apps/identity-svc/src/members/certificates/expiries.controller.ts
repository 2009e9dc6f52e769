import { Controller } from '@nestjs/common';
import type { InputOf, OutputOf } from '@remise/contracts';
import { expiries } from '@remise/contracts/identity/expiries';
import { Context, Handles, Store, sql } from '@remise/service';
import { withinReach } from '../users/reach';

const MAX_ROWS = 1000;

@Controller()
export class ExpiriesController {
  constructor(private readonly store: Store) {}

  @Handles(expiries.certificates)
  certificates(
    ctx: Context,
    { from, to }: InputOf<typeof expiries.certificates>,
  ): Promise<OutputOf<typeof expiries.certificates>> {
    const ownId = ctx.can('account.certificates:view') ? ctx.actor.userId : null;
    return this.store.read(ctx).query(sql`
      SELECT k.name AS "typeName", u.first_name || ' ' || u.last_name AS "userName", max(t.expires_on) AS "expiresOn"
      FROM certificate t JOIN club_user u ON u.id = t.user_id JOIN certificate_type k ON k.id = t.type_id
      WHERE t.club_id = ${ctx.club.id} AND t.active AND u.active AND k.active
        AND (${ctx.can('users.certificates:view')} OR u.id = ${ownId}) AND ${withinReach(ctx, sql`u.id`)}
      GROUP BY u.id, k.id
      HAVING bool_and(t.expires_on IS NOT NULL) AND max(t.expires_on) BETWEEN ${from} AND ${to}
      ORDER BY 3, 2 LIMIT ${MAX_ROWS}`);
  }
}
