import { migration } from '@remise/service';

/** A finding about a person, in each language: the name comes first, or stands between these. */
const AFTER_A_NAME = `ist deaktiviert|is inactive|hat die Funktion|does not have the function|n’a pas la fonction|fehlt der Nachweis|lacks the certificate|ist am \\S+ nicht als|is not qualified as|n’a pas la qualification|hat zur selben Zeit|has a duty on|a un service pour`;
const AROUND_A_NAME = `(La fiche de|Il manque à|» von|” of|» de) .+ (est désactivée|l’attestation|gilt nur bis|is valid only until|n’est valable)`;

export const namesAndClosings = migration(
  3,
  'names-and-closings',
  // Null in a closing that is stored already: all of its figures then count as typed.
  'ALTER TABLE closing ADD typed jsonb',
  `CREATE FUNCTION pg_temp.nameless(entry jsonb) RETURNS jsonb LANGUAGE sql RETURN entry
     || CASE WHEN jsonb_typeof(entry -> 'crew') = 'array' THEN jsonb_build_object('crew', (
          SELECT coalesce(jsonb_agg(line - 'userName' ORDER BY n), '[]')
          FROM jsonb_array_elements(entry -> 'crew') WITH ORDINALITY AS lines (line, n))) ELSE '{}' END
     || CASE WHEN jsonb_typeof(entry -> 'overriddenFindings') = 'array' THEN jsonb_build_object('overriddenFindings', (
          SELECT coalesce(jsonb_agg(regexp_replace(regexp_replace(
            finding, '^.+ (${AFTER_A_NAME})', '… \\1'), '${AROUND_A_NAME}', '\\1 … \\2') ORDER BY n), '[]')
          FROM jsonb_array_elements_text(entry -> 'overriddenFindings') WITH ORDINALITY AS findings (finding, n))) ELSE '{}' END`,
  `UPDATE closing SET crew = pg_temp.nameless(jsonb_build_object('crew', crew)) -> 'crew'`,
  `UPDATE run SET overridden_findings = ARRAY(SELECT jsonb_array_elements_text(
     pg_temp.nameless(jsonb_build_object('overriddenFindings', overridden_findings)) -> 'overriddenFindings'))
   WHERE overridden_findings <> '{}'`,
  `UPDATE audit SET before = pg_temp.nameless(before), after = pg_temp.nameless(after)
   WHERE entity IN ('closing', 'run') AND after ?| '{crew,overriddenFindings}'`,
  'DROP FUNCTION pg_temp.nameless',
);
