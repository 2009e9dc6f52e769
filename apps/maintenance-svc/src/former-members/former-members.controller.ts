import { Controller } from '@nestjs/common';
import type { PayloadOf } from '@remise/contracts';
import { userAnonymised } from '@remise/contracts/identity/users';
import { OnEvent, Transaction, sql, type Feature } from '@remise/service';

@Controller()
export class FormerMembersController {
  /**
   * Releases, the logbook, completed checklists and a work's steps keep the name: they are the
   * maintenance record. Plain SQL, because the store's own changes would copy the name into the
   * audit trail.
   */
  @OnEvent(userAnonymised, 'replace-names')
  async replaceNames(
    tx: Transaction,
    { userId, accountId, name }: PayloadOf<typeof userAnonymised>,
  ): Promise<void> {
    const inClub = sql`club_id = ${tx.ctx.club.id}`;
    const theirs = sql`${inClub} AND created_by = ${accountId}`;
    await tx.query(
      sql`UPDATE effort SET person_name = ${name} WHERE ${inClub} AND user_id = ${userId}`,
    );
    await tx.query(sql`UPDATE work_note SET author_name = ${name} WHERE ${theirs}`);
    await tx.query(sql`UPDATE work SET reporter_name = ${name} WHERE ${theirs} AND NOT automatic`);
    await tx.query(
      sql`UPDATE checklist SET started_by_name = ${name} WHERE ${theirs} AND completed_at IS NULL`,
    );
    await tx.query(
      sql`UPDATE appointment SET author_name = ${name} WHERE ${inClub} AND author_id = ${accountId}`,
    );
    await tx.query(
      sql`UPDATE appointment_execution SET actor_name = ${name} WHERE ${inClub} AND actor_id = ${accountId}`,
    );
    await tx.query(sql`UPDATE stock_movement SET actor_name = ${name} WHERE ${theirs}`);
  }
}

export const formerMembersFeature: Feature = { controllers: [FormerMembersController] };
