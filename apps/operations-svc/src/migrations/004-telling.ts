import { foreignKey, migration } from '@remise/service';

const stopOf = (column: string, order: string, time: string): string => `coalesce((
  SELECT concat_ws(' ', place.name, stop.${time}) FROM stop JOIN place ON place.id = stop.place_id
  WHERE stop.run_id = r.id AND (b.${column} IS NULL OR stop.id = b.${column})
  ORDER BY stop.position ${order} LIMIT 1), '')`;

/** A field's value when the confirmation was mailed, if it has changed since. */
const whenMailed = (record: string, field: string): string => `(
  SELECT before -> '${field}' FROM audit
  WHERE audit.club_id = b.club_id AND record_id = ${record} AND at > b.mailed_at AND before ? '${field}'
  ORDER BY at, audit.id LIMIT 1)`;

export const telling = migration(
  4,
  'telling',
  `ALTER TABLE roster_notice ADD run_id uuid, ADD trainee boolean NOT NULL DEFAULT false,
     ADD called_off boolean NOT NULL DEFAULT false, ADD in_roster boolean NOT NULL DEFAULT true`,
  foreignKey('roster_notice', 'run_id', 'run'),
  // A stored line reads "31.01.2027 08:00–12:00 function, title". The person's own duty fits best.
  `UPDATE roster_notice n SET (run_id, trainee, called_off) = (
     SELECT (array_agg(r.id ORDER BY d.id IS NULL, r.created_at))[1], coalesce(bool_or(d.trainee AND d.active), false),
       coalesce((array_agg(r.status = 'cancelled' ORDER BY d.id IS NULL, r.created_at))[1], false)
     FROM run r LEFT JOIN duty d ON d.run_id = r.id AND d.user_id = n.user_id
       AND starts_with(substr(n.line, 12), d.start_time || '–' || d.end_time || ' ')
     WHERE r.club_id = n.club_id AND (r.day = n.day OR d.id IS NOT NULL)
       AND right(n.line, length(r.title) + 2) = ', ' || r.title
       AND (r.day = n.day OR EXISTS (
         SELECT FROM audit WHERE audit.club_id = r.club_id AND record_id = r.id AND before ->> 'day' = n.day::text)))`,
  // The crew of a run that is called off already has heard of it.
  `INSERT INTO roster_notice (club_id, user_id, day, line, run_id, called_off, in_roster)
   SELECT DISTINCT d.club_id, d.user_id, r.day, r.title, r.id, true, false
   FROM duty d JOIN run r ON r.id = d.run_id
   WHERE r.status = 'cancelled' AND r.ends_at > now() AND d.active AND d.user_id IS NOT NULL`,

  'ALTER TABLE reservation ADD told jsonb',
  `UPDATE reservation b SET told = jsonb_build_object(
     'holds', b.active AND r.active AND r.status <> 'cancelled',
     'day', coalesce(${whenMailed('r.id', 'day')}, to_jsonb(r.day)),
     'waiting', coalesce(${whenMailed('b.id', 'waiting')}, to_jsonb(b.waiting)),
     'time', CASE WHEN coalesce(r.start_time, r.end_time) IS NULL OR EXISTS (
         SELECT FROM stop WHERE run_id = r.id AND coalesce(arrival, departure) IS NOT NULL)
       THEN '' ELSE concat(r.start_time, '–', r.end_time) END,
     'departure', ${stopOf('from_stop_id', 'ASC', 'departure')},
     'arrival', ${stopOf('to_stop_id', 'DESC', 'arrival')},
     'seats', b.seats, 'travelClass', b.travel_class, 'catering', b.catering, 'email', lower(b.email))
   FROM run r WHERE r.id = b.run_id`,

  // An offer ends when its duty is filled.
  'DELETE FROM duty_offer o USING duty d WHERE d.id = o.duty_id AND d.user_id IS NOT NULL',

  `ALTER TABLE consist_entry ADD name text NOT NULL DEFAULT ''`,
  `UPDATE consist_entry SET name = coalesce(snapshot ->> 'name', '')`,
);
