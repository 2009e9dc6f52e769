import { Controller, type Type } from '@nestjs/common';
import { type ById, type InputOf, type Page } from '@remise/contracts';
import {
  plans,
  type Completion,
  type Plan,
  type PlanQuery,
} from '@remise/contracts/maintenance/plans';
import { SCOPES, type Scope } from '@remise/contracts/maintenance/rules';
import { Context, Handles, Store, sql } from '@remise/service';
import { WorkEntity } from '../works/work.entity';
import { SUBJECT_ENTITIES } from './assign';
import { listPlans } from './plan.view';
import { PlansService } from './plans.service';

function plansController(scope: Scope): Type {
  const operations = plans[scope];

  @Controller()
  class PlansController {
    constructor(
      private readonly store: Store,
      private readonly plans: PlansService,
    ) {}

    @Handles(operations.list)
    list(ctx: Context, query: PlanQuery): Promise<Page<Plan>> {
      return listPlans(this.store.read(ctx), query, [scope]);
    }

    @Handles(operations.create)
    create(ctx: Context, input: InputOf<typeof operations.create>): Promise<Plan> {
      return this.plans.create(ctx, scope, input);
    }

    @Handles(operations.update)
    update(ctx: Context, input: InputOf<typeof operations.update>): Promise<Plan> {
      return this.plans.update(ctx, scope, input);
    }

    @Handles(operations.openWork)
    openWork(ctx: Context, input: ById): Promise<Plan> {
      return this.plans.openWork(ctx, scope, input);
    }

    @Handles(operations.recordDone)
    recordDone(ctx: Context, input: InputOf<typeof operations.recordDone>): Promise<Plan> {
      return this.plans.recordDone(ctx, scope, input);
    }

    @Handles(operations.resolve)
    resolve(ctx: Context, input: InputOf<typeof operations.resolve>): Promise<Plan> {
      return this.plans.resolve(ctx, scope, input);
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
      return this.plans.deactivate(ctx, scope, input);
    }

    @Handles(operations.restore)
    restore(ctx: Context, input: ById): Promise<Plan> {
      return this.plans.restore(ctx, scope, input);
    }
  }
  return PlansController;
}

export const PLANS_CONTROLLERS = SCOPES.map(plansController);
