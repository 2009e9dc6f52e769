import type { Stop } from '@remise/contracts/operations/route';
import type { RunEntity } from '../runs/run.entity';
import { sectionsOf, type Plan, type TrainVehicle } from './plan';

export const ZONE = 'Europe/Zurich';
export const NOW = new Date('2027-04-01T10:00:00Z');

const vehicle = (vehicleId: string): TrainVehicle =>
  ({
    vehicleId,
    name: vehicleId,
    kind: vehicleId === 'coach' ? 'coach' : 'steam',
    guest: false,
    weightKg: 20_000,
    brakeWeightPKg: 20_000,
    brakePosition: 'P',
    loadKg: 0,
    trainCategories: [] as string[],
    seatsFirst: 0,
    seatsSecond: vehicleId === 'coach' ? 10 : 0,
    seatsThird: 0,
  }) as TrainVehicle;

const STOPS = [
  { id: 'a', name: 'Au', arrival: null, departure: '10:00', metres: 0 },
  { id: 'b', name: 'Berg', arrival: '11:00', departure: '14:00', metres: 10_000 },
  { id: 'c', name: 'Chur', arrival: '15:00', departure: null, metres: 40_000 },
];

/** Au 10:00, a pause in Berg from 11:00 to 14:00, Chur 15:00. The second train is formed in Berg. */
export function planOf(
  run: Partial<RunEntity> = {},
  trains: string[][] = [['engine', 'coach']],
  atEachStop: Partial<Stop> = {},
): Plan {
  const stops = STOPS.map((stop) => ({ ...stop, ...atEachStop }) as Stop);
  const formations = trains.map((ids, index) => ({
    stopId: index === 0 ? null : 'b',
    vehicles: ids.map(vehicle),
  }));
  const usual = {
    id: 'run',
    title: 'Fahrt',
    kind: 'public',
    status: 'confirmed',
    active: true,
    day: '2027-05-01',
    startTime: null,
    endTime: null,
    endsAt: '2027-05-01T13:00:00.000Z',
    pathState: 'granted',
    trainCategory: 'A',
  };
  return {
    run: { ...usual, ...run } as RunEntity,
    stops,
    formations,
    sections: sectionsOf(stops, formations),
    outdated: false,
  };
}
