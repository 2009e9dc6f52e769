import { randomUUID } from 'node:crypto';
import { consistProblems, type VehicleData } from '@remise/contracts/operations/consist';
import { routeProblems } from '@remise/contracts/operations/route';
import { runProblems } from '@remise/contracts/operations/run-problems';
import type { ClubRecord, Values } from '@remise/service';
import type { DutyEntity } from '../../crew/duties/duty.entity';
import { distinct, idsOf } from '../../master-data/directory/lists';
import type { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { snapshotOf } from '../consist/consist.rules';
import type { GuestVehicleEntity } from '../guest-vehicles/guest-vehicle.entity';
import type { RunContents } from '../itinerary/run-contents';
import type { NamedStop } from '../route/named-stops';
import { callKeysOf, displacedStop } from '../route/route.rules';
import type { RunEntity } from '../runs/run.entity';
import { pathsAfter } from '../schedule/path.rules';
import { dutyTimesOn, periodOf } from '../schedule/schedule.rules';
import { sameCalls } from '../trains/same-calls.rules';
import { marksAfter } from '../trains/trains.rules';
import { activeDutiesOf, digestOf, dutyPlanOf, type Blueprint, type DutyPlan } from './blueprint';

/** What a blueprint names. Each refuses a record that has become inactive. */
export interface Stock {
  placeName(id: string): string;
  vehicle(id: string): VehicleData;
  ensureFunction(id: string): void;
}

/** A record that is not saved yet. Its id holds only until it is. */
const unsaved = <E extends ClubRecord>(values: Values<E>): E =>
  ({ ...values, id: randomUUID(), active: true }) as E;

function withRoute(
  contents: RunContents,
  { stops, ...times }: Blueprint['route'],
  stock: Stock,
): RunContents {
  const { run } = contents;
  const kept = sameCalls(contents.stops, stops);
  const marks = marksAfter(
    contents,
    stops.map((stop, index) => ({ ...stop, id: kept[index]?.id })),
    randomUUID,
  );
  return {
    ...contents,
    run: { ...run, ...times },
    stops: stops.map((stop, position) => ({
      ...(kept[position] ??
        unsaved<NamedStop>({ runId: run.id, name: stock.placeName(stop.placeId) })),
      ...stop,
      ...marks[position],
      position,
    })),
  };
}

/** Whether a route has all the stops at which a consist changes. */
export function fitsRoute(
  { entries }: Blueprint['consist'],
  stops: readonly { placeId: string }[],
): boolean {
  const keys = callKeysOf(stops).slice(1, -1);
  return entries.every(({ at }) => at === null || keys.includes(at));
}

function withConsist(
  contents: RunContents,
  consist: Blueprint['consist'],
  stock: Stock,
): RunContents {
  const { run, stops } = contents;
  if (!fitsRoute(consist, stops)) throw consistProblems.badChange();
  const keys = callKeysOf(stops);
  const guests = consist.guests.map((guest) => ({
    ...(contents.guests.find(({ name }) => name.toLowerCase() === guest.name.toLowerCase()) ??
      unsaved<GuestVehicleEntity>({ runId: run.id })),
    ...guest,
  }));
  const entries = consist.entries.map(({ at, vehicle, ...settings }, index) => {
    const stopId = stops[keys.indexOf(at ?? '')]?.id ?? null;
    const guest = guests.find(({ name }) => settings.guest && name === vehicle);
    const vehicleId = guest?.id ?? vehicle;
    const same = contents.entries.filter((entry) => entry.vehicleId === vehicleId);
    const snapshot = snapshotOf(guest ?? same[0]?.snapshot ?? stock.vehicle(vehicleId));
    return {
      ...(same.find((entry) => entry.stopId === stopId) ??
        unsaved<ConsistEntryEntity>({
          runId: run.id,
          stopId,
          vehicleId,
          snapshot,
          name: snapshot.name,
        })),
      ...settings,
      position: index - consist.entries.findIndex((entry) => entry.at === at),
    };
  });
  return { ...contents, run: { ...run, trainCategory: consist.trainCategory }, guests, entries };
}

/** People keep their duties: one that is planned alike, or else the next of the same function and place. */
function withCrew(contents: RunContents, crew: readonly DutyPlan[], stock: Stock): RunContents {
  const spare = new Set(
    activeDutiesOf(contents).sort((a, b) => Number(!a.userId) - Number(!b.userId)),
  );
  const kept: (DutyEntity | undefined)[] = [];
  const likenesses = [
    (duty: DutyPlan): string => digestOf(dutyPlanOf(duty)),
    ({ functionId, trainee, placeId }: DutyPlan): string => [functionId, trainee, placeId].join(),
    ({ functionId, trainee }: DutyPlan): string => [functionId, trainee].join(),
  ];
  for (const keyOf of likenesses) {
    for (const [index, wanted] of crew.entries()) {
      const duty = kept[index] ? undefined : [...spare].find((one) => keyOf(one) === keyOf(wanted));
      if (duty && spare.delete(duty)) kept[index] = duty;
    }
  }
  const duties = crew.map((duty, index) => {
    if (!kept[index]) stock.ensureFunction(duty.functionId);
    if (duty.placeId && duty.placeId !== kept[index]?.placeId) stock.placeName(duty.placeId);
    return {
      ...(kept[index] ?? unsaved<DutyEntity>({ runId: contents.run.id, userId: null })),
      ...duty,
    };
  });
  const gone = contents.duties.filter((duty) => !duty.active || spare.has(duty));
  return { ...contents, duties: [...duties, ...gone.map((duty) => ({ ...duty, active: false }))] };
}

/** The run with those parts of a blueprint that are given. Its records stay the same ones where they can. */
export function withBlueprint(
  before: RunContents,
  { details, route, consist, crew }: Partial<Blueprint>,
  stock: Stock,
): RunContents {
  let contents = { ...before, run: { ...before.run, ...details } };
  if (route) contents = withRoute(contents, route, stock);
  if (consist) contents = withConsist(contents, consist, stock);
  if (crew) contents = withCrew(contents, crew, stock);
  const displaced = displacedStop(
    idsOf(contents.stops),
    [],
    distinct(contents.entries.map(({ stopId }) => stopId)),
  );
  if (displaced)
    throw routeProblems.stopInUse({ name: before.stops.find(({ id }) => id === displaced)?.name });
  if (contents.run.kind === 'event' && contents.entries.length > 0)
    throw runProblems.eventWithTrain();
  return contents;
}

/** Works out what follows from a run's times: its instants, its duties', and whether its path still holds. */
export function settled(contents: RunContents, zone: string, before?: RunContents): RunContents {
  const { run, stops } = contents;
  const paths = before && pathsAfter({ ...before.run, stops: before.stops }, { ...run, stops });
  return {
    ...contents,
    run: { ...run, ...periodOf(run, stops, zone), ...paths },
    duties: contents.duties.map((duty) =>
      duty.active ? { ...duty, ...dutyTimesOn(run.day, duty, zone) } : duty,
    ),
  };
}

/** A draft on a day. A path is ordered for one day, and so is still to be ordered if it needs one. */
export function newRun(
  blueprint: Blueprint,
  day: string,
  needsPath: boolean,
  stock: Stock,
  zone: string,
): RunContents {
  const run = unsaved<RunEntity>({
    day,
    status: 'draft',
    pathState: needsPath ? 'toOrder' : 'notNeeded',
    paths: [],
  });
  return settled(
    withBlueprint({ run, stops: [], guests: [], entries: [], duties: [] }, blueprint, stock),
    zone,
  );
}
