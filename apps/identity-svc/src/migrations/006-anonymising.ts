import { migration } from '@remise/service';

/** The service may not change the audit trail or see other clubs, so these run as the owner. */
export const anonymising = migration(
  6,
  'anonymising',
  `CREATE FUNCTION blank_audit(records uuid[], actor uuid, label text)
   RETURNS void LANGUAGE sql SECURITY DEFINER BEGIN ATOMIC
     UPDATE audit SET before = NULL, after = NULL WHERE club_id = current_club() AND record_id = ANY(records);
     UPDATE audit SET actor_name = label WHERE club_id = current_club() AND actor_id = actor;
   END`,
  // An account that no club's user has any longer has no reason to keep an address and a name.
  `CREATE FUNCTION close_unused_account(unused uuid)
   RETURNS void LANGUAGE sql SECURITY DEFINER BEGIN ATOMIC
     WITH closed AS (
       UPDATE account SET active = false, email = id || '@invalid', name = '', password_hash = NULL
       WHERE id = unused AND NOT superadmin AND NOT EXISTS (SELECT FROM club_user WHERE account_id = unused)
       RETURNING id),
     sessions AS (DELETE FROM session USING closed WHERE account_id = closed.id),
     links AS (DELETE FROM account_link USING closed WHERE account_id = closed.id),
     codes AS (DELETE FROM totp USING closed WHERE account_id = closed.id),
     identities AS (DELETE FROM external_identity USING closed WHERE account_id = closed.id)
     UPDATE audit SET before = NULL, after = NULL, actor_name = CASE WHEN actor_id = unused THEN '' ELSE actor_name END
     FROM closed
     WHERE record_id = closed.id OR entity = 'external_identity' AND actor_id = closed.id;
   END`,
);
