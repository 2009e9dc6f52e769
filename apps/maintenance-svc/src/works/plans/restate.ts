import { METRES_PER_KM, MINUTES_PER_HOUR } from '@remise/contracts/maintenance/meters';
import { planProblems, type PlanStart } from '@remise/contracts/maintenance/plans';
import type { Interval } from '@remise/contracts/maintenance/rules';
import type { Context, Transaction, Values } from '@remise/service';
import { asOf, pastDay } from '../../fleet/days/days.rules';
import { RuleEntity } from '../rules/rule.entity';
import { WorkEntity } from '../works/work.entity';
import { countingFrom } from './due.rules';
import { PlanEntity } from './plan.entity';
import type { Position, Restatement } from './standing.rules';

const SPAN_FIELDS = ['every', 'unit', 'everyKm', 'everyHours', 'fixed'] as const;

/** What a typed start says about a plan's position. What is not given stays. */
export function typedPosition(
  { today, club }: Context,
  rule: RuleEntity,
  { lastDoneOn, lastKm, lastHours, dueOn }: PlanStart,
): Partial<Position> {
  if (dueOn && rule.every === null) throw planProblems.noDueDay({ name: rule.name }).at('dueOn');
  const on = lastDoneOn && pastDay(lastDoneOn, today, 'lastDoneOn');
  return {
    ...(on && { ...countingFrom({ on, at: asOf(on, club.timeZone, new Date()) }), lastDoneOn: on }),
    ...(typeof lastKm === 'number' && { baseMetres: lastKm * METRES_PER_KM }),
    ...(typeof lastHours === 'number' && { baseMinutes: lastHours * MINUTES_PER_HOUR }),
    ...(dueOn && { anchorOn: dueOn, cycle: 0 }),
  };
}

export const asStart = ({ lastDoneOn, ...counting }: Partial<Position>): Values<PlanEntity> => ({
  ...counting,
  startDoneOn: lastDoneOn,
});

/** The restatements, with the point that was kept at an upgrade now accepted. */
export const accepted = ({ restatements }: PlanEntity): Restatement[] =>
  restatements.map(({ at, workIds, values, interval }) => ({ at, workIds, values, interval }));

function completionsOf(tx: Transaction, plans: readonly PlanEntity[]): Promise<WorkEntity[]> {
  return tx.find(WorkEntity, {
    planId: plans.map(({ id }) => id),
    phase: 'closed',
    withdrawn: false,
  });
}

/** Takes a typed start. A due day or km overrule the completions so far; a last day only those up to it. */
export async function restate(tx: Transaction, plan: PlanEntity, start: PlanStart): Promise<void> {
  const values = typedPosition(tx.ctx, await tx.get(RuleEntity, plan.ruleId), start);
  const completions = await completionsOf(tx, [plan]);
  const { lastDoneOn } = values;
  const earlier = lastDoneOn ? [] : accepted(plan);
  const workIds = completions
    .filter(({ doneOn }) => !lastDoneOn || start.dueOn || (doneOn as string) <= lastDoneOn)
    .map(({ id }) => id);
  const restatements = [...earlier, { at: new Date().toISOString(), workIds, values }];
  // With no completion before it, a last day replaces the start altogether.
  const changes = { ...(lastDoneOn && workIds.length === 0 && asStart(values)), restatements };
  await tx.update(PlanEntity, plan, Object.keys(values).length > 0 ? changes : {});
}

/** A fixed series so far was run under the old interval. The new one counts from where it has got to. */
export async function keepSeries(
  tx: Transaction,
  before: RuleEntity,
  after: Interval,
): Promise<void> {
  if (!(before.fixed || after.fixed) || SPAN_FIELDS.every((key) => before[key] === after[key]))
    return;
  const { every, unit, everyKm, everyHours, fixed, leadDays, leadKm, leadHours } = before;
  const { toleranceDays, toleranceKm, toleranceHours } = before;
  const interval = {
    ...{ every, unit, everyKm, everyHours, fixed, leadDays, leadKm, leadHours },
    ...{ toleranceDays, toleranceKm, toleranceHours },
  };
  const plans = await tx.find(PlanEntity, { ruleId: before.id });
  const completions = await completionsOf(tx, plans);
  for (const { id, restatements } of plans) {
    const workIds = completions.filter(({ planId }) => planId === id).map((work) => work.id);
    if (workIds.length + restatements.length === 0) continue;
    await tx.updateUnaudited(PlanEntity, id, {
      restatements: [
        ...restatements,
        { at: new Date().toISOString(), workIds, values: {}, interval },
      ],
    });
  }
}
