import type { FleetDuePoint } from '@remise/contracts/maintenance/fleet';
import type { VehicleOutlook } from '@remise/contracts/operations/operating-days';

type PlannedRun = VehicleOutlook['runs'][number];
export type Passing = VehicleOutlook['duePoints'][number];

/** A limit in km or hours is reached on the run that uses up what is left. */
function byUsage(
  by: 'metres' | 'minutes',
  remaining: number | null,
  runs: readonly PlannedRun[],
): Omit<Passing, 'name'>[] {
  if (remaining === null) return [];
  let left = remaining;
  const at = left <= 0 ? -1 : runs.findIndex((run) => (left -= run[by]) <= 0);
  if (left > 0) return [];
  return [
    {
      by,
      passedOn: runs[at]?.day ?? null,
      duringRunId: runs[at]?.id ?? null,
      laterRunIds: runs.slice(at + 1).map(({ id }) => id),
    },
  ];
}

function byDay(
  dueOn: string | null,
  runs: readonly PlannedRun[],
  today: string,
): Omit<Passing, 'name'>[] {
  const laterRunIds = runs.flatMap(({ id, day }) => (dueOn !== null && day > dueOn ? id : []));
  if (dueOn === null || laterRunIds.length === 0) return [];
  return [{ by: 'day', passedOn: dueOn < today ? null : dueOn, duringRunId: null, laterRunIds }];
}

const earliest = (a: Omit<Passing, 'name'>, b: Omit<Passing, 'name'>): number =>
  (a.passedOn ?? '').localeCompare(b.passedOn ?? '') || b.laterRunIds.length - a.laterRunIds.length;

/** The due points that a vehicle's runs pass, each by whichever of its limits comes first. `runs` are in their order. */
export function passingsOf(
  points: readonly FleetDuePoint[],
  runs: readonly PlannedRun[],
  today: string,
): Passing[] {
  return points
    .flatMap(({ name, dueOn, remainingMetres, remainingMinutes }) =>
      [
        ...byUsage('metres', remainingMetres, runs),
        ...byUsage('minutes', remainingMinutes, runs),
        ...byDay(dueOn, runs, today),
      ]
        .sort(earliest)
        .slice(0, 1)
        .map((passing) => ({ ...passing, name })),
    )
    .sort(earliest);
}
