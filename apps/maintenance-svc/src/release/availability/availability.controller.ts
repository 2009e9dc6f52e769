import { Controller } from '@nestjs/common';
import { recordProblems, type InputOf, type OutputOf, type Page } from '@remise/contracts';
import { availability, type VehicleAvailability } from '@remise/contracts/maintenance/availability';
import { fleet } from '@remise/contracts/maintenance/fleet';
import { Context, Handles, Store, ifGiven } from '@remise/service';
import { checkPeriod } from '../../fleet/days/days.rules';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { hindrancesOf } from './availability.rules';
import { factsOf } from './vehicle-facts';

@Controller()
export class AvailabilityController {
  constructor(private readonly store: Store) {}

  @Handles(availability.list)
  async list(
    ctx: Context,
    query: InputOf<typeof availability.list>,
  ): Promise<Page<VehicleAvailability>> {
    const { from = ctx.today, to = from } = query;
    checkPeriod(from, to, 'to');
    const reader = this.store.read(ctx);
    const page = await reader.list(VehicleEntity, query, {
      search: ['name'],
      where: ifGiven({ id: query.vehicleIds }),
    });
    const items = (await factsOf(reader, page.items, to)).map((vehicle) => {
      const hindrances = hindrancesOf(vehicle, { from, to, can: (right) => ctx.can(right) });
      return { ...vehicle, hindrances, canRun: !hindrances.some(({ blocking }) => blocking) };
    });
    return { items, total: page.total };
  }

  @Handles(availability.count)
  async count(
    ctx: Context,
    { q, from = ctx.today, to = from }: InputOf<typeof availability.count>,
  ): Promise<OutputOf<typeof availability.count>> {
    checkPeriod(from, to, 'to');
    const reader = this.store.read(ctx);
    const vehicles = await factsOf(reader, await reader.lookUp(VehicleEntity, { q }, 'name'), to);
    const fit = vehicles.filter((vehicle) =>
      hindrancesOf(vehicle, { from, to, can: () => false }).every(({ blocking }) => !blocking),
    );
    return { canRun: fit.length, total: vehicles.length };
  }

  @Handles(fleet.availability)
  async answer(
    ctx: Context,
    { questions }: InputOf<typeof fleet.availability>,
  ): Promise<OutputOf<typeof fleet.availability>> {
    const reader = this.store.read(ctx);
    const vehicles = await reader.find(VehicleEntity, {
      id: questions.map(({ vehicleId }) => vehicleId),
    });
    const until = questions.reduce((latest, { to }) => (to > latest ? to : latest), ctx.today);
    const facts = new Map(
      (await factsOf(reader, vehicles, until)).map((vehicle) => [vehicle.id, vehicle]),
    );
    return questions.map(({ vehicleId, from, to }, index) => {
      const vehicle = facts.get(vehicleId);
      if (!vehicle) throw recordProblems.unknownReference().at(`questions.${index}.vehicleId`);
      return {
        vehicleId,
        hindrances: hindrancesOf(vehicle, { from, to, can: (right) => ctx.can(right) }),
      };
    });
  }
}
