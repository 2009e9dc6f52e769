import { Controller } from '@nestjs/common';
import { compareNames, type Page } from '@remise/contracts';
import { fleet } from '@remise/contracts/maintenance/fleet';
import { operatingDays, type VehicleOutlook } from '@remise/contracts/operations/operating-days';
import { Bus, Context, Handles, Store } from '@remise/service';
import { usageOf } from '../../dispatch/closing/vehicle-usage.rules';
import { distinct, groupedBy, sum } from '../../master-data/directory/lists';
import { vehiclesOf } from '../../planning/itinerary/plan';
import { Plans } from '../../planning/itinerary/plans.service';
import { RunEntity } from '../../planning/runs/run.entity';
import { outerTimes } from '../../planning/schedule/schedule.rules';
import { passingsOf } from './vehicle-outlook.rules';

@Controller()
export class VehicleOutlookController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly plans: Plans,
  ) {}

  /** A confirmed run that is over but not closed counts too, since its km are not on the meters yet. */
  @Handles(operatingDays.vehicles)
  async list(ctx: Context): Promise<Page<VehicleOutlook>> {
    const reader = this.store.read(ctx);
    const open = await reader.find(
      RunEntity,
      { active: true, status: ['draft', 'confirmed'] },
      'day',
      'startsAt',
    );
    const plans = await this.plans.of(
      reader,
      open.filter(({ status, lastDay }) => status === 'confirmed' || lastDay >= ctx.today),
    );
    const uses = plans.flatMap((plan) =>
      vehiclesOf(plan)
        .filter(({ guest }) => !guest)
        .map(({ vehicleId, name }) => ({
          ...plan.run,
          vehicleId,
          name,
          ...usageOf(plan, vehicleId, outerTimes(plan.run, plan.stops), ctx.club.timeZone),
        })),
    );
    const ids = distinct(uses.map(({ vehicleId }) => vehicleId));
    const pointsOf = groupedBy(
      ids.length > 0 ? await this.bus.call(ctx, fleet.duePoints, { ids }) : [],
      ({ vehicleId }) => vehicleId,
    );
    const usesOf = groupedBy(uses, ({ vehicleId }) => vehicleId);
    const items = ids.map((id) => {
      const runs = usesOf(id);
      const totals = {
        metres: sum(runs, ({ metres }) => metres),
        minutes: sum(runs, ({ minutes }) => minutes),
      };
      return {
        id,
        name: runs[0]?.name ?? '',
        ...totals,
        runs,
        duePoints: passingsOf(pointsOf(id), runs, ctx.today),
      };
    });
    items.sort(
      (a, b) =>
        Number(!a.duePoints.length) - Number(!b.duePoints.length) || compareNames(a.name, b.name),
    );
    return { items, total: items.length };
  }
}
