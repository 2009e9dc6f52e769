import { recordProblems } from '@remise/contracts';
import type { TrainCategory } from '@remise/contracts/maintenance/vehicles';
import { VehicleData, consistProblems } from '@remise/contracts/operations/consist';
import type { ConsistEntry } from '@remise/contracts/operations/consist';

export type KnownVehicle = VehicleData & { id: string; active: boolean; guest: boolean };

export type PlacedEntry = ConsistEntry & {
  stopId: string | null;
  position: number;
  guest: boolean;
  snapshot: VehicleData;
};

interface WantedConsist {
  readonly vehicles: readonly ConsistEntry[];
  readonly changes: readonly { stopId: string; vehicles: readonly ConsistEntry[] }[];
}

export function snapshotOf(vehicle: VehicleData): VehicleData {
  const fields = Object.keys(VehicleData.shape) as (keyof VehicleData)[];
  return Object.fromEntries(fields.map((field) => [field, vehicle[field]])) as VehicleData;
}

/** A vehicle with no approval on record is not held against any Zugreihe. */
export function lacksApproval(
  { trainCategories }: Pick<VehicleData, 'trainCategories'>,
  category: TrainCategory,
): boolean {
  return trainCategories.length > 0 && !trainCategories.includes(category);
}

/** The rows of a consist. An inactive vehicle may stay in it, but not join it. */
export function placeEntries(
  wanted: WantedConsist,
  stopIds: readonly string[],
  known: readonly KnownVehicle[],
  alreadyIn: readonly string[],
): PlacedEntry[] {
  const place = (
    train: readonly ConsistEntry[],
    stopId: string | null,
    at: string,
  ): PlacedEntry[] =>
    train.map((entry, position) => {
      const field = `${at}vehicles.${position}.vehicleId`;
      const vehicle = known.find(({ id }) => id === entry.vehicleId);
      if (!vehicle || (!vehicle.active && !alreadyIn.includes(vehicle.id)))
        throw recordProblems.unknownReference().at(field);
      if (train.findIndex(({ vehicleId }) => vehicleId === vehicle.id) < position)
        throw consistProblems.twice({ name: vehicle.name }).at(field);
      return { ...entry, stopId, position, guest: vehicle.guest, snapshot: snapshotOf(vehicle) };
    });

  return [
    ...place(wanted.vehicles, null, ''),
    ...wanted.changes.flatMap(({ stopId, vehicles }, index) => {
      const isRepeated = wanted.changes.findIndex((other) => other.stopId === stopId) < index;
      if (isRepeated || !stopIds.slice(1, -1).includes(stopId))
        throw consistProblems.badChange().at(`changes.${index}.stopId`);
      return place(vehicles, stopId, `changes.${index}.`);
    }),
  ];
}
