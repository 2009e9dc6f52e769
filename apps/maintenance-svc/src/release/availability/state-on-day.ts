import { dayOf, endOfDay } from '@remise/contracts';
import type { Hindrance } from '@remise/contracts/maintenance/fleet';
import { sql, type Reader } from '@remise/service';
import { containmentsOf, treeOf, vehicleAt } from '../../fleet/components/tree';
import { MET_ON } from '../../works/plans/event-demands';
import { PlanBook, type Outcome } from '../../works/plans/plan-book';
import { PlanEntity } from '../../works/plans/plan.entity';
import type { RuleEntity } from '../../works/rules/rule.entity';
import type { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { SYSTEM_NAME } from '../../works/works/steps';
import { isOfVehicle } from '../../works/works/work-access';
import { WorkStepEntity } from '../../works/works/work-step.entity';
import { WorkEntity } from '../../works/works/work.entity';
import { hindrancesOf, type BlockingWork, type VehicleFacts } from './availability.rules';
import { factsOf } from './vehicle-facts';

export interface PlanOnDay {
  readonly plan: PlanEntity;
  readonly rule: RuleEntity;
  readonly outcome: Outcome;
  readonly isToCheck: boolean;
}

/** The plans of a vehicle and of what was fitted in it, as they stood at the end of a day. */
export async function plansOn(
  reader: Reader,
  vehicleId: string,
  day: string,
): Promise<PlanOnDay[]> {
  const ids = [vehicleId, ...(await treeOf(reader, vehicleId, day)).map(({ id }) => id)];
  const plans = await reader.find(
    PlanEntity,
    sql`t.active AND coalesce(t.vehicle_id, t.component_id) = ANY(${ids})`,
    'expectedOn',
  );
  const book = await PlanBook.open(reader, plans);
  return plans.flatMap((plan) => {
    const [rule, outcome] = [book.ruleOf(plan), book.assessOn(plan, day)];
    return rule.active && outcome ? { plan, rule, outcome, isToCheck: book.isToCheck(plan) } : [];
  });
}

/**
 * The works that were not done yet at the end of a day. One that was entered only when it was done
 * does not say when it arose, so it counts for the whole time that the vehicle was out of service.
 */
export function worksWaitingOn(
  reader: Reader,
  vehicleId: string,
  day: string,
  isOutOfService: boolean,
): Promise<WorkEntity[]> {
  return reader.find(
    WorkEntity,
    sql`${isOfVehicle(vehicleId)} AND t.active AND NOT t.withdrawn AND (t.done_on IS NULL OR t.done_on > ${day})
      AND (t.opened_on <= ${day} OR (${isOutOfService} AND t.blocking AND NOT t.by_event AND t.done_on <= t.opened_on
        AND NOT EXISTS (SELECT FROM release WHERE vehicle_id = ${vehicleId} AND step = 'returned' AND NOT voided
          AND release.day >= ${day} AND release.day < t.done_on)))`,
    'number',
  );
}

async function blocksOn(
  reader: Reader,
  vehicleId: string,
  day: string,
  isOutOfService: boolean,
): Promise<BlockingWork[]> {
  const { id: club, timeZone } = reader.ctx.club;
  const moment = endOfDay(day, timeZone);
  const waiting = await worksWaitingOn(reader, vehicleId, day, isOutOfService);
  const stints = await containmentsOf(
    reader,
    waiting.flatMap(({ componentId }) => componentId ?? []),
  );
  const toggles = await reader.find(WorkStepEntity, {
    workId: waiting.map(({ id }) => id),
    kind: ['blocked', 'unblocked'],
  });
  const wasOnVehicle = ({ componentId, reportedVehicleId }: WorkEntity): boolean => {
    if (!componentId) return true;
    const isRecorded = stints.some((row) => row.componentId === componentId && row.from <= moment);
    return (isRecorded ? vehicleAt(stints, componentId, moment) : reportedVehicleId) === vehicleId;
  };
  const wasBlocking = ({ id, blocking, blockedByEvent, openedOn }: WorkEntity): boolean => {
    const next = toggles.find(
      ({ workId, actorName, createdAt }) =>
        workId === id && actorName !== SYSTEM_NAME && dayOf(createdAt, timeZone) > day,
    );
    return next && openedOn <= day ? next.kind === 'unblocked' : blocking && !blockedByEvent;
  };
  const byEvents = await reader.query<BlockingWork>(sql`
    SELECT coalesce(t.work_id, t.id) AS id, rule.name AS title, 'open' AS phase
    FROM event_demand t JOIN rule ON rule.id = t.rule_id LEFT JOIN plan ON plan.id = t.plan_id
    WHERE t.club_id = ${club} AND t.vehicle_id = ${vehicleId} AND t.blocking AND NOT t.voided AND t.day <= ${day}
      AND coalesce(${MET_ON} > ${day}, EXISTS (SELECT FROM work WHERE id = t.work_id AND active AND blocking))
      AND NOT EXISTS (SELECT FROM fitting WHERE component_id = plan.component_id
        AND removed_at BETWEEN (t.day::timestamp AT TIME ZONE ${timeZone}) AND ${moment})`);
  const reported = waiting.filter((work) => wasOnVehicle(work) && wasBlocking(work));
  return [...reported.map(({ id, title }) => ({ id, title, phase: 'open' as const })), ...byEvents];
}

/** The works and the overdue maintenance that kept a vehicle from running at the end of a day. */
export async function blockersOn(
  reader: Reader,
  vehicle: VehicleEntity,
  day: string,
  isOutOfService: boolean,
): Promise<Hindrance[]> {
  const { ctx } = reader;
  const past = async (): Promise<VehicleFacts> => ({
    ...vehicle,
    loans: [],
    works: await blocksOn(reader, vehicle.id, day, isOutOfService),
    deadlines: (await plansOn(reader, vehicle.id, day)).map(({ rule, outcome }) => ({
      title: rule.name,
      blocking: rule.blocksWhenOverdue,
      overdueOn: outcome.overdueOn,
      isOverdue: outcome.state === 'overdue',
      estimatedOn: null,
    })),
  });
  const facts = day === ctx.today ? await factsOf(reader, [vehicle], day) : [await past()];
  return facts
    .flatMap((one) => hindrancesOf(one, { from: day, to: day, can: (right) => ctx.can(right) }))
    .filter(({ cause, blocking }) => blocking && (cause === 'defect' || cause === 'overdue'));
}
