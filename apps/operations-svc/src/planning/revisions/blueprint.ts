import { createHash } from 'node:crypto';
import { RUN_ASPECTS, type RunAspect } from '@remise/contracts/operations/run-names';
import { VehicleData } from '@remise/contracts/operations/consist';
import { compareRunTimes } from '@remise/contracts/operations/run-times';
import type { DutyEntity } from '../../crew/duties/duty.entity';
import { pick } from '../../master-data/directory/lists';
import type { ConsistEntryEntity } from '../consist/consist-entry.entity';
import type { GuestVehicleEntity } from '../guest-vehicles/guest-vehicle.entity';
import type { RunContents } from '../itinerary/run-contents';
import { callKeysOf } from '../route/route.rules';
import type { StopEntity } from '../route/stop.entity';
import type { RunEntity } from '../runs/run.entity';

const DETAILS = [
  'title',
  'kind',
  'description',
  'customerId',
  'operatorId',
  'trainNumbers',
] as const;
const STOP = [
  'placeId',
  'arrival',
  'departure',
  'metres',
  'note',
  'gradientPermille',
  'requiredRatio',
  'requiredHoldingKn',
  'manager',
  'trainNumber',
] as const;
const GUEST = ['owner', 'evn', ...VehicleData.keyof().options] as const;
const ENTRY = ['guest', 'brakePosition', 'brakeCutOut', 'hauledDead', 'loadKg'] as const;
const DUTY = [
  'functionId',
  'startTime',
  'endTime',
  'trainee',
  'driving',
  'note',
  'placeId',
  'stationary',
  'breaks',
] as const;

export type DutyPlan = Pick<DutyEntity, (typeof DUTY)[number]>;

export interface EntryPlan extends Pick<ConsistEntryEntity, (typeof ENTRY)[number]> {
  /** The call key of the stop where its formation begins; null for the first formation. */
  readonly at: string | null;
  /** The id of one of the club's vehicles, or a guest's name. */
  readonly vehicle: string;
}

/** A run's plan without its day, its people and its records' ids. It is stored, so its fields keep their names. */
export interface Blueprint {
  readonly details: Pick<RunEntity, (typeof DETAILS)[number]>;
  readonly route: Pick<RunEntity, 'startTime' | 'endTime'> & {
    readonly stops: Pick<StopEntity, (typeof STOP)[number]>[];
  };
  readonly consist: Pick<RunEntity, 'trainCategory'> & {
    readonly guests: Pick<GuestVehicleEntity, (typeof GUEST)[number]>[];
    readonly entries: EntryPlan[];
  };
  readonly crew: DutyPlan[];
}

export type Marks = Record<RunAspect, string>;

export const dutyPlanOf = (duty: DutyPlan): DutyPlan => pick(duty, DUTY);

export const activeDutiesOf = ({ duties }: Pick<RunContents, 'duties'>): DutyEntity[] =>
  duties.filter(({ active }) => active).sort((a, b) => compareRunTimes(a.startTime, b.startTime));

export function blueprintOf(contents: RunContents): Blueprint {
  const { run, stops, guests, entries } = contents;
  const keys = callKeysOf(stops);
  const placeOf = ({ stopId }: ConsistEntryEntity): number =>
    stops.findIndex(({ id }) => id === stopId);
  return {
    details: pick(run, DETAILS),
    route: { ...pick(run, ['startTime', 'endTime']), stops: stops.map((stop) => pick(stop, STOP)) },
    consist: {
      trainCategory: run.trainCategory,
      guests: guests.map((guest) => pick(guest, GUEST)),
      entries: entries
        .toSorted((a, b) => placeOf(a) - placeOf(b) || a.position - b.position)
        .map((entry) => ({
          ...pick(entry, ENTRY),
          at: keys[placeOf(entry)] ?? null,
          vehicle: guests.find(({ id }) => id === entry.vehicleId)?.name ?? entry.vehicleId,
        })),
    },
    crew: activeDutiesOf(contents).map(dutyPlanOf),
  };
}

/** Without blank fields, so that a field that a later release adds changes no stored mark. */
function canonical(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(canonical);
  if (typeof value !== 'object' || value === null) return value;
  return Object.entries(value as Record<string, unknown>)
    .filter(([, part]) => (Array.isArray(part) ? part.length > 0 : part || part === 0))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, part]) => [key, canonical(part)]);
}

export const digestOf = (value: unknown): string =>
  createHash('sha256')
    .update(JSON.stringify(canonical(value)))
    .digest('base64url')
    .slice(0, 16);

const marksKnown = new WeakMap<RunContents, Marks>();

/** Equal for two runs in each part that is planned alike. Contents are never changed in place. */
export function marksOf(contents: RunContents): Marks {
  const known = marksKnown.get(contents);
  if (known) return known;
  const { details, route, consist, crew } = blueprintOf(contents);
  const marks = {
    details: digestOf(details),
    route: digestOf(route),
    consist: digestOf([
      consist.trainCategory,
      consist.entries,
      consist.guests.map(digestOf).sort(),
    ]),
    crew: digestOf(crew.map(digestOf).sort()),
  };
  marksKnown.set(contents, marks);
  return marks;
}

export const differingAspects = (a: Marks, b: Marks): RunAspect[] =>
  RUN_ASPECTS.filter((aspect) => a[aspect] !== b[aspect]);

/** The parts in which a run is no longer as its pattern gave it. */
export function deviationsOf(contents: RunContents): RunAspect[] {
  const { patternMarks } = contents.run;
  return patternMarks ? differingAspects(patternMarks, marksOf(contents)) : [];
}
