import { migration } from '@remise/service';

/**
 * Ties the events that were reported earlier to the works that still wait for them, so that these
 * events can be corrected and voided too. No work opens, closes or changes its block by this.
 */
export const waitingEvents = migration(
  12,
  'waiting-events',
  `WITH reported AS (
     SELECT entry.id AS source_id, entry.vehicle_id, entry.created_at, entry.created_by, work.id AS work_id,
       work.club_id, work.rule_id, work.plan_id, greatest(entry.day, work.opened_on) AS day,
       work.blocking AND coalesce((touched.after ->> 'blocking')::boolean, false) AS blocking,
       concat_ws(': ', entry.subject || to_char(entry.day, ', DD.MM.YYYY'), nullif(entry.remark, '')) AS description
     FROM log_entry entry
     JOIN audit logged ON logged.club_id = entry.club_id AND logged.record_id = entry.id AND logged.action = 'create'
     JOIN audit touched ON touched.club_id = logged.club_id AND touched.at = logged.at
       AND touched.request_id = logged.request_id AND touched.entity = 'work'
     JOIN work ON work.id = touched.record_id
     WHERE logged.operation = 'maintenanceEvents.report' AND work.active AND work.phase <> 'closed'
       AND NOT EXISTS (SELECT FROM event_demand WHERE source_id = entry.id)),
   demands AS (
     INSERT INTO event_demand (club_id, created_by, source_id, vehicle_id, rule_id, plan_id, work_id, day, at, blocking, description)
     SELECT club_id, created_by, source_id, vehicle_id, rule_id, plan_id, work_id, day, created_at, blocking, description
     FROM reported)
   UPDATE work SET blocked_by_event = true WHERE id IN (SELECT work_id FROM reported WHERE blocking)`,
);
