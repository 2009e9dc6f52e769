import { Controller } from '@nestjs/common';
import { pageFrom, recordProblems } from '@remise/contracts';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { fleet } from '@remise/contracts/maintenance/fleet';
import { consist, consistProblems, type Consist } from '@remise/contracts/operations/consist';
import { Bus, Context, Handles, Store, type Feature } from '@remise/service';
import { RunEntity } from '../runs/run.entity';
import { ConsistEntryEntity } from './consist-entry.entity';
import { ConsistService } from './consist.service';

@Controller()
export class ConsistController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly consists: ConsistService,
  ) {}

  @Handles(consist.get)
  async get(ctx: Context, { id }: ById): Promise<Consist> {
    const reader = this.store.read(ctx);
    return {
      ...(await reader.get(RunEntity, id)),
      vehicles: await this.consists.trainOf(reader, id),
    };
  }

  @Handles(consist.set)
  async set(ctx: Context, input: InputOf<typeof consist.set>): Promise<Consist> {
    const vehicles = await this.consists.withVehicles(ctx, input.vehicles);
    return this.store.write(ctx, async (tx) => {
      const run = await tx.update(RunEntity, input, { trainCategory: input.trainCategory });
      const before = await tx.find(ConsistEntryEntity, { runId: run.id });
      for (const [index, { id, name, active }] of vehicles.entries()) {
        const field = `vehicles.${index}.vehicleId`;
        const isNew = !before.some((entry) => entry.vehicleId === id);
        if (isNew && !active) throw recordProblems.unknownReference().at(field);
        if (vehicles.findIndex((other) => other.id === id) < index)
          throw consistProblems.twice({ name }).at(field);
      }
      await tx.remove(ConsistEntryEntity, before);
      await tx.insertMany(
        ConsistEntryEntity,
        input.vehicles.map((entry, position) => ({ ...entry, position, runId: run.id })),
      );
      return { ...run, vehicles };
    });
  }

  @Handles(consist.vehicleOptions)
  async vehicleOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return pageFrom(await this.bus.call(ctx, fleet.vehicles, { q: query.q }), query);
  }
}

export const consistFeature: Feature = {
  entities: [ConsistEntryEntity],
  controllers: [ConsistController],
  providers: [ConsistService],
};
