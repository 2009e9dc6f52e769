import { migration, sortByValue } from '@remise/service';

export const search = migration(
  7,
  'search',
  'ALTER TABLE item DROP heading, DROP words',
  sortByValue('item', 'title', 'code', 'location'),
  sortByValue('folder', 'name'),
  sortByValue('attachment', 'name'),
  sortByValue('print_template', 'name'),
  sortByValue('saved_view', 'name'),
  sortByValue('item_version', 'name'),
  sortByValue('post', 'title'),
  sortByValue('association_post', 'title'),
  // As before, and a word that was divided at the end of a line is whole again.
  `CREATE OR REPLACE FUNCTION searchable(VARIADIC parts text[]) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
     RETURN ' ' || btrim(regexp_replace(
       fold(regexp_replace(array_to_string(parts, ' '), '([[:alpha:]]{2})(?:[-\\u2010\\u00ac]\\s+|\\u00ad\\s*)([[:alpha:]]{2})', '\\1\\2', 'g')),
       '[^[:alnum:]/]+', ' ', 'g')) || ' '`,
  // 1910-11 was read as a month, and is a range of years like 1930-35.
  `UPDATE item SET first_day = make_date(left(dating, 4)::int, 1, 1),
     last_day = make_date((left(dating, 2) || right(dating, 2))::int, 12, 31)
   WHERE dating ~ '^\\d{4}-(0[1-9]|1[0-2])$' AND right(dating, 2) > substr(dating, 3, 2)`,
  `ALTER TABLE item
     ADD heading text GENERATED ALWAYS AS (searchable(VARIADIC ARRAY[title, code] || tags)) STORED,
     ADD words text GENERATED ALWAYS AS (searchable(VARIADIC ARRAY[title, code] || tags ||
       ARRAY[description, dating, provenance, location, rights_holder, file ->> 'name', content])) STORED`,
  `CREATE INDEX item_words ON item USING gin (club_id, words public.gin_trgm_ops);
   CREATE INDEX item_links ON item USING gin ((vehicle_ids || place_ids)) WHERE vehicle_ids || place_ids <> '{}';
   CREATE INDEX item_period ON item (club_id, first_day, last_day)`,
  'DROP FUNCTION items_matching',
  'ALTER TYPE item_match ADD ATTRIBUTE created_by uuid',
  // It runs as the owner and keeps to the current club by itself, because under row-level security
  // PostgreSQL will not use the trigram index. `links` holds the ids and names of vehicles and places.
  `CREATE FUNCTION items_matching(query text, links jsonb) RETURNS SETOF item_match
   LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path FROM CURRENT SET enable_seqscan = off AS $$
   DECLARE
     phrase text := btrim(searchable(query));
     tests text;
     points text;
   BEGIN
     SELECT string_agg('(' || concat_ws(' OR ', format('words LIKE %L', pattern), linked, dated) || ')', ' AND '),
            string_agg(concat_ws(' + ',
              format('4 * (heading LIKE %L)::int + 2 * (heading LIKE %L)::int', pattern, '% ' || word || ' %'),
              '3 * (' || linked || ')::int',
              'coalesce(2 * (' || dated || ' AND last_day - first_day < 4100)::int, 0)'), ' + ')
       INTO tests, points
       FROM unnest((string_to_array(phrase, ' '))[1:8]) word,
            -- A word of one or two letters would occur in everything, so it must stand alone.
            format(CASE WHEN length(word) < 3 THEN '%% %s %%' ELSE '%%%s%%' END, word) pattern,
            LATERAL (SELECT 'vehicle_ids || place_ids <> ''{}'' AND (vehicle_ids || place_ids) && ' || quote_literal(array_agg(id)) AS linked
              FROM jsonb_to_recordset(links) link (id uuid, name text) WHERE searchable(name) LIKE pattern) named,
            LATERAL (SELECT CASE WHEN word ~ '^[12]\\d\\d(\\d|0(er|s))$' THEN format('first_day <= %L AND last_day >= %L',
              make_date(left(word, 4)::int + CASE WHEN length(word) > 4 THEN 9 ELSE 0 END, 12, 31),
              make_date(left(word, 4)::int, 1, 1)) END AS dated) period;
     IF tests IS NULL THEN RETURN; END IF;
     RETURN QUERY EXECUTE format(
       'SELECT id, active, kind, tags, vehicle_ids, place_ids, parent_id, first_day, last_day, title, created_at,
          %s + 8 * (heading LIKE %L)::int + (words LIKE %L)::int, created_by
        FROM item WHERE club_id = %L AND %s',
       points, '%' || phrase || '%', '% ' || phrase || ' %', current_club(), tests);
   END $$`,
  'ALTER TABLE item_version ADD public_copy jsonb',
);
