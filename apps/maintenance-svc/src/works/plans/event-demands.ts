import { sql, type Reader, type Transaction } from '@remise/service';
import { ComponentEntity } from '../../fleet/components/component.entity';
import { EventDemandEntity } from '../events/event-demand.entity';
import { RuleEntity } from '../rules/rule.entity';
import { openWorks } from '../works/open-works';
import { SYSTEM_NAME, recordStep } from '../works/steps';
import { withdrawUntouched } from '../works/withdraw';
import { requireRightToUnblock } from '../works/work-access';
import { WorkEntity } from '../works/work.entity';
import type { PlanEntity } from './plan.entity';
import { workOfRule } from './rule-works';

const MAX_DESCRIPTION = 4000;

/** Whether `work` carries out the rule that the demand `t` calls for, where it calls for it. */
const SERVES = sql`work.club_id = t.club_id AND work.rule_id = t.rule_id AND work.active AND (work.plan_id = t.plan_id
  OR (t.plan_id IS NULL AND work.vehicle_id = t.vehicle_id AND work.component_id IS NULL))`;

/** The day of the first completion after the event `t`, if there is one. */
export const MET_ON = sql`(SELECT min(work.done_on) FROM work
  WHERE ${SERVES} AND work.phase = 'closed' AND NOT work.withdrawn AND (work.done_on, work.done_at) >= (t.day, t.at))`;

/** The day of the latest event that a work is waiting for. */
export async function latestEventDay(reader: Reader, workId: string): Promise<string | undefined> {
  return (await reader.find(EventDemandEntity, { workId, voided: false }, 'day')).at(-1)?.day;
}

/** Where the same work is already waiting, the event joins it. */
async function serve(tx: Transaction, demand: EventDemandEntity, plan?: PlanEntity): Promise<void> {
  const { ruleId, day, description: cause } = demand;
  const rule = await tx.get(RuleEntity, ruleId);
  const waiting = await tx.findOne(WorkEntity, {
    ...(plan ? { planId: plan.id } : { ruleId, vehicleId: demand.vehicleId, componentId: null }),
    phase: ['open', 'planned'],
    active: true,
  });
  const earlier = waiting?.description ?? rule.instructions;
  const blocks = demand.blocking && !waiting?.blocking;
  const values = {
    description: earlier.includes(cause)
      ? earlier
      : [cause, earlier].filter(Boolean).join('\n\n').slice(0, MAX_DESCRIPTION),
    reportedVehicleId: waiting?.reportedVehicleId ?? demand.vehicleId,
    ...(blocks && { blocking: true, blockedByEvent: true }),
  };
  let workId = waiting?.id;
  if (waiting) {
    if (blocks)
      await recordStep(tx, [waiting], 'blocked', { remark: cause, actorName: SYSTEM_NAME });
    await tx.updateUnaudited(WorkEntity, waiting.id, values);
  } else {
    const carrier =
      plan?.componentId && (await tx.get(ComponentEntity, plan.componentId)).vehicleId;
    const work = workOfRule(rule, carrier || demand.vehicleId, plan);
    workId = (await openWorks(tx, [{ ...work, ...values, byEvent: true, openedOn: day }]))[0]?.id;
  }
  await tx.updateUnaudited(EventDemandEntity, demand.id, { workId });
}

/** Takes from a waiting work what only events had put there, now that some of them are met or void. */
async function relieve(tx: Transaction, work: WorkEntity): Promise<void> {
  const remaining = await tx.find(EventDemandEntity, { workId: work.id });
  if (work.blockedByEvent && !remaining.some(({ blocking }) => blocking)) {
    requireRightToUnblock(tx.ctx);
    await recordStep(tx, [work], 'unblocked', { actorName: SYSTEM_NAME });
    await tx.updateUnaudited(WorkEntity, work.id, { blocking: false, blockedByEvent: false });
  }
  if (remaining.length > 0 || !work.byEvent) return;
  // From here on it is needed only if its plan is due.
  await tx.updateUnaudited(WorkEntity, work.id, { automatic: true });
  if (work.planId === null) await withdrawUntouched(tx, [work]);
}

/** An event has a work waiting for it until its rule has been carried out on that day or later. */
export async function settleDemands(
  tx: Transaction,
  vehicleIds: readonly string[],
  plans: readonly PlanEntity[],
): Promise<void> {
  const concerned = sql`(t.plan_id = ANY(${plans.map(({ id }) => id)}) OR (t.plan_id IS NULL AND t.vehicle_id = ANY(${vehicleIds})))`;
  const isOpen = sql`(NOT t.voided AND ${MET_ON} IS NULL)`;
  const changed = await tx.find(
    EventDemandEntity,
    sql`${concerned} AND CASE WHEN ${isOpen}
      THEN NOT EXISTS (SELECT FROM work WHERE id = t.work_id AND phase <> 'closed') ELSE t.work_id IS NOT NULL END`,
    'day',
  );
  if (changed.length === 0) return;
  const open = await tx.find(
    EventDemandEntity,
    sql`t.id = ANY(${changed.map(({ id }) => id)}) AND ${isOpen}`,
    'day',
  );
  for (const { id } of changed) await tx.updateUnaudited(EventDemandEntity, id, { workId: null });
  for (const demand of open)
    await serve(
      tx,
      demand,
      plans.find(({ id }) => id === demand.planId),
    );
  for (const work of await tx.find(WorkEntity, {
    id: changed.flatMap(({ workId }) => workId ?? []),
    phase: ['open', 'planned'],
  }))
    await relieve(tx, work);
}
