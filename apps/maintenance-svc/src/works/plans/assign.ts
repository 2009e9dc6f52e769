import { recordProblems } from '@remise/contracts';
import type { PlanStart } from '@remise/contracts/maintenance/plans';
import type { Scope } from '@remise/contracts/maintenance/rules';
import type { ClubRecord, EntityClass, Transaction } from '@remise/service';
import { ComponentEntity } from '../../fleet/components/component.entity';
import type { RuleEntity } from '../rules/rule.entity';
import { TemplateEntity } from '../../fleet/component-templates/template.entity';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { countingFrom } from './due.rules';
import { subjectIdOf } from './plan-subjects';
import { PlanEntity } from './plan.entity';
import { asStart, typedPosition } from './restate';

export const SUBJECT_ENTITIES: Record<Scope, EntityClass<ClubRecord>> = {
  vehicle: VehicleEntity,
  component: ComponentEntity,
};

/** Without a start, the plans count from now. */
export async function addPlans(
  tx: Transaction,
  rule: RuleEntity,
  subjectIds: readonly string[],
  start: PlanStart,
): Promise<PlanEntity[]> {
  const counting = {
    ...countingFrom({ on: tx.ctx.today, at: new Date().toISOString() }),
    ...asStart(typedPosition(tx.ctx, rule, start)),
  };
  return tx.insertMany(
    PlanEntity,
    subjectIds.map((id) => ({ ...counting, ruleId: rule.id, [`${rule.scope}Id`]: id })),
  );
}

/** Resolves with how many plans are new. */
export async function assignMany(
  tx: Transaction,
  rule: RuleEntity,
  input: PlanStart & { subjectIds: string[]; templateId?: string | null },
): Promise<number> {
  const known = await tx.find(SUBJECT_ENTITIES[rule.scope], { id: input.subjectIds, active: true });
  const ids = new Set(known.map(({ id }) => id));
  const unknown = input.subjectIds.findIndex((id) => !ids.has(id));
  if (unknown >= 0) throw recordProblems.unknownReference().at(`subjectIds.${unknown}`);
  if (input.templateId) {
    if (rule.scope === 'vehicle') throw recordProblems.unknownReference().at('templateId');
    const { id: templateId } = await tx.reference(TemplateEntity, input.templateId, 'templateId');
    for (const { id } of await tx.find(ComponentEntity, { templateId, active: true })) ids.add(id);
  }
  for (const plan of await tx.find(PlanEntity, { ruleId: rule.id, active: true }))
    ids.delete(subjectIdOf(plan));
  return (await addPlans(tx, rule, [...ids], input)).length;
}
