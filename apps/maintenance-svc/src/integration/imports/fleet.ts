import { rowProblems } from '@remise/contracts/data/import-problems';
import { keyOf } from '@remise/imports';
import type { Reader } from '@remise/service';
import { inSlices } from '@remise/tables';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';

export interface OnVehicle {
  vehicleId: string | null;
  vehicleName?: string;
}

export interface Fleet {
  /** The vehicle that a cell names, by its name or its EVN. */
  named(cell: unknown): Partial<OnVehicle>;
  /** Adds each one's vehicle by name. */
  withNames<E extends OnVehicle>(records: E[]): Promise<E[]>;
  /** As in the forms, an inactive vehicle keeps its records but gets no new ones. */
  requireActive(id: string): void;
}

export async function fleetOf(reader: Reader): Promise<Fleet> {
  // The active ones come last, and so win a name that an inactive one had.
  const vehicles = await reader.find(VehicleEntity, {}, 'active');
  const byId = new Map(vehicles.map((vehicle) => [vehicle.id, vehicle]));
  const byName = new Map(vehicles.map((vehicle) => [keyOf(vehicle.name), vehicle]));
  const byEvn = new Map(vehicles.filter(({ evn }) => evn).map((vehicle) => [vehicle.evn, vehicle]));
  return {
    named(cell) {
      if (typeof cell !== 'string') return {};
      const vehicle = byName.get(keyOf(cell)) ?? byEvn.get(cell.replace(/[\s\p{Pd}]/gu, ''));
      if (!vehicle) throw rowProblems.unknownVehicle().at('vehicleName');
      return { vehicleId: vehicle.id, vehicleName: vehicle.name };
    },
    async withNames(records) {
      await inSlices(records, (one) => (one.vehicleName = byId.get(one.vehicleId ?? '')?.name));
      return records;
    },
    requireActive(id) {
      if (!byId.get(id)?.active) throw rowProblems.unknownVehicle().at('vehicleName');
    },
  };
}
