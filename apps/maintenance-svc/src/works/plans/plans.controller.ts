import { Controller, type Type } from '@nestjs/common';
import { recordProblems, type ById, type InputOf, type Page } from '@remise/contracts';
import {
  planProblems,
  plans,
  type Completion,
  type Plan,
  type PlanQuery,
} from '@remise/contracts/maintenance/plans';
import { SCOPES, type Scope } from '@remise/contracts/maintenance/rules';
import { Context, Handles, Store, sql, type Reader, type Transaction } from '@remise/service';
import { pastDay } from '../../fleet/days/days.rules';
import { Workshop } from '../../fleet/workshop/workshop';
import { RuleEntity } from '../rules/rule.entity';
import { WorkEntity } from '../works/work.entity';
import { checkRecorded, recordDone } from './advance';
import { SUBJECT_ENTITIES, addPlans } from './assign';
import { PlanEntity } from './plan.entity';
import { listPlans, readPlan } from './plan.view';
import { accepted, restate } from './restate';
import { workOfPlan } from './work-of-plan';

/** Under the other scope's route, a plan does not exist. */
async function checkScope(reader: Reader, scope: Scope, id: string): Promise<void> {
  if ((await reader.get(PlanEntity, id))[`${scope}Id`] === null) throw recordProblems.notFound();
}

function plansController(scope: Scope): Type {
  const operations = plans[scope];

  @Controller()
  class PlansController {
    constructor(
      private readonly store: Store,
      private readonly workshop: Workshop,
    ) {}

    @Handles(operations.list)
    list(ctx: Context, query: PlanQuery): Promise<Page<Plan>> {
      return listPlans(this.store.read(ctx), query, [scope]);
    }

    @Handles(operations.create)
    create(ctx: Context, input: InputOf<typeof operations.create>): Promise<Plan> {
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

    @Handles(operations.update)
    update(ctx: Context, input: InputOf<typeof operations.update>): Promise<Plan> {
      return this.change(ctx, input, async (tx) =>
        restate(tx, await tx.load(PlanEntity, input), input),
      );
    }

    @Handles(operations.openWork)
    openWork(ctx: Context, input: ById): Promise<Plan> {
      return this.change(ctx, input, async (tx) =>
        workOfPlan(tx, await tx.load(PlanEntity, input)),
      );
    }

    @Handles(operations.recordDone)
    recordDone(ctx: Context, input: InputOf<typeof operations.recordDone>): Promise<Plan> {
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

    @Handles(operations.resolve)
    resolve(ctx: Context, input: InputOf<typeof operations.resolve>): Promise<Plan> {
      return this.change(ctx, input, async (tx) => {
        const plan = await tx.load(PlanEntity, input);
        const checked = plan.restatements.filter(({ isUnchecked }) => !isUnchecked);
        if (checked.length === plan.restatements.length) throw planProblems.nothingToCheck();
        const restatements = input.take === 'stored' ? accepted(plan) : checked;
        await tx.update(PlanEntity, plan, { restatements });
      });
    }

    @Handles(operations.completions)
    async completions(
      ctx: Context,
      query: InputOf<typeof operations.completions>,
    ): Promise<Page<Completion>> {
      const reader = this.store.read(ctx);
      const { id } = await reader.get(SUBJECT_ENTITIES[scope], query.id);
      const ofComponents = ctx.can('components.maintenance:view') ? {} : { componentId: null };
      const page = await reader.list(WorkEntity, query, {
        search: ['title', 'result', sql`component.name`],
        where: {
          ...ofComponents,
          [`${scope}Id`]: id,
          kind: 'rule',
          phase: 'closed',
          withdrawn: false,
        },
        join: sql`LEFT JOIN component ON component.id = t.component_id`,
        select: { componentName: sql<string | null>`component.name` },
      });
      return page as Page<Completion>;
    }

    @Handles(operations.deactivate)
    deactivate(ctx: Context, input: ById): Promise<Plan> {
      return this.change(ctx, input, (tx) => tx.deactivate(PlanEntity, input.id));
    }

    @Handles(operations.restore)
    restore(ctx: Context, input: ById): Promise<Plan> {
      return this.change(ctx, input, (tx) => tx.restore(PlanEntity, input.id));
    }

    private change(
      ctx: Context,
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
  return PlansController;
}

export const PLANS_CONTROLLERS = SCOPES.map(plansController);
