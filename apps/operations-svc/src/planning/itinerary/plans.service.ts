import { Injectable } from '@nestjs/common';
import { requestProblems } from '@remise/contracts';
import { fleet, type FleetVehicle } from '@remise/contracts/maintenance/fleet';
import type { VehicleData } from '@remise/contracts/operations/consist';
import { Bus, unlessDown, type Context, type Reader } from '@remise/service';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { snapshotOf } from '../consist/consist.rules';
import { RunEntity } from '../runs/run.entity';
import { distinct, groupedBy } from '../../master-data/directory/lists';
import { sectionsOf, type Plan, type TrainVehicle } from './plan';
import { partsOf, type TrainParts } from './run-contents';

/** Loads runs with their routes and trains: a fixed number of queries and one call for them all. */
@Injectable()
export class Plans {
  constructor(private readonly bus: Bus) {}

  async of(reader: Reader, runs: readonly RunEntity[]): Promise<Plan[]> {
    return this.from(reader.ctx, await partsOf(reader, runs));
  }

  /** Also for parts that are not saved yet, as in a preview. */
  async from(ctx: Context, all: readonly TrainParts[]): Promise<Plan[]> {
    const ownIds = all.flatMap(({ run, entries }) =>
      run.status === 'closed'
        ? []
        : entries.flatMap(({ guest, vehicleId }) => (guest ? [] : vehicleId)),
    );
    const own = await unlessDown(this.fleetVehicles(ctx, ownIds));
    const present = new Map<string, VehicleData>(
      [...(own ?? []), ...all.flatMap(({ guests }) => guests)].map((vehicle) => [
        vehicle.id,
        snapshotOf(vehicle),
      ]),
    );

    return all.map(({ run, stops, entries }) => {
      const isClosed = run.status === 'closed';
      const withData = (entry: ConsistEntryEntity): TrainVehicle => ({
        ...entry,
        ...((!isClosed && present.get(entry.vehicleId)) || snapshotOf(entry.snapshot)),
      });
      const leaving = groupedBy(entries, (entry) => entry.stopId);
      const formations = [null, ...stops.map((stop) => stop.id)]
        .map((stopId) => ({ stopId, vehicles: leaving(stopId).map(withData) }))
        .filter(({ stopId, vehicles }) => stopId === null || vehicles.length > 0);
      const outdated = !own && !isClosed && entries.some(({ guest }) => !guest);
      return { run, stops, formations, sections: sectionsOf(stops, formations), outdated };
    });
  }

  async one(reader: Reader, run: RunEntity | string): Promise<Plan> {
    const record = typeof run === 'string' ? await reader.get(RunEntity, run) : run;
    const [plan] = await this.of(reader, [record]);
    return plan as Plan;
  }

  /** For what must never rest on old data, such as a brake sheet. */
  async current(reader: Reader, run: RunEntity | string): Promise<Plan> {
    const plan = await this.one(reader, run);
    if (plan.outdated) throw requestProblems.serviceDown({ service: 'maintenance' });
    return plan;
  }

  async fleetVehicles(ctx: Context, ids: readonly string[]): Promise<FleetVehicle[]> {
    return ids.length === 0 ? [] : this.bus.call(ctx, fleet.vehicles, { ids: distinct(ids) });
  }
}
