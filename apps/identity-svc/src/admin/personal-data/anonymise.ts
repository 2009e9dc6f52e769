import { defineTexts } from '@remise/contracts';
import { userAnonymised } from '@remise/contracts/identity/users';
import { sql, type Transaction } from '@remise/service';
import { auditInactive } from '../../members/users/audit-inactive';
import type { UserEntity } from '../../members/users/user.entity';

const STAND_IN = defineTexts({
  first: { de: 'Ehemaliges', en: 'Former', fr: 'Ancien' },
  last: { de: 'Mitglied', en: 'member', fr: 'membre' },
});

/**
 * Empties a person's own record. It stays with its id, so hours and duties still add up. Plain SQL,
 * because the store's own changes would copy the data into the audit trail.
 */
export async function anonymise(
  tx: Transaction,
  { id, accountId }: UserEntity,
  accounts: readonly string[],
): Promise<void> {
  const { club } = tx.ctx;
  const firstName = STAND_IN.first[club.language];
  const lastName = `${STAND_IN.last[club.language]} ${id.slice(0, 4).toUpperCase()}`;

  await tx.query(sql`
    UPDATE club_user SET first_name = ${firstName}, last_name = ${lastName}, email = '', street = '', postcode = '',
      town = '', country = '', phone = '', mobile = '', emergency_contact = '', born_on = NULL, member_number = '',
      joined_on = NULL, named_in_public = false, account_id = NULL, function_ids = '{}', anonymised = true,
      version = version + 1, updated_at = now()
    WHERE club_id = ${club.id} AND id = ${id}`);
  await tx.query(sql`DELETE FROM invitation WHERE club_id = ${club.id} AND user_id = ${id}`);
  await tx.query(sql`SELECT blank_audit(${[id, ...accounts]}, NULL, '')`);
  await tx.query(sql`SELECT close_unused_account(unnest(${accounts}::uuid[]))`);
  await tx.query(sql`SELECT forget_closed_accounts()`);
  await auditInactive(tx, id, null, { anonymised: true });
  tx.emit(userAnonymised, {
    userId: id,
    accountId,
    name: `${firstName} ${lastName}`,
    queued: true,
  });
}
