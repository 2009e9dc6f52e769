import { migration } from '@remise/service';

/** The functions look across clubs, so they run as the owner. */
export const linksAndExpiries = migration(
  13,
  'links-and-expiries',
  'ALTER TABLE certificate ADD expiry_typed boolean',
  'CREATE INDEX ON mail (club_id, user_id, created_at) WHERE confidential',
  `CREATE FUNCTION link_is_open(digest text) RETURNS boolean LANGUAGE sql STABLE SECURITY DEFINER
     RETURN EXISTS (SELECT FROM account_link WHERE token_digest = digest AND expires_at > now())
       OR EXISTS (SELECT FROM invitation JOIN club_user u ON u.id = user_id
         WHERE token_digest = digest AND expires_at > now() AND u.active AND u.email = invitation.email)`,
  `CREATE FUNCTION accounts_reached_at(addresses text[]) RETURNS SETOF uuid
     LANGUAGE sql STABLE SECURITY DEFINER
     BEGIN ATOMIC
       SELECT account_id FROM club_user WHERE email = ANY(addresses) AND active AND account_id IS NOT NULL;
     END`,
  'DROP FUNCTION failed_jobs',
  `CREATE FUNCTION failed_jobs(since timestamptz)
     RETURNS TABLE (kind text, id uuid, club_id uuid, at timestamptz, title text, cause text, final boolean)
     LANGUAGE sql STABLE SECURITY DEFINER
     BEGIN ATOMIC
       SELECT 'mail', id, club_id, updated_at, subject, error, confidential FROM mail
         WHERE status = 'failed' AND updated_at > since
       UNION ALL
       SELECT 'sms', id, club_id, updated_at, '', error, false FROM sms
         WHERE status = 'failed' AND updated_at > since;
     END`,
);
