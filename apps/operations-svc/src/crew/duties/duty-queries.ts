import type { DutyHours } from '@remise/contracts/operations/crew';
import type { RunKind, RunStatus } from '@remise/contracts/operations/run-names';
import { all, sql, type Reader, type Sql } from '@remise/service';
import type { Span } from '../../planning/schedule/schedule.rules';
import { TAKES_PLACE } from '../../planning/schedule/schedule.service';
import type { DutyEntity } from './duty.entity';

/** A duty with what it takes from its run. */
export type DutyRow = Omit<DutyEntity, 'clubId'> & {
  title: string;
  day: string;
  status: RunStatus;
  kind: RunKind;
  /** The day on which the duty itself begins. */
  startDay: string;
  minutes: number;
  placeName: string;
};

/** Conditions on the duty `d` and its run `r`. */
export const DUTIES = {
  takingPlace: sql`d.active AND ${TAKES_PLACE}`,
  vacant: sql`d.active AND d.user_id IS NULL AND r.active AND r.status IN ('draft', 'confirmed')`,
  touching: ({ startsAt, endsAt }: Span): Sql =>
    sql`d.starts_at < ${endsAt} AND d.ends_at > ${startsAt}`,
};

const MINUTES = sql`((extract(epoch FROM d.ends_at - d.starts_at) / 60)::integer - d.break_minutes)`;

export function dutiesWhere(reader: Reader, ...conditions: Sql[]): Promise<DutyRow[]> {
  const { id: clubId, timeZone } = reader.ctx.club;
  return reader.query(sql`
    SELECT d.id, d.version, d.active, d.created_at AS "createdAt", d.created_by AS "createdBy",
           d.updated_at AS "updatedAt", d.run_id AS "runId", d.function_id AS "functionId",
           d.user_id AS "userId", d.start_time AS "startTime", d.end_time AS "endTime",
           d.starts_at AS "startsAt", d.ends_at AS "endsAt", d.trainee, d.driving, d.note,
      d.place_id AS "placeId", d.stationary, d.breaks, d.break_minutes AS "breakMinutes",
      coalesce((SELECT name FROM place WHERE id = d.place_id), '') AS "placeName",
           (d.starts_at AT TIME ZONE ${timeZone})::date AS "startDay", ${MINUTES} AS minutes,
           r.title, r.day, r.status, r.kind
    FROM duty d JOIN run r ON r.club_id = d.club_id AND r.id = d.run_id
    WHERE d.club_id = ${clubId} AND ${all(...conditions)}
    ORDER BY d.starts_at, d.trainee, d.created_at, d.id`);
}

/** Each person's planned minutes in these years, for a fair share. */
export function plannedMinutes(
  reader: Reader,
  years: readonly string[],
): Promise<{ userId: string; year: string; minutes: number }[]> {
  return reader.query(sql`
    SELECT d.user_id AS "userId", to_char(r.day, 'YYYY') AS year, sum(${MINUTES}) AS minutes
    FROM duty d JOIN run r ON r.club_id = d.club_id AND r.id = d.run_id
    WHERE d.club_id = ${reader.ctx.club.id} AND ${DUTIES.takingPlace} AND d.user_id IS NOT NULL
      AND to_char(r.day, 'YYYY') = ANY(${years})
    GROUP BY 1, 2`);
}

/** The hours in the closings of closed runs, by person and year, the latest year first. */
export function dutyHours(reader: Reader, userIds?: readonly string[]): Promise<DutyHours[]> {
  return reader.query(sql`
    SELECT d.user_id AS "userId", extract(year FROM r.day)::integer AS year, count(*) AS duties,
           sum(done.minutes) AS minutes,
           coalesce(sum(done.minutes) FILTER (WHERE d.driving), 0) AS "drivingMinutes"
    FROM closing c
    JOIN run r ON r.club_id = c.club_id AND r.id = c.run_id AND r.status = 'closed'
    CROSS JOIN jsonb_to_recordset(c.crew) AS done ("dutyId" uuid, minutes integer)
    JOIN duty d ON d.club_id = c.club_id AND d.id = done."dutyId"
    WHERE c.club_id = ${reader.ctx.club.id} AND ${all(userIds && sql`d.user_id = ANY(${userIds})`)}
    GROUP BY 1, 2 ORDER BY 2 DESC, 1`);
}
