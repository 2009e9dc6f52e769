import { Controller } from '@nestjs/common';
import { type Done, type InputOf, type Page } from '@remise/contracts';
import {
  due,
  type Plan,
  type PlanQuery,
  type PlanToCheck,
  type YearRow,
} from '@remise/contracts/maintenance/plans';
import { Context, EveryClub, Handles, Store } from '@remise/service';
import { fleet, type FleetDuePoint } from '@remise/contracts/maintenance/fleet';
import { DueService } from './due.service';
import { duePointsOf, listPlans, visibleScopes } from './plan.view';
import { plansToCheck } from './to-check';

const CHECK_EVERY_MS = 60_000;

@Controller()
export class DueController {
  constructor(
    private readonly store: Store,
    private readonly due: DueService,
  ) {}

  @Handles(due.list)
  list(ctx: Context, query: PlanQuery): Promise<Page<Plan>> {
    const reader = this.store.read(ctx);
    return listPlans(reader, query, visibleScopes(reader));
  }

  @Handles(fleet.duePoints)
  async duePoints(
    ctx: Context,
    { ids }: InputOf<typeof fleet.duePoints>,
  ): Promise<FleetDuePoint[]> {
    return ctx.can('vehicles.maintenance:view') ? duePointsOf(this.store.read(ctx), ids) : [];
  }

  @Handles(due.toCheck)
  toCheck(ctx: Context, query: PlanQuery): Promise<Page<PlanToCheck>> {
    return plansToCheck(this.store.read(ctx), query);
  }

  @Handles(due.year)
  year(ctx: Context, query: InputOf<typeof due.year>): Promise<Page<YearRow>> {
    return this.due.year(ctx, query);
  }

  @Handles(due.check)
  @EveryClub(CHECK_EVERY_MS)
  check(ctx: Context): Promise<Done> {
    return this.due.check(ctx);
  }
}
