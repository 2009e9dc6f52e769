import { Controller } from '@nestjs/common';
import type { PayloadOf } from '@remise/contracts';
import { userAnonymised } from '@remise/contracts/identity/users';
import { OnEvent, Transaction, sql, type Feature } from '@remise/service';

@Controller()
class FormerMembersController {
  /**
   * Duties and closings hold only the person's id, and so stay. Plain SQL, because the store's own
   * changes would copy what is erased into the audit trail.
   */
  @OnEvent(userAnonymised, 'replace-names')
  async replaceNames(
    tx: Transaction,
    { userId, accountId, name }: PayloadOf<typeof userAnonymised>,
  ): Promise<void> {
    const theirs = sql`club_id = ${tx.ctx.club.id} AND user_id = ${userId}`;
    await tx.query(sql`
      WITH days AS (DELETE FROM availability WHERE ${theirs}),
        offers AS (DELETE FROM duty_offer WHERE ${theirs}),
        notices AS (DELETE FROM roster_notice WHERE ${theirs})
      DELETE FROM calendar_feed WHERE ${theirs}`);

    if (accountId) await tx.query(sql`SELECT rename_actor(${accountId}, ${name})`);
  }
}

export const formerMembersFeature: Feature = { controllers: [FormerMembersController] };
