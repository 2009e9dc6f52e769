import { migration } from '@remise/service';

/** For the system page, which looks across all clubs. So this runs as the owner. */
export const failedJobs = migration(
  9,
  'failed-jobs',
  `CREATE INDEX ON appointment_execution (executed_at) WHERE outcome = 'failed'`,
  `CREATE FUNCTION failed_jobs(since timestamptz, language text)
   RETURNS TABLE (kind text, id uuid, club_id uuid, at timestamptz, title text, cause text)
   LANGUAGE sql STABLE SECURITY DEFINER BEGIN ATOMIC
     SELECT 'appointment', id, club_id, executed_at, title, result ->> language FROM appointment_execution
     WHERE outcome = 'failed' AND executed_at > since;
   END`,
);
