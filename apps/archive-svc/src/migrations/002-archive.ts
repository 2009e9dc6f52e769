import { clubTable, foreignKey, migration, uniqueText } from '@remise/service';

export const archive = migration(
  2,
  'archive',
  'CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public',
  'CREATE EXTENSION IF NOT EXISTS btree_gin SCHEMA public',
  clubTable('folder', 'name text NOT NULL, parent_id uuid'),
  foreignKey('folder', 'parent_id', 'folder'),
  `CREATE UNIQUE INDEX folder__name ON folder (club_id, parent_id, lower(name)) NULLS NOT DISTINCT WHERE active`,
  // Folded words with one space around each. A slash stays, for type names such as Ae 6/6.
  `CREATE FUNCTION searchable(VARIADIC parts text[]) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
     RETURN ' ' || btrim(regexp_replace(fold(array_to_string(parts, ' ')), '[^[:alnum:]/]+', ' ', 'g')) || ' '`,
  clubTable(
    'item',
    `title text NOT NULL,
     code text NOT NULL DEFAULT '',
     level text NOT NULL DEFAULT 'item',
     kind text NOT NULL DEFAULT 'document',
     dating text NOT NULL DEFAULT '',
     first_day date,
     last_day date,
     extent text NOT NULL DEFAULT '',
     provenance text NOT NULL DEFAULT '',
     description text NOT NULL DEFAULT '',
     tags text[] NOT NULL DEFAULT '{}',
     location text NOT NULL DEFAULT '',
     rights_holder text NOT NULL DEFAULT '',
     parent_id uuid,
     vehicle_ids uuid[] NOT NULL DEFAULT '{}',
     place_ids uuid[] NOT NULL DEFAULT '{}',
     folder_id uuid,
     valid_from date,
     valid_until date,
     published boolean NOT NULL DEFAULT false,
     file jsonb,
     text_state text NOT NULL DEFAULT 'none',
     content text NOT NULL DEFAULT '',
     heading text GENERATED ALWAYS AS (searchable(VARIADIC ARRAY[title, code] || tags)) STORED,
     words text GENERATED ALWAYS AS (searchable(VARIADIC
       ARRAY[title, code] || tags || ARRAY[description, provenance, location, rights_holder, file ->> 'name', content])) STORED`,
  ),
  foreignKey('item', 'parent_id', 'item'),
  foreignKey('item', 'folder_id', 'folder'),
  uniqueText('item', 'code'),
  `CREATE INDEX ON item (club_id, created_at, id);
   CREATE INDEX ON item (club_id) WHERE published;
   CREATE INDEX item_words ON item USING gin (club_id, words public.gin_trgm_ops)`,
  `CREATE TYPE item_match AS (
     id uuid, active boolean, kind text, tags text[], vehicle_ids uuid[], place_ids uuid[], parent_id uuid,
     first_day date, last_day date, title text, created_at timestamptz, score integer)`,
  // Under row-level security PostgreSQL will not use the trigram index, because LIKE is not
  // leakproof. So this runs as the owner, and keeps to the current club by itself.
  `CREATE FUNCTION items_matching(query text) RETURNS SETOF item_match
   LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path FROM CURRENT SET enable_seqscan = off AS $$
   DECLARE
     phrase text := btrim(searchable(query));
     tests text;
     points text;
   BEGIN
     -- A word of one or two letters would occur in everything, so it must stand alone.
     SELECT string_agg(format('words LIKE %L', pattern), ' AND '),
            string_agg(format('4 * (heading LIKE %L)::int + 2 * (heading LIKE %L)::int', pattern, '% ' || word || ' %'), ' + ')
       INTO tests, points
       FROM unnest((string_to_array(phrase, ' '))[1:8]) word,
            format(CASE WHEN length(word) < 3 THEN '%% %s %%' ELSE '%%%s%%' END, word) pattern;
     IF tests IS NULL THEN RETURN; END IF;
     RETURN QUERY EXECUTE format(
       'SELECT id, active, kind, tags, vehicle_ids, place_ids, parent_id, first_day, last_day, title, created_at,
          %s + 8 * (heading LIKE %L)::int + (words LIKE %L)::int
        FROM item WHERE club_id = %L AND %s',
       points, '%' || phrase || '%', '% ' || phrase || ' %', current_club(), tests);
   END $$`,
  clubTable(
    'item_version',
    `item_id uuid NOT NULL,
     number integer NOT NULL,
     comment text NOT NULL DEFAULT '',
     author_name text NOT NULL,
     name text NOT NULL,
     media_type text NOT NULL,
     size bigint NOT NULL,
     sha256 text NOT NULL,
     thumbnail jsonb,
     preview jsonb,
     UNIQUE (item_id, number)`,
  ),
  foreignKey('item_version', 'item_id', 'item'),
  'CREATE INDEX ON item_version (club_id, sha256)',
  // The worker serves all clubs, so this holds only what it needs to enter one.
  `CREATE TABLE extraction_job (
     item_id uuid PRIMARY KEY REFERENCES item,
     token uuid NOT NULL DEFAULT gen_random_uuid(),
     club jsonb NOT NULL,
     attempts integer NOT NULL DEFAULT 0,
     due_at timestamptz NOT NULL DEFAULT clock_timestamp()
   )`,
);
