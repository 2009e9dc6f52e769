import { Injectable } from '@nestjs/common';
import { requestProblems } from '@remise/contracts';
import { fleet, type FleetVehicle } from '@remise/contracts/maintenance/fleet';
import type { VehicleData } from '@remise/contracts/operations/consist';
import { Bus, unlessDown, type Context, type Reader } from '@remise/service';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { snapshotOf } from '../consist/consist.rules';
import { GuestVehicleEntity } from '../guest-vehicles/guest-vehicle.entity';
import { stopsOf } from '../route/named-stops';
import { RunEntity } from '../runs/run.entity';
import { distinct, groupedBy } from '../../master-data/directory/lists';
import { sectionsOf, type Plan, type TrainVehicle } from './plan';

/** Loads runs with their routes and trains: a fixed number of queries and one call for them all. */
@Injectable()
export class Plans {
  constructor(private readonly bus: Bus) {}

  async of(reader: Reader, runs: readonly RunEntity[]): Promise<Plan[]> {
    const runId = runs.map((run) => run.id);
    const stopsOfRun = groupedBy(await stopsOf(reader, runId), (stop) => stop.runId);
    const entries = await reader.find(ConsistEntryEntity, { runId }, 'position');
    const entriesOfRun = groupedBy(entries, (entry) => entry.runId);

    const open = runs.flatMap((run) => (run.status === 'closed' ? [] : entriesOfRun(run.id)));
    const guests = open.some(({ guest }) => guest)
      ? await reader.find(GuestVehicleEntity, { runId })
      : [];
    const ownIds = open.filter(({ guest }) => !guest).map(({ vehicleId }) => vehicleId);
    const own = await unlessDown(this.fleetVehicles(reader.ctx, ownIds));
    const present = new Map<string, VehicleData>(
      [...(own ?? []), ...guests].map((vehicle) => [vehicle.id, vehicle]),
    );

    return runs.map((run) => {
      const isClosed = run.status === 'closed';
      const withData = (entry: ConsistEntryEntity): TrainVehicle => ({
        ...entry,
        ...snapshotOf((!isClosed && present.get(entry.vehicleId)) || entry.snapshot),
      });
      const leaving = groupedBy(entriesOfRun(run.id), (entry) => entry.stopId);
      const stops = stopsOfRun(run.id);
      const formations = [null, ...stops.map((stop) => stop.id)]
        .map((stopId) => ({ stopId, vehicles: leaving(stopId).map(withData) }))
        .filter(({ stopId, vehicles }) => stopId === null || vehicles.length > 0);
      const outdated = !own && !isClosed && entriesOfRun(run.id).some(({ guest }) => !guest);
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
