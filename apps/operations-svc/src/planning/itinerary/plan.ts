import type { ConsistEntry, VehicleData } from '@remise/contracts/operations/consist';
import type { Stop } from '@remise/contracts/operations/route';
import type { RunEntity } from '../runs/run.entity';
import type { RouteStop } from '../trains/trains.rules';

export type TrainVehicle = VehicleData & ConsistEntry & { guest: boolean };

/** The whole train as it leaves a stop; the first formation has no `stopId`. */
export interface Formation {
  readonly stopId: string | null;
  readonly vehicles: TrainVehicle[];
}

export interface Section {
  readonly from: Stop;
  readonly to: Stop;
  readonly vehicles: readonly TrainVehicle[];
}

/** A run with its route and train. */
export interface Plan {
  readonly run: RunEntity;
  readonly stops: RouteStop[];
  readonly formations: readonly Formation[];
  readonly sections: readonly Section[];
  /** Whether maintenance-svc is down, so that the vehicles' data is only the last known. */
  readonly outdated: boolean;
}

export function sectionsOf(stops: readonly Stop[], formations: readonly Formation[]): Section[] {
  const formedAt = new Map(formations.map(({ stopId, vehicles }) => [stopId, vehicles]));
  let vehicles = formedAt.get(null) ?? [];
  return stops.slice(1).map((to, index) => {
    const from = stops[index] as Stop;
    vehicles = formedAt.get(from.id) ?? vehicles;
    return { from, to, vehicles };
  });
}

/** Each vehicle once, in the order in which they first appear. */
export function vehiclesOf({ formations }: Pick<Plan, 'formations'>): TrainVehicle[] {
  const all = formations.flatMap(({ vehicles }) => vehicles);
  return [...new Map(all.map((vehicle) => [vehicle.vehicleId, vehicle])).values()];
}
