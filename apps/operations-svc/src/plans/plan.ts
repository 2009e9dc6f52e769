import { fill, type Language, type Text, type TextValues } from '@remise/contracts';
import type { ConsistEntry, VehicleData } from '@remise/contracts/operations/consist';
import type { Stop } from '@remise/contracts/operations/route';
import type { RunEntity } from '../runs/run.entity';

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
  readonly stops: Stop[];
  readonly formations: readonly Formation[];
  readonly sections: readonly Section[];
  /** Whether maintenance-svc is down, so that the vehicles' data is only the last known. */
  readonly outdated: boolean;
}

/** Something that is wrong with a plan. One that is not `blocking` is a warning. */
export interface Fault {
  readonly code: string;
  readonly blocking: boolean;
  readonly text: string;
  /** The vehicle whose own data must be completed. */
  readonly vehicle?: Pick<TrainVehicle, 'vehicleId' | 'guest'>;
}

type FaultKind = Text & { readonly blocking: boolean };

/** Declares faults, as `defineProblems` declares refusals. */
export function defineFaults<Code extends string>(
  kinds: Record<Code, FaultKind>,
): (language: Language, code: Code, values?: TextValues) => Fault {
  return (language, code, values = {}) => ({
    code,
    blocking: kinds[code].blocking,
    text: fill(kinds[code][language], values, language),
  });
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

/** A look-up of the items that have a key, in their order. */
export function groupedBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): (key: Key) => Item[] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return (key) => groups.get(key) ?? [];
}

export function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}
