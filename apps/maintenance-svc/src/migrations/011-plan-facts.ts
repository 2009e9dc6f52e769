import { migration } from '@remise/service';

const COUNTING = `'{anchorOn,cycle,countedFrom,baseMetres,baseMinutes,lastDoneOn}'::text[]`;

const completionsBy = (moment: string): string => `(
  SELECT coalesce(jsonb_agg(work.id), '[]') FROM work
  WHERE work.club_id = t.club_id AND work.plan_id = t.id AND phase = 'closed' AND NOT withdrawn AND done_at <= ${moment})`;

/** What people typed into a plan later. An audit entry holds only the fields that changed. */
const TYPED = `(
  SELECT coalesce(jsonb_agg(jsonb_build_object(
    'at', typed.at, 'workIds', ${completionsBy('typed.at')},
    'values', (
      SELECT coalesce(jsonb_object_agg(key, value ORDER BY earlier.id), '{}') FROM audit earlier, jsonb_each(earlier.after)
      WHERE earlier.club_id = t.club_id AND earlier.record_id = t.id AND earlier.id <= typed.id AND key = ANY(${COUNTING})
        AND (typed.after ? key OR typed.after ?| '{lastDoneOn,countedFrom}'
          OR (key IN ('anchorOn', 'cycle') AND typed.after ?| '{anchorOn,cycle}')))) ORDER BY typed.id), '[]')
  FROM audit typed WHERE typed.club_id = t.club_id AND typed.record_id = t.id AND typed.operation LIKE '%Plans.update')`;

/** A work that was waiting, and was closed by recording a completion from before it was opened. */
const DOUBTFUL = `(
  SELECT work.id FROM work JOIN audit closed ON closed.club_id = work.club_id AND closed.record_id = work.id
  WHERE work.club_id = t.club_id AND work.plan_id = t.id AND closed.operation LIKE '%Plans.recordDone'
    AND closed.after ->> 'phase' = 'closed' AND closed.action = 'update' AND work.created_at < closed.at
    AND (work.blocking OR work.by_event OR EXISTS (SELECT FROM effort WHERE work_id = work.id AND active AND day > work.done_on))
    AND (closed.after ? 'openedOn' OR EXISTS (
      SELECT FROM work_step WHERE work_id = work.id AND kind = 'blocked' AND created_at::date > work.done_on))
  ORDER BY work.number DESC LIMIT 1)`;

/**
 * A plan's counting used to be moved on by each completion. From here on it is the start that
 * somebody typed, which the audit trail still knows, and the due point is worked out from it.
 * The point that was stored stays in force until it proves to be the same, or a person has checked it.
 */
export const planFacts = migration(
  11,
  'plan-facts',
  `ALTER TABLE plan ADD start_done_on date, ADD restatements jsonb NOT NULL DEFAULT '[]'`,
  `UPDATE plan t SET assessed_on = NULL, start_done_on = last_done_on, restatements = ${TYPED} || jsonb_build_object(
     'at', t.updated_at, 'workIds', ${completionsBy(`'infinity'`)}, 'isUnchecked', true, 'doubtfulWorkId', ${DOUBTFUL},
     'values', jsonb_build_object(
       'anchorOn', anchor_on, 'cycle', cycle, 'countedFrom', counted_from, 'lastDoneOn', last_done_on,
       'baseMetres', coalesce(due_metres - rule.every_km * 1000::bigint, base_metres),
       'baseMinutes', coalesce(due_minutes - rule.every_hours * 60::bigint, base_minutes)))
   FROM rule WHERE rule.id = t.rule_id`,
  `UPDATE plan t SET anchor_on = (after ->> 'anchorOn')::date, cycle = (after ->> 'cycle')::integer,
     counted_from = (after ->> 'countedFrom')::timestamptz, start_done_on = (after ->> 'lastDoneOn')::date,
     base_metres = (after ->> 'baseMetres')::bigint, base_minutes = (after ->> 'baseMinutes')::bigint
   FROM audit WHERE audit.club_id = t.club_id AND record_id = t.id AND action = 'create' AND after IS NOT NULL`,
);
