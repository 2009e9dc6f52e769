import { migration } from './migration';

/**
 * A record's history includes its parts, whose entries name it in a field. Under row-level security
 * PostgreSQL would not use the index for that, so the function keeps to the current club by itself.
 */
export const AUDIT_PARTS = migration(
  0,
  'audit-parts',
  `CREATE FUNCTION ids_in(fields jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE PARALLEL SAFE
     RETURN jsonb_path_query_array(fields, '$.* ? (@ like_regex "^[0-9a-f]{8}-[0-9a-f-]{27}$")')`,
  `CREATE INDEX audit_ids ON audit USING gin (ids_in(after) jsonb_path_ops) WITH (gin_pending_list_limit = 512);
   CREATE INDEX audit_entity ON audit (club_id, entity)`,
  `CREATE FUNCTION entries_naming(record uuid) RETURNS TABLE (entity text, record_id uuid, after jsonb)
     LANGUAGE sql STABLE SECURITY DEFINER SET enable_seqscan = off
     BEGIN ATOMIC
       SELECT entity, record_id, after FROM audit
       WHERE ids_in(after) @> jsonb_build_array(record) AND (club_id = current_club()) IS true;
     END`,
);
