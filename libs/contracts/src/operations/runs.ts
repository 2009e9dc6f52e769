import * as z from 'zod';
import type { Permission } from '@remise/authz';
import { Day, Download, Id, Instant, Option, byId, byIdAndVersion, governedBy, line } from '..';
import { deactivateAndRestore, defineOperations, listFields, optional, pageOf } from '..';
import { prose, recordFields, reference, requiredLine } from '..';
import { unreachableField } from './addressees';
import { readinessFields } from './readiness';
import { PATH_STATES, RUN_KINDS, RUN_STATUSES } from './run-names';
import { RunTime } from './run-times';
import { defineAttachments } from '../files/attachments';

export const MAX_COPIES = 60;

const basics = {
  title: requiredLine(),
  day: Day,
  kind: z.enum(RUN_KINDS),
  startTime: RunTime.nullable().describe('From when the vehicles are in use.'),
  endTime: RunTime.nullable(),
};

const details = {
  description: prose(),
  customerId: reference('/addresses').nullable(),
  operatorId: reference('/addresses').nullable(),
  trainNumbers: line(),
  pathState: z.enum(PATH_STATES),
};

export const ManagerPath = z.object({ manager: z.string(), state: z.enum(PATH_STATES) });
export type ManagerPath = z.infer<typeof ManagerPath>;

export const Run = z
  .object({
    ...recordFields,
    ...basics,
    status: z.enum(RUN_STATUSES),
    lastDay: Day.describe('Later than `day` if the run passes midnight.'),
    statusReason: z.string().describe('Why it was cancelled, or confirmed despite a finding.'),
    statusChangedBy: z.string(),
    statusChangedAt: Instant.nullable(),
    patternId: Id.nullable().describe('The day pattern that it belongs to.'),
    ...readinessFields,
    untold: z
      .int()
      .describe('How many of its crew and guests have not been told how it stands now.'),
    ...governedBy('runs.details', {
      ...details,
      customerName: z.string(),
      operatorName: z.string(),
      paths: z
        .array(ManagerPath)
        .describe(
          'For each infrastructure manager on its route. `pathState` is the least advanced of them.',
        ),
    }),
    ...governedBy('runs.route', {
      stopNames: z.array(z.string()),
      departure: RunTime.nullable().describe('From the first stop.'),
      arrival: RunTime.nullable().describe('At the last stop.'),
    }),
    ...governedBy('runs.crew', { vacancies: z.int() }),
  })
  .meta({ id: 'Run' });
export type Run = z.infer<typeof Run>;

const CalledOffRun = Run.extend(unreachableField);
export type CalledOffRun = z.infer<typeof CalledOffRun>;

/** The right that a copy needs in order to take each tab along. */
export const COPY_RIGHTS = {
  details: 'runs.details:edit',
  route: 'runs.route:edit',
  consist: 'runs.consist:edit',
  'guest-vehicles': 'runs.guest-vehicles:create',
  crew: 'runs.crew:create',
} as const satisfies Record<string, Permission>;

export function tabsLeftOut(can: (permission: Permission) => boolean): string[] {
  return Object.entries(COPY_RIGHTS).flatMap(([tab, permission]) => (can(permission) ? [] : tab));
}

const lifecycle = deactivateAndRestore('/clubs/{club}/runs', 'runs', Run);

const command = { permission: 'runs:edit', output: Run } as const;

export const runs = defineOperations('operations', 'runs', {
  list: {
    summary: 'List runs with their verdicts',
    route: 'GET /clubs/{club}/runs',
    permission: 'runs:view',
    input: {
      ...listFields('-day', 'title', 'status', 'kind'),
      ...optional({ from: Day, to: Day, kind: z.enum(RUN_KINDS) }),
      status: z.array(z.enum(RUN_STATUSES)).max(4).optional(),
    },
    output: pageOf(Run),
  },
  get: {
    summary: 'Read a run',
    route: 'GET /clubs/{club}/runs/{id}',
    permission: 'runs:view',
    input: byId,
    output: Run,
  },
  create: {
    summary: 'Plan a run. All but an event need both places',
    route: 'POST /clubs/{club}/runs',
    permission: 'runs:create',
    input: {
      ...optional({ ...basics, ...details }),
      title: basics.title,
      day: basics.day,
      fromPlaceId: reference('/places').nullish(),
      toPlaceId: reference('/places').nullish(),
    },
    output: Run,
  },
  updateDetails: {
    summary:
      'Change a run’s master data. Its stops and duties move with its day, and its path is then to be ordered again',
    route: 'PATCH /clubs/{club}/runs/{id}',
    permission: 'runs.details:edit',
    input: { ...byIdAndVersion, ...optional({ ...basics, ...details }) },
    output: Run,
  },
  confirm: {
    ...command,
    summary: 'Confirm a run. One that is not ready needs a reason',
    route: 'POST /clubs/{club}/runs/{id}/confirm',
    input: { ...byIdAndVersion, reason: prose(1000).default('') },
  },
  cancel: {
    ...command,
    summary: 'Cancel a run, which frees its vehicles and crew. Unless it is over, people are told',
    route: 'POST /clubs/{club}/runs/{id}/cancel',
    input: {
      ...byIdAndVersion,
      reason: prose(1000).default('').describe('The crew reads it; guests do not.'),
      tellCrew: z.boolean().default(true),
      tellGuests: z.boolean().default(true).describe('Mails each reservation that has an address.'),
      guestMessage: prose(2000).default(''),
    },
    output: CalledOffRun,
  },
  redraft: {
    ...command,
    summary: 'Make a confirmed or cancelled run a draft again',
    route: 'POST /clubs/{club}/runs/{id}/redraft',
    input: byIdAndVersion,
  },
  copy: {
    summary: 'Copy a run to other days, with the tabs that the caller may write',
    route: 'POST /clubs/{club}/runs/{id}/copies',
    permission: 'runs:create',
    input: {
      ...byId,
      days: z.array(Day).min(1).max(MAX_COPIES),
      withPeople: z.boolean().default(false).describe('Otherwise the duties are vacant.'),
    },
    output: z.object({
      items: z.array(z.object({ id: Id, day: Day })),
      leftOut: z.array(z.string()).describe('The tabs that the caller may not write.'),
    }),
  },
  papers: {
    summary: 'The day’s papers as one PDF: route, consist, crew, brakes and attachments',
    route: 'GET /clubs/{club}/runs/{id}/papers',
    permission: 'runs:view',
    transfer: 'download',
    input: byId,
    output: Download,
    timeoutMs: 30_000,
  },
  placeOptions: {
    summary: 'Names of places, for planning a run',
    route: 'GET /clubs/{club}/runs/options/places',
    permission: 'runs:create',
    input: listFields('name'),
    output: pageOf(Option),
  },
  addressOptions: {
    summary: 'Names of addresses, for a run’s customer and operator',
    route: 'GET /clubs/{club}/runs/options/addresses',
    permission: 'runs.details:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  ...lifecycle,
  deactivate: {
    ...lifecycle.deactivate,
    summary: 'Set inactive. A confirmed run is called off first, and people are told',
    output: CalledOffRun,
  },
});

export const runFiles = defineAttachments('runFiles', {
  path: '/clubs/{club}/runs/{ownerId}/attachments',
  owner: runs.get,
  view: 'runs.details:view',
  add: 'runs.details:edit',
  remove: 'runs.details:edit',
});
