import * as z from 'zod';
import {
  compareNames,
  Day,
  Download,
  Id,
  defineOperations,
  defineProblems,
  defineTexts,
  governedBy,
} from '..';
import { amount, optional, pageOf, reference, requiredLine } from '..';
import { TrainCounts } from './closing';
import { ConsistVehicle } from './consist';
import { Duty } from './crew';
import { tripFields } from './lines';
import { Finding, readinessFields } from './readiness';
import { RUN_ASPECTS, RUN_KINDS, RUN_STATUSES } from './run-names';
import { periodFields } from './run-times';
import { Run } from './runs';
import { TrainGraph } from './train-graph';
import { Train, seatCounts } from './trains';

const ofPattern = {
  patternName: z.string(),
  deviations: z.array(z.enum(RUN_ASPECTS)).describe('What was changed on this day alone.'),
};

export const DayDuty = Duty.omit({ version: true }).extend({
  phone: z
    .string()
    .describe('For the day’s own crew, and for whoever may edit crews or the roster.'),
});
export type DayDuty = z.infer<typeof DayDuty>;

export const DayRun = Run.omit({ version: true })
  .extend({
    ...ofPattern,
    trains: z
      .array(
        z.object({
          ...Train.shape,
          ...governedBy('runs.reservations', { ...seatCounts, waiting: z.int() }),
          ...governedBy('runs.closing', { passengers: z.int().nullable() }),
        }),
      )
      .describe('Empty for someone who may not view routes.'),
    ...governedBy('runs.consist', { vehicles: z.array(ConsistVehicle) }),
    ...governedBy('runs.crew', { duties: z.array(DayDuty) }),
  })
  .meta({ id: 'DayRun' });
export type DayRun = z.infer<typeof DayRun>;

export const OperatingDay = z
  .object({
    day: Day,
    previous: Day.nullable().describe('The nearest earlier day that has a run.'),
    next: Day.nullable(),
    verdict: readinessFields.verdict.describe('The worst of its runs’; null if none is planned.'),
    findings: z.array(
      Finding.extend({ title: z.string().describe('Empty for one about several runs.') }),
    ),
    runs: z.array(DayRun).describe('With those of the day before that pass midnight.'),
    ...governedBy('runs.route', { graphs: z.array(TrainGraph) }),
  })
  .meta({ id: 'OperatingDay' });
export type OperatingDay = z.infer<typeof OperatingDay>;

export const SeasonDay = z.object({
  day: Day,
  runs: z.array(
    z.object({
      id: Id,
      title: z.string(),
      kind: z.enum(RUN_KINDS),
      status: z.enum(RUN_STATUSES),
      patternId: Id.nullable(),
      ...ofPattern,
    }),
  ),
});
export type SeasonDay = z.infer<typeof SeasonDay>;

const usage = { metres: z.int(), minutes: z.int() };

export const VehicleOutlook = z
  .object({
    id: Id,
    name: z.string(),
    ...usage,
    runs: z.array(z.object({ id: Id, title: z.string(), day: Day, ...usage })),
    duePoints: z
      .array(
        z.object({
          name: z.string(),
          by: z.enum(['day', 'metres', 'minutes']).describe('Which limit comes first.'),
          passedOn: Day.nullable().describe('Null if it has been passed already.'),
          duringRunId: Id.nullable().describe('The run whose km or hours pass it.'),
          laterRunIds: z.array(Id),
        }),
      )
      .describe(
        'Those that its planned runs pass, the earliest first. Only for those who may view maintenance.',
      ),
  })
  .meta({ id: 'VehicleOutlook', description: 'A vehicle’s runs that are not closed yet.' });
export type VehicleOutlook = z.infer<typeof VehicleOutlook>;

export const SEASON_DAYS = 366;

export const operatingDays = defineOperations('operations', 'operatingDays', {
  list: {
    summary: 'The days of a period that have runs, with their patterns',
    route: 'GET /clubs/{club}/operating-days',
    permission: 'runs:view',
    input: periodFields,
    output: pageOf(SeasonDay),
  },
  get: {
    summary: 'All trainsets, trains, crews, seats and findings of a date',
    route: 'GET /clubs/{club}/operating-days/{day}',
    permission: 'runs:view',
    input: { day: Day },
    output: OperatingDay,
  },
  briefing: {
    summary: 'The day’s briefing as PDF: timetable, graph, consists, crews, groups and notices',
    route: 'GET /clubs/{club}/operating-days/{day}/briefing',
    permission: 'runs:view',
    transfer: 'download',
    input: {
      day: Day,
      complete: z
        .boolean()
        .default(false)
        .describe('With each trainset’s brake sheets and attachments.'),
    },
    output: Download,
    timeoutMs: 30_000,
  },
  addTrainset: {
    summary: 'Plan a run with its trips on a line, its vehicles and its duties at once',
    route: 'POST /clubs/{club}/operating-days/{day}/runs',
    permission: 'runs:create',
    input: {
      day: Day,
      title: requiredLine(),
      ...tripFields,
      kind: z.enum(RUN_KINDS).exclude(['event']).default('public'),
      vehicleIds: z
        .array(reference('/vehicles'))
        .max(60)
        .default([])
        .describe('From front to rear.'),
      runsRound: z
        .boolean()
        .default(true)
        .describe('At each turn, the engines go to the other end.'),
      ...optional({ templateId: reference('/duty-templates').nullable() }),
    },
    output: z.object({ id: Id }),
  },
  close: {
    summary: 'Close all confirmed runs of a day, with what their closings hold: all or none',
    route: 'POST /clubs/{club}/operating-days/{day}/close',
    permission: 'runs.closing:edit',
    input: { day: Day, trains: TrainCounts.default([]) },
    output: z.object({
      closed: amount(10_000),
      drafts: z.array(z.string()).describe('The titles of drafts, which stay open.'),
    }),
  },
  vehicles: {
    summary: 'When each vehicle passes a due point, by the km and hours of its planned runs',
    route: 'GET /clubs/{club}/vehicle-outlook',
    permission: 'runs.consist:view',
    input: {},
    output: pageOf(VehicleOutlook),
  },
});

/** An event has no train, so all its duties with a place are done there. */
export const isStationDuty = (run: Pick<DayRun, 'kind'>, duty: DayDuty): boolean =>
  duty.stationary || (run.kind === 'event' && duty.placeId !== null);

/** The station duties of the runs that take place, by place and time. */
export function stationDutiesOf(runs: readonly DayRun[]): DayDuty[] {
  return runs
    .filter(({ status }) => status !== 'cancelled')
    .flatMap((run) => (run.duties ?? []).filter((duty) => isStationDuty(run, duty)))
    .sort((a, b) => compareNames(a.placeName, b.placeName) || a.startsAt.localeCompare(b.startsAt));
}

export const DAY_LABELS = defineTexts({
  operatingDay: { de: 'Betriebstag', en: 'Operating day', fr: 'Journée d’exploitation' },
  briefing: { de: 'Tagesbefehl', en: 'Briefing', fr: 'Ordre du jour' },
  stationDuties: { de: 'Stationsdienste', en: 'Station duties', fr: 'Services en gare' },
  findings: { de: 'Befunde', en: 'Findings', fr: 'Constats' },
  pause: { de: 'Pause', en: 'Break', fr: 'Pause' },
  attachments: { de: 'Anhänge', en: 'Attachments', fr: 'Annexes' },
});

export const dayProblems = defineProblems('operating-day', {
  nothingToClose: {
    status: 409,
    de: 'Am {day} gibt es keinen bestätigten Anlass, der noch abzuschliessen wäre.',
    en: 'On {day} there is no confirmed run left to close.',
    fr: 'Le {day}, il ne reste aucune course confirmée à clôturer.',
  },
});
