import { migration } from './migration';

/** What anonymising needs in every schema, and a service's own role may not do. */
export const ERASURE = migration(
  0,
  'erasure',
  `CREATE FUNCTION rewrite_audit(entries jsonb) RETURNS void LANGUAGE sql SECURITY DEFINER
     BEGIN ATOMIC
       UPDATE audit SET before = entry.before, after = entry.after
       FROM jsonb_to_recordset(entries) AS entry (id bigint, before jsonb, after jsonb)
       WHERE audit.club_id = current_club() AND audit.id = entry.id;
     END`,
  `CREATE FUNCTION replace_actor(account uuid, until timestamptz, stand_in uuid, label text)
     RETURNS void LANGUAGE sql SECURITY DEFINER
     BEGIN ATOMIC
       UPDATE audit SET actor_id = stand_in, actor_name = label
       WHERE club_id = current_club() AND actor_id = account AND at <= until;
     END`,
  // Equal files are stored once for all clubs, so this looks across them. It gives only checksums.
  `CREATE FUNCTION files_in_use(files text[]) RETURNS SETOF text
     LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path FROM CURRENT AS $$
     DECLARE place record;
     BEGIN
       FOR place IN
         SELECT table_name, column_name FROM information_schema.columns
         WHERE table_schema = current_schema() AND table_name <> 'audit'
           AND (udt_name = 'jsonb' OR column_name = 'sha256')
       LOOP
         RETURN QUERY EXECUTE format(
           'SELECT DISTINCT found[1] FROM %I t, regexp_matches(t.%I::text, ''[0-9a-f]{64}'', ''g'') found
            WHERE found[1] = ANY($1) AND %s',
           place.table_name, place.column_name,
           CASE place.table_name WHEN 'outbox' THEN 't.published_at IS NULL' ELSE 'true' END)
           USING files;
       END LOOP;
     END $$`,
);

/** An account can be one user's after another's, also within a club. */
export const SHARED_ACCOUNTS = migration(
  0,
  'shared-accounts',
  'DROP FUNCTION replace_actor',
  `CREATE FUNCTION replace_actor(
     account uuid, until timestamptz, as_others tstzmultirange, stand_in uuid, label text)
     RETURNS void LANGUAGE sql SECURITY DEFINER
     BEGIN ATOMIC
       UPDATE audit SET actor_id = stand_in, actor_name = label
       WHERE club_id = current_club() AND actor_id = account AND at <= until AND NOT at <@ as_others;
     END`,
);
