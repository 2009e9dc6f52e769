import { defineTexts } from '@remise/contracts';
import { userAnonymised } from '@remise/contracts/identity/users';
import { sql, type Transaction } from '@remise/service';
import type { UserEntity } from './user.entity';

const STAND_IN = defineTexts({
  first: { de: 'Ehemaliges', en: 'Former', fr: 'Ancien' },
  last: { de: 'Mitglied', en: 'member', fr: 'membre' },
});

/**
 * Erases what this service knows about a person. The record and its id stay, so hours and duties
 * still add up. Plain SQL, because the store's own changes would copy the data into the audit trail.
 */
export async function anonymise(tx: Transaction, { id, accountId }: UserEntity): Promise<void> {
  const { club, actor, envelope, call } = tx.ctx;
  const firstName = STAND_IN.first[club.language];
  const lastName = `${STAND_IN.last[club.language]} ${id.slice(0, 4).toUpperCase()}`;
  const name = `${firstName} ${lastName}`;
  const theirs = sql`club_id = ${club.id} AND user_id = ${id}`;

  await tx.query(sql`
    UPDATE club_user SET first_name = ${firstName}, last_name = ${lastName}, email = '', street = '',
      postcode = '', town = '', country = '', phone = '', mobile = '', emergency_contact = '',
      born_on = NULL, member_number = '', joined_on = NULL, named_in_public = false, account_id = NULL,
      function_ids = '{}', anonymised = true, version = version + 1, updated_at = now()
    WHERE club_id = ${club.id} AND id = ${id}`);
  const erased = await tx.query<{ id: string }>(sql`
    WITH documents AS (DELETE FROM id_document WHERE ${theirs} RETURNING id),
      certificates AS (DELETE FROM certificate WHERE ${theirs} RETURNING id),
      mails AS (DELETE FROM mail WHERE ${theirs}),
      invitations AS (DELETE FROM invitation WHERE ${theirs})
    SELECT id FROM documents UNION ALL SELECT id FROM certificates`);
  await tx.query(
    sql`UPDATE api_token SET issuer_name = ${name} WHERE club_id = ${club.id} AND created_by = ${accountId}`,
  );
  await tx.query(
    sql`UPDATE matrix_revision SET actor_name = ${name} WHERE club_id = ${club.id} AND created_by = ${accountId}`,
  );
  const records = [id, ...erased.map((record) => record.id)];
  await tx.query(
    sql`SELECT blank_audit(${records}, ${accountId}, ${name}), close_unused_account(${accountId})`,
  );
  await tx.query(sql`
    INSERT INTO audit (actor_id, actor_name, operation, request_id, entity, record_id, action, after)
    VALUES (${actor.accountId}, ${actor.name}, ${call?.id ?? ''}, ${envelope.requestId}, 'club_user', ${id},
      'update', '{"anonymised": true}')`);
  tx.emit(userAnonymised, { userId: id, accountId, name });
}
