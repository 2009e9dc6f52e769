import { daysBetween } from '@remise/contracts';
import { METRES_PER_KM, MINUTES_PER_HOUR } from '@remise/contracts/maintenance/meters';
import { sql, type Reader } from '@remise/service';
import { LoanEntity } from '../../fleet/loans/loan.entity';
import { IS_LIVE, PLAN_JOIN } from '../../works/plans/plan.view';
import type { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import type { BlockingWork, Deadline, VehicleFacts } from './availability.rules';

type Of<Row> = Row & { vehicleId: string };

/** What decides whether vehicles can run up to a day, in three queries for any number of them. */
export async function factsOf<V extends VehicleEntity>(
  reader: Reader,
  vehicles: readonly V[],
  until: string,
): Promise<(V & VehicleFacts)[]> {
  const [club, ids] = [reader.ctx.club.id, vehicles.map(({ id }) => id)];
  const loans = await reader.find(LoanEntity, { vehicleId: ids, active: true }, 'startsOn');
  const works = await reader.query<Of<BlockingWork>>(sql`
    SELECT id, title, phase, vehicle_id AS "vehicleId" FROM work
    WHERE club_id = ${club} AND active AND blocking AND phase <> 'closed' AND vehicle_id = ANY(${ids})
      AND NOT EXISTS (SELECT FROM component WHERE id = work.component_id AND vehicle_id IS NULL)
    ORDER BY number`);
  // For how many more days the km and hours last, with their tolerance, at the last year's rate.
  const lasts = sql`365.0 * least(
    (t.remaining_metres + rule.tolerance_km * ${METRES_PER_KM}::numeric) / nullif(greatest(vehicle.yearly_metres, 0), 0),
    (t.remaining_minutes + rule.tolerance_hours * ${MINUTES_PER_HOUR}::numeric) / nullif(greatest(vehicle.yearly_minutes, 0), 0))`;
  const runsOut = sql`rule.blocks_when_overdue AND ${lasts} < ${daysBetween(reader.ctx.today, until)}`;
  // One line for a rule, however many of the vehicle's components it concerns.
  const deadlines = await reader.query<Of<Deadline>>(sql`
    SELECT vehicle.id AS "vehicleId", rule.name AS title, rule.blocks_when_overdue AS blocking,
      min(t.overdue_on) AS "overdueOn", bool_or(t.state = 'overdue') AS "isOverdue",
      ${reader.ctx.today}::date + 1 + floor(min(${lasts}) FILTER (WHERE ${runsOut} AND t.state <> 'overdue'))::integer AS "estimatedOn"
    FROM plan t ${PLAN_JOIN}
    WHERE t.club_id = ${club} AND t.active AND ${IS_LIVE} AND vehicle.id = ANY(${ids})
      AND (t.state = 'overdue' OR t.overdue_on <= ${until} OR ${runsOut})
    GROUP BY vehicle.id, rule.id ORDER BY rule.name`);
  return vehicles.map((vehicle) => {
    const isOwn = ({ vehicleId }: Of<object>): boolean => vehicleId === vehicle.id;
    return {
      ...vehicle,
      loans: loans.filter(isOwn),
      works: works.filter(isOwn),
      deadlines: deadlines.filter(isOwn),
    };
  });
}
