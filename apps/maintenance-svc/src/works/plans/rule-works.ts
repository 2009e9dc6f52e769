import { sql, type Reader } from '@remise/service';
import { treeOf } from '../../fleet/components/tree';
import type { RuleEntity } from '../rules/rule.entity';
import type { NewWork } from '../works/open-works';
import { subjectIdOf, type Subject } from './plan-subjects';
import { PlanEntity } from './plan.entity';

/** The work that carries out a rule. It keeps the due point that it was opened for. */
export function workOfRule(rule: RuleEntity, vehicleId: string | null, plan?: PlanEntity): NewWork {
  return {
    kind: 'rule',
    title: rule.name,
    description: rule.instructions,
    ruleId: rule.id,
    vehicleId,
    planId: plan?.id,
    componentId: plan?.componentId,
    dueOn: plan?.dueOn,
    dueMetres: plan?.dueMetres,
    dueMinutes: plan?.dueMinutes,
  };
}

/** The active plans of some rules on a vehicle or a component, and on all that is fitted in it. */
export async function plansWithin(
  reader: Reader,
  ruleIds: readonly string[],
  subject: Subject,
  day?: string,
): Promise<PlanEntity[]> {
  if (ruleIds.length === 0) return [];
  const id = subjectIdOf(subject);
  const ids = [id, ...(await treeOf(reader, id, day)).map((node) => node.id)];
  return reader.find(
    PlanEntity,
    sql`t.active AND t.rule_id = ANY(${ruleIds}) AND coalesce(t.vehicle_id, t.component_id) = ANY(${ids})`,
  );
}
