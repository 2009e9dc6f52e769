import type { Page } from '@remise/contracts';
import { DUE_STATES, type Plan, type PlanQuery } from '@remise/contracts/maintenance/plans';
import type { Scope } from '@remise/contracts/maintenance/rules';
import { all, sql, viewed, type Reader, type View } from '@remise/service';
import type { FleetDuePoint } from '@remise/contracts/maintenance/fleet';
import { PlanEntity } from './plan.entity';

/** From a plan `t` to its rule, its component, and the vehicle that it concerns now. */
export const PLAN_JOIN = sql`
  JOIN rule ON rule.id = t.rule_id
  LEFT JOIN component ON component.id = t.component_id
  LEFT JOIN vehicle ON vehicle.id = coalesce(t.vehicle_id, component.vehicle_id)`;

export const IS_LIVE = sql`rule.active AND component.active IS NOT false AND vehicle.active IS NOT false`;

type Names = Pick<
  Plan,
  'scope' | 'ruleName' | 'vehicleName' | 'componentName' | 'safetyCritical' | 'workId'
>;
type Row = PlanEntity & Names & { carrierId: string | null };

const PLAN_VIEW: View<Names & { carrierId: string | null }> = {
  table: 'plan',
  join: PLAN_JOIN,
  select: {
    scope: sql`rule.scope`,
    ruleName: sql`rule.name`,
    carrierId: sql`vehicle.id`,
    vehicleName: sql`vehicle.name`,
    componentName: sql`component.name`,
    safetyCritical: sql`component.safety_critical IS true`,
    workId: sql`(SELECT id FROM work WHERE plan_id = t.id AND active AND phase <> 'closed')`,
  },
};

const toPlan = (row: Row): Plan => ({ ...row, vehicleId: row.carrierId });

export async function readPlan(reader: Reader, id: string): Promise<Plan> {
  return toPlan(await viewed(reader, PLAN_VIEW, await reader.get(PlanEntity, id)));
}

export async function listPlans(
  reader: Reader,
  query: PlanQuery,
  scopes: readonly Scope[],
  ids?: readonly string[],
): Promise<Page<Plan>> {
  const { vehicleId, componentId, ruleId, atLeast } = query;
  const urgency = sql`array_position(${DUE_STATES.toReversed()}::text[], t.state)`;
  const { items, total } = await reader.list(PlanEntity, query, {
    ...PLAN_VIEW,
    search: [sql`rule.name`, sql`vehicle.name`, sql`component.name`],
    sorts: {
      remaining: [urgency, 'expectedOn', 'remainingShare'],
      vehicleName: [sql`vehicle.name`, 'expectedOn'],
    },
    where: all(
      IS_LIVE,
      sql`rule.scope = ANY(${scopes})`,
      ids && sql`t.id = ANY(${ids})`,
      vehicleId && sql`vehicle.id = ${vehicleId}`,
      componentId && sql`t.component_id = ${componentId}`,
      ruleId && sql`t.rule_id = ${ruleId}`,
      atLeast && sql`t.state = ANY(${DUE_STATES.slice(DUE_STATES.indexOf(atLeast))})`,
    ),
  });
  return { items: items.map(toPlan), total };
}

/** The plans of components have a row of their own in the matrix. */
export function visibleScopes({ ctx }: Reader): Scope[] {
  return ctx.can('components.plans:view') ? ['vehicle', 'component'] : ['vehicle'];
}

export function duePointsOf(
  reader: Reader,
  vehicleIds: readonly string[],
): Promise<FleetDuePoint[]> {
  return reader.query(sql`
    SELECT vehicle.id AS "vehicleId", concat_ws(': ', component.name, rule.name) AS name,
      t.due_on AS "dueOn", t.remaining_metres AS "remainingMetres",
      t.remaining_minutes AS "remainingMinutes"
    FROM plan t ${PLAN_JOIN}
    WHERE t.club_id = ${reader.ctx.club.id} AND t.active AND ${IS_LIVE}
      AND rule.scope = ANY(${visibleScopes(reader)}) AND vehicle.id = ANY(${vehicleIds})
    ORDER BY rule.name, t.id`);
}
