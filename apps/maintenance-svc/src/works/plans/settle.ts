import { sql, type Transaction } from '@remise/service';
import { everWithin, type Subjects } from '../../fleet/components/tree';
import { UsageBook } from '../../fleet/usage/usage-book';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { openWorks } from '../works/open-works';
import { WorkEntity } from '../works/work.entity';
import { withdrawUntouched } from '../works/withdraw';
import { isDue } from './due.rules';
import { settleDemands } from './event-demands';
import { PlanBook, keptPointOf } from './plan-book';
import { subjectIdOf } from './plan-subjects';
import { PlanEntity } from './plan.entity';
import { workOfRule } from './rule-works';

// What is derived is written without a new version or an audit entry: nobody has changed it.

async function saveTotals(
  tx: Transaction,
  book: UsageBook,
  vehicleIds: readonly string[],
): Promise<void> {
  const vehicles = vehicleIds.map((id) => {
    const yearly = book.yearlyOf(id, Date.now());
    return { id, ...book.totalOf(id), yearlyMetres: yearly.metres, yearlyMinutes: yearly.minutes };
  });
  const components = [...book.components.values()].flatMap(({ id, metres, minutes }) => {
    const total = book.totalOf(id);
    return total.metres === metres && total.minutes === minutes ? [] : [{ id, ...total }];
  });
  await tx.query(sql`
    WITH vehicles AS (
      UPDATE vehicle t SET metres = n.metres, minutes = n.minutes, yearly_metres = "yearlyMetres", yearly_minutes = "yearlyMinutes"
      FROM jsonb_to_recordset(${JSON.stringify(vehicles)})
        AS n (id uuid, metres bigint, minutes bigint, "yearlyMetres" bigint, "yearlyMinutes" bigint)
      WHERE t.club_id = ${tx.ctx.club.id} AND t.id = n.id)
    UPDATE component t SET metres = n.metres, minutes = n.minutes
    FROM jsonb_to_recordset(${JSON.stringify(components)}) AS n (id uuid, metres bigint, minutes bigint)
    WHERE t.club_id = ${tx.ctx.club.id} AND t.id = n.id`);
}

async function saveAssessments(tx: Transaction, plans: readonly PlanEntity[]): Promise<void> {
  await tx.query(sql`
    UPDATE plan t SET assessed_on = ${tx.ctx.today}, state = n.state, last_done_on = "lastDoneOn", due_on = "dueOn", due_metres = "dueMetres",
      due_minutes = "dueMinutes", overdue_on = "overdueOn", expected_on = "expectedOn",
      remaining_metres = "remainingMetres", remaining_minutes = "remainingMinutes", remaining_share = "remainingShare"
    FROM jsonb_to_recordset(${JSON.stringify(plans)}) AS n (id uuid, state text, "lastDoneOn" date, "dueOn" date, "dueMetres" bigint,
      "dueMinutes" bigint, "overdueOn" date, "expectedOn" date, "remainingMetres" bigint, "remainingMinutes" bigint,
      "remainingShare" real)
    WHERE t.club_id = ${tx.ctx.club.id} AND t.id = n.id`);
}

/** The point that was kept at an upgrade goes once the plan's records lead to the same. */
async function dropConfirmedPoints(
  tx: Transaction,
  book: PlanBook,
  plans: PlanEntity[],
): Promise<void> {
  for (const plan of plans) {
    const kept = keptPointOf(plan);
    if (!kept || book.isToCheck(plan)) continue;
    plan.restatements = plan.restatements.filter((restatement) => restatement !== kept);
    await tx.updateUnaudited(PlanEntity, plan.id, { restatements: plan.restatements });
  }
}

/**
 * Brings all that follows from usage and time up to date, for some vehicles and components and
 * whatever has been in them: totals, due points, and one work for each plan that is due or that
 * an event has called for.
 * No write calls this: `Settlement` does, and the round that follows the passing of a day.
 */
export async function settle(tx: Transaction, subjects: Subjects): Promise<void> {
  const { vehicleIds = [] } = subjects;
  const componentIds = await everWithin(tx, subjects);
  const book = await UsageBook.open(tx, { vehicleIds, componentIds });
  await saveTotals(tx, book, vehicleIds);

  const stored = await tx.find(
    PlanEntity,
    sql`(t.vehicle_id = ANY(${vehicleIds}) OR t.component_id = ANY(${componentIds}))`,
  );
  if (stored.length === 0) return settleDemands(tx, vehicleIds, []);
  const planBook = await PlanBook.open(tx, stored, book);
  await dropConfirmedPoints(tx, planBook, stored);
  const plans = stored.map((plan): PlanEntity => ({ ...plan, ...planBook.assess(plan) }));
  await saveAssessments(tx, plans);
  await settleDemands(tx, vehicleIds, plans);

  const retired = new Set<string | null>(
    (await tx.find(VehicleEntity, { active: false })).map(({ id }) => id),
  );
  const vehicleOf = (plan: PlanEntity): string | null =>
    plan.vehicleId ?? book.components.get(subjectIdOf(plan))?.vehicleId ?? null;
  const isLive = (plan: PlanEntity): boolean =>
    plan.active &&
    planBook.ruleOf(plan).active &&
    !retired.has(vehicleOf(plan)) &&
    book.components.get(subjectIdOf(plan))?.active !== false;
  const due = new Set<string | null>(
    plans.filter((plan) => isDue(plan.state) && isLive(plan)).map(({ id }) => id),
  );
  const waiting = await tx.find(WorkEntity, {
    planId: plans.map(({ id }) => id),
    phase: ['open', 'planned'],
    active: true,
  });
  const served = new Set(waiting.map(({ planId }) => planId));
  await withdrawUntouched(
    tx,
    waiting.filter(({ planId }) => !due.has(planId)),
  );
  await openWorks(
    tx,
    plans
      .filter(({ id }) => due.has(id) && !served.has(id))
      .map((plan) => ({
        ...workOfRule(planBook.ruleOf(plan), vehicleOf(plan), plan),
        automatic: true,
      })),
  );
}
