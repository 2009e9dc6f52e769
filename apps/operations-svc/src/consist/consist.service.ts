import { Injectable } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import { fleet, type FleetVehicle } from '@remise/contracts/maintenance/fleet';
import type { ConsistEntry } from '@remise/contracts/operations/consist';
import { Bus, type Context, type Reader } from '@remise/service';
import { ConsistEntryEntity } from './consist-entry.entity';

export type TrainVehicle = FleetVehicle & ConsistEntry;

@Injectable()
export class ConsistService {
  constructor(private readonly bus: Bus) {}

  /** A run's vehicles from front to rear, with their present data. */
  async trainOf(reader: Reader, runId: string): Promise<TrainVehicle[]> {
    return this.withVehicles(
      reader.ctx,
      await reader.find(ConsistEntryEntity, { runId }, 'position'),
    );
  }

  async withVehicles(ctx: Context, entries: readonly ConsistEntry[]): Promise<TrainVehicle[]> {
    const known = await this.bus.call(ctx, fleet.vehicles, {
      ids: entries.map((entry) => entry.vehicleId),
    });
    return entries.map((entry, index) => {
      const vehicle = known.find(({ id }) => id === entry.vehicleId);
      if (!vehicle) throw recordProblems.unknownReference().at(`vehicles.${index}.vehicleId`);
      return { ...entry, ...vehicle };
    });
  }
}
