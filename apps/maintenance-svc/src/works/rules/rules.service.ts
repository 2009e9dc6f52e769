import { Injectable } from '@nestjs/common';
import {
  recordProblems,
  type ById,
  type InputOf,
  type ListQuery,
  type Page,
} from '@remise/contracts';
import { ruleProblems } from '@remise/contracts/maintenance/rule-problems';
import { rules, type Rule, type Scope } from '@remise/contracts/maintenance/rules';
import { Context, Store, sql, viewed, type Transaction, type View } from '@remise/service';
import { ChecklistTemplateEntity } from '../../checklists/checklist.entities';
import { Workshop } from '../../fleet/workshop/workshop';
import { assignMany } from '../plans/assign';
import { keepSeries } from '../plans/restate';
import { coveredBy, namedRules, ruleOptions } from './coverage';
import { RuleEntity } from './rule.entity';

type Operations = (typeof rules)[Scope];

const MAX_EVERY = { days: 3650, months: 1200, years: 100 };

const RULE_VIEW: View<Pick<Rule, 'assigned' | 'coveredRules' | 'checklistName'>> = {
  table: 'rule',
  join: sql``,
  select: {
    assigned: sql`(SELECT count(*) FROM plan WHERE plan.rule_id = t.id AND plan.active)`,
    checklistName: sql`(SELECT name FROM checklist_template c WHERE c.id = t.checklist_template_id AND c.active)`,
    coveredRules: ruleOptions(sql`t.covered_rule_ids`),
  },
};

async function check(tx: Transaction, rule: RuleEntity, before?: RuleEntity): Promise<void> {
  if ((rule.every ?? 0) > MAX_EVERY[rule.unit]) throw ruleProblems.tooLong().at('every');
  const { checklistTemplateId } = rule;
  if (checklistTemplateId && checklistTemplateId !== before?.checklistTemplateId)
    await tx.reference(ChecklistTemplateEntity, checklistTemplateId, 'checklistTemplateId');
  const covered = await namedRules(tx, rule.coveredRuleIds, 'coveredRuleIds');
  if (rule.scope === 'component' && covered.some(({ scope }) => scope === 'vehicle'))
    throw ruleProblems.coversVehicle().at('coveredRuleIds');
  if (coveredBy(rule.id, await tx.find(RuleEntity, {})).has(rule.id))
    throw ruleProblems.coversItself().at('coveredRuleIds');
}

async function ofScope(tx: Transaction, scope: Scope, id: string): Promise<RuleEntity> {
  const rule = await tx.findOne(RuleEntity, { id, scope });
  if (!rule) throw recordProblems.notFound();
  return rule;
}

/** Keeps maintenance rules sound, and their plans in step with them. */
@Injectable()
export class RulesService {
  constructor(
    private readonly store: Store,
    private readonly workshop: Workshop,
  ) {}

  list(ctx: Context, scope: Scope, query: ListQuery): Promise<Page<Rule>> {
    return this.store.read(ctx).list(RuleEntity, query, {
      ...RULE_VIEW,
      search: ['name', 'instructions'],
      where: { scope },
    });
  }

  create(ctx: Context, scope: Scope, input: InputOf<Operations['create']>): Promise<Rule> {
    return this.store.write(ctx, async (tx) => {
      const rule = await tx.insert(RuleEntity, { ...input, scope });
      await check(tx, rule);
      return viewed(tx, RULE_VIEW, rule);
    });
  }

  update(ctx: Context, scope: Scope, input: InputOf<Operations['update']>): Promise<Rule> {
    return this.change(ctx, scope, input.id, (tx) => tx.update(RuleEntity, input, input));
  }

  assign(
    ctx: Context,
    scope: Scope,
    input: InputOf<Operations['assign']>,
  ): Promise<{ assigned: number }> {
    return this.workshop.write(ctx, async (tx) => {
      await ofScope(tx, scope, input.id);
      return { assigned: await assignMany(tx, await tx.load(RuleEntity, input), input) };
    });
  }

  deactivate(ctx: Context, scope: Scope, { id }: ById): Promise<Rule> {
    return this.change(ctx, scope, id, (tx) => tx.deactivate(RuleEntity, id));
  }

  restore(ctx: Context, scope: Scope, { id }: ById): Promise<Rule> {
    return this.change(ctx, scope, id, (tx) => tx.restore(RuleEntity, id));
  }

  private change(
    ctx: Context,
    scope: Scope,
    id: string,
    step: (tx: Transaction) => Promise<RuleEntity>,
  ): Promise<Rule> {
    return this.workshop.write(ctx, async (tx) => {
      const before = await ofScope(tx, scope, id);
      const rule = await step(tx);
      await check(tx, rule, before);
      await keepSeries(tx, before, rule);
      return viewed(tx, RULE_VIEW, rule);
    });
  }
}
