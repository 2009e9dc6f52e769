import { Controller } from '@nestjs/common';
import type { ById, InputOf, Page } from '@remise/contracts';
import { works, type Work } from '@remise/contracts/maintenance/works';
import { Context, Handles, Store, sql, type Feature, type Reader } from '@remise/service';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { WorkEntity } from './work.entity';

async function withVehicle(reader: Reader, work: WorkEntity): Promise<Work> {
  return { ...work, vehicleName: (await reader.get(VehicleEntity, work.vehicleId)).name };
}

@Controller()
export class WorksController {
  constructor(private readonly store: Store) {}

  @Handles(works.listOpen)
  listOpen(ctx: Context, query: InputOf<typeof works.listOpen>): Promise<Page<Work>> {
    return this.store.read(ctx).list(WorkEntity, query, {
      search: ['title', 'description', sql`vehicle.name`],
      where: { vehicleId: query.vehicleId },
      join: sql`JOIN vehicle ON vehicle.id = t.vehicle_id`,
      select: { vehicleName: sql<string>`vehicle.name` },
    });
  }

  @Handles(works.getOpen)
  async getOpen(ctx: Context, { id }: ById): Promise<Work> {
    const reader = this.store.read(ctx);
    return withVehicle(reader, await reader.get(WorkEntity, id));
  }

  @Handles(works.reportDefect)
  reportDefect(ctx: Context, input: InputOf<typeof works.reportDefect>): Promise<Work> {
    return this.store.write(ctx, async (tx) => {
      await tx.reference(VehicleEntity, input.vehicleId, 'vehicleId');
      return withVehicle(tx, await tx.insert(WorkEntity, input));
    });
  }

  @Handles(works.updateOpen)
  updateOpen(ctx: Context, input: InputOf<typeof works.updateOpen>): Promise<Work> {
    return this.store.write(ctx, async (tx) =>
      withVehicle(tx, await tx.update(WorkEntity, input, input)),
    );
  }

  @Handles(works.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Work> {
    return this.store.write(ctx, async (tx) =>
      withVehicle(tx, await tx.deactivate(WorkEntity, id)),
    );
  }

  @Handles(works.restore)
  restore(ctx: Context, { id }: ById): Promise<Work> {
    return this.store.write(ctx, async (tx) => withVehicle(tx, await tx.restore(WorkEntity, id)));
  }
}

export const worksFeature: Feature = { entities: [WorkEntity], controllers: [WorksController] };
