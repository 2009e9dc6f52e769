import { Controller } from '@nestjs/common';
import type { PayloadOf } from '@remise/contracts';
import { userAnonymised } from '@remise/contracts/identity/users';
import { OnEvent, Transaction, raw, sql, type Feature } from '@remise/service';

@Controller()
export class FormerMembersController {
  /** Plain SQL, because the store's own changes would copy the name into the audit trail. */
  @OnEvent(userAnonymised, 'replace-names')
  async replaceNames(
    tx: Transaction,
    { accountId, name }: PayloadOf<typeof userAnonymised>,
  ): Promise<void> {
    for (const table of ['post', 'item_version']) {
      await tx.query(
        sql`UPDATE ${raw(table)} SET author_name = ${name} WHERE club_id = ${tx.ctx.club.id} AND created_by = ${accountId}`,
      );
    }
  }
}

export const formerMembersFeature: Feature = { controllers: [FormerMembersController] };
