import { migration } from '@remise/service';

/** For the system page, which looks across all clubs. So these run as the owner. */
export const outgoingJobs = migration(
  9,
  'outgoing-jobs',
  `CREATE INDEX ON mail (updated_at) WHERE status = 'failed';
   CREATE INDEX ON sms (updated_at) WHERE status = 'failed'`,
  `CREATE FUNCTION waiting_jobs() RETURNS bigint LANGUAGE sql STABLE SECURITY DEFINER
     RETURN (SELECT count(*) FROM mail WHERE status = 'queued') + (SELECT count(*) FROM sms WHERE status = 'queued')`,
  `CREATE FUNCTION failed_jobs(since timestamptz)
   RETURNS TABLE (kind text, id uuid, club_id uuid, at timestamptz, title text, cause text)
   LANGUAGE sql STABLE SECURITY DEFINER BEGIN ATOMIC
     SELECT 'mail', id, club_id, updated_at, subject, error FROM mail
     WHERE status = 'failed' AND updated_at > since AND NOT confidential
     UNION ALL
     SELECT 'sms', id, club_id, updated_at, '', error FROM sms WHERE status = 'failed' AND updated_at > since;
   END`,
);
