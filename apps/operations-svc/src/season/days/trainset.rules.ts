import type { VehicleData } from '@remise/contracts/operations/consist';
import type { TripStop } from '@remise/contracts/operations/line-trips';
import { turned } from '@remise/contracts/operations/line-trips';
import type { EntryPlan } from '../../planning/revisions/blueprint';
import { callKeysOf } from '../../planning/route/route.rules';

type Vehicle = Pick<VehicleData, 'kind'> & { readonly id: string };

const USUAL = {
  guest: false,
  brakePosition: 'P',
  brakeCutOut: false,
  hauledDead: false,
  loadKg: 0,
} as const;

/** The consist of a trainset that turns wherever a new train begins. */
export function entriesOfShuttle(
  stops: readonly TripStop[],
  first: readonly Vehicle[],
  runsRound: boolean,
): EntryPlan[] {
  const keys = callKeysOf(stops);
  let train = first;
  return stops.flatMap(({ trainNumber }, index) => {
    if (index > 0 && (!trainNumber || first.length < 2)) return [];
    if (index > 0) train = turned(train, runsRound);
    return train.map(({ id }) => ({
      ...USUAL,
      vehicle: id,
      at: index > 0 ? (keys[index] ?? null) : null,
    }));
  });
}
