import { Injectable } from '@nestjs/common';
import { recordProblems, type ById, type InputOf } from '@remise/contracts';
import { planProblems, plans, type Plan } from '@remise/contracts/maintenance/plans';
import { type Scope } from '@remise/contracts/maintenance/rules';
import { Context, type Reader, type Transaction } from '@remise/service';
import { pastDay } from '../../fleet/days/days.rules';
import { Workshop } from '../../fleet/workshop/workshop';
import { RuleEntity } from '../rules/rule.entity';
import { checkRecorded, recordDone } from './advance';
import { SUBJECT_ENTITIES, addPlans } from './assign';
import { PlanEntity } from './plan.entity';
import { readPlan } from './plan.view';
import { accepted, restate } from './restate';
import { workOfPlan } from './work-of-plan';

type Operations = (typeof plans)[Scope];

/** Under the other scope's route, a plan does not exist. */
async function checkScope(reader: Reader, scope: Scope, id: string): Promise<void> {
  if ((await reader.get(PlanEntity, id))[`${scope}Id`] === null) throw recordProblems.notFound();
}

/** Assigns a rule, and records what is stated or done about its plan. */
@Injectable()
export class PlansService {
  constructor(private readonly workshop: Workshop) {}

  create(ctx: Context, scope: Scope, input: InputOf<Operations['create']>): Promise<Plan> {
    return this.workshop.write(
      ctx,
      async (tx) => {
        const rule = await tx.findOne(RuleEntity, { id: input.ruleId, scope, active: true });
        if (!rule) throw recordProblems.unknownReference().at('ruleId');
        await tx.reference(SUBJECT_ENTITIES[scope], input.subjectId, 'subjectId');
        return (await addPlans(tx, rule, [input.subjectId], input))[0] as PlanEntity;
      },
      (tx, { id }) => readPlan(tx, id),
    );
  }

  update(ctx: Context, scope: Scope, input: InputOf<Operations['update']>): Promise<Plan> {
    return this.change(ctx, scope, input, async (tx) =>
      restate(tx, await tx.load(PlanEntity, input), input),
    );
  }

  openWork(ctx: Context, scope: Scope, input: ById): Promise<Plan> {
    return this.change(ctx, scope, input, async (tx) =>
      workOfPlan(tx, await tx.load(PlanEntity, input)),
    );
  }

  recordDone(ctx: Context, scope: Scope, input: InputOf<Operations['recordDone']>): Promise<Plan> {
    return this.workshop.write(
      ctx,
      async (tx) => {
        await checkScope(tx, scope, input.id);
        // The new version makes a repeated request stale.
        const plan = await tx.update(PlanEntity, input, {});
        const doneOn = pastDay(input.doneOn, ctx.today, 'doneOn');
        return recordDone(tx, plan, { doneOn, result: input.result });
      },
      async (tx, recorded) => {
        await checkRecorded(tx, recorded);
        return readPlan(tx, input.id);
      },
    );
  }

  resolve(ctx: Context, scope: Scope, input: InputOf<Operations['resolve']>): Promise<Plan> {
    return this.change(ctx, scope, input, async (tx) => {
      const plan = await tx.load(PlanEntity, input);
      const checked = plan.restatements.filter(({ isUnchecked }) => !isUnchecked);
      if (checked.length === plan.restatements.length) throw planProblems.nothingToCheck();
      const restatements = input.take === 'stored' ? accepted(plan) : checked;
      await tx.update(PlanEntity, plan, { restatements });
    });
  }

  deactivate(ctx: Context, scope: Scope, input: ById): Promise<Plan> {
    return this.change(ctx, scope, input, (tx) => tx.deactivate(PlanEntity, input.id));
  }

  restore(ctx: Context, scope: Scope, input: ById): Promise<Plan> {
    return this.change(ctx, scope, input, (tx) => tx.restore(PlanEntity, input.id));
  }

  private change(
    ctx: Context,
    scope: Scope,
    { id }: ById,
    step: (tx: Transaction) => Promise<unknown>,
  ): Promise<Plan> {
    return this.workshop.write(
      ctx,
      async (tx) => {
        await checkScope(tx, scope, id);
        await step(tx);
      },
      (tx) => readPlan(tx, id),
    );
  }
}
