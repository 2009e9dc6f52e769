import { Injectable } from '@nestjs/common';
import { Problem, recordProblems, type Option } from '@remise/contracts';
import { fleet } from '@remise/contracts/maintenance/fleet';
import { places } from '@remise/contracts/operations/places';
import { Bus, Context } from '@remise/service';

interface Linked {
  readonly vehicleIds?: string[];
  readonly placeIds?: string[];
}

/** The vehicles and places that items name. They belong to other services. */
@Injectable()
export class Links {
  constructor(private readonly bus: Bus) {}

  /** Inactive ones count: an archive is about what was. */
  async check(ctx: Context, { vehicleIds = [], placeIds = [] }: Linked): Promise<void> {
    const [vehicles, found] = await Promise.all([
      this.vehicles(ctx, vehicleIds),
      this.places(ctx, placeIds),
    ]);
    if (vehicles.length < new Set(vehicleIds).size)
      throw recordProblems.unknownReference().at('vehicleIds');
    if (found.length < new Set(placeIds).size)
      throw recordProblems.unknownReference().at('placeIds');
  }

  /** While a service is down its names are missing, and the archive still works. */
  async names(
    ctx: Context,
    { vehicleIds = [], placeIds = [] }: Linked,
  ): Promise<Record<'vehicles' | 'places', Option[]>> {
    const orUnnamed = (named: Promise<Option[]>, ids: string[]): Promise<Option[]> =>
      named.catch(() => ids.map((id) => ({ id, name: '…' })));
    const [vehicles, found] = await Promise.all([
      orUnnamed(this.vehicles(ctx, vehicleIds), vehicleIds),
      orUnnamed(this.places(ctx, placeIds), placeIds),
    ]);
    return { vehicles, places: found };
  }

  private async vehicles(ctx: Context, ids: string[]): Promise<Option[]> {
    return ids.length === 0 ? [] : this.bus.call(ctx, fleet.vehicles, { ids });
  }

  private async places(ctx: Context, ids: string[]): Promise<Option[]> {
    const system = Context.system(ctx.club, ctx.envelope.requestId);
    const read = (id: string): Promise<Option | []> =>
      this.bus.call(system, places.get, { id }).catch((error: unknown) => {
        if (error instanceof Problem && error.status === 404) return [];
        throw error;
      });
    return (await Promise.all([...new Set(ids)].map(read))).flat();
  }
}
