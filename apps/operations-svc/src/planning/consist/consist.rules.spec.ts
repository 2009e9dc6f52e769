import type { TrainCategory } from '@remise/contracts/maintenance/vehicles';
import type { ConsistEntry } from '@remise/contracts/operations/consist';
import { lacksApproval, placeEntries, type KnownVehicle } from './consist.rules';

const KNOWN = ['engine', 'coach', 'retired', 'scrapped'].map(
  (id, index) => ({ id, name: id, guest: false, active: index < 2 }) as KnownVehicle,
);
const train = (ids: string[]) => ids.map((vehicleId) => ({ vehicleId }) as ConsistEntry);

function placed(first: string[], changesAt: string[]) {
  const changes = changesAt.map((stopId) => ({ stopId, vehicles: train(['coach']) }));
  try {
    return placeEntries({ vehicles: train(first), changes }, ['a', 'b', 'c'], KNOWN, ['retired'])
      .map(({ stopId, position, snapshot }) => `${stopId ?? ''}${position} ${snapshot.name}`)
      .join(', ');
  } catch (problem) {
    return Object.keys(problem.details('en').errors)[0];
  }
}

test.each([
  ['a change on the way', ['engine', 'coach'], ['b'], '0 engine, 1 coach, b0 coach'],
  ['an inactive vehicle that was in it', ['retired'], [], '0 retired'],
  ['an inactive vehicle that joins', ['engine', 'scrapped'], [], 'vehicles.1.vehicleId'],
  ['an unknown vehicle', ['ghost'], [], 'vehicles.0.vehicleId'],
  ['a vehicle twice', ['coach', 'coach'], [], 'vehicles.1.vehicleId'],
  ['a change at the first stop', [], ['a'], 'changes.0.stopId'],
  ['a change at the last stop', [], ['c'], 'changes.0.stopId'],
  ['two changes at one stop', [], ['b', 'b'], 'changes.1.stopId'],
])('a consist with %s', (_, first, changesAt, expected) => {
  expect(placed(first, changesAt)).toBe(expected);
});

test.each<[TrainCategory[], boolean]>([
  [[], false],
  [['R', 'A'], false],
  [['A'], true],
])('approved for %j, a vehicle is barred from R: %s', (trainCategories, expected) => {
  expect(lacksApproval({ trainCategories }, 'R')).toBe(expected);
});
