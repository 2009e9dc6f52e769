import { migration } from '@remise/service';

export const memberCounts = migration(
  10,
  'member-counts',
  // The SuperAdmin's view of all clubs looks across them. It runs as the owner, and gives only counts.
  `CREATE FUNCTION member_counts(club uuid, OUT members bigint, OUT accounts bigint)
   LANGUAGE sql STABLE SECURITY DEFINER BEGIN ATOMIC
     SELECT count(*), count(account_id) FROM club_user WHERE club_id = club AND active;
   END`,
);
