import * as z from 'zod';
import {
  Done,
  Download,
  FailedJob,
  Id,
  Instant,
  SERVICES,
  ServiceStatus,
  Version,
  defineCalls,
  defineOperations,
  defineProblems,
} from '..';
import { line, listFields, optional, pageOf } from '..';

const modeFields = {
  readOnly: z.boolean(),
  banner: line(300).describe('Shown above every page.'),
};

export const Mode = z.object({ ...modeFields, version: Version });
export type Mode = z.infer<typeof Mode>;

export const Modes = z.object({ installation: Mode, club: Mode });
export type Modes = z.infer<typeof Modes>;

export const SystemStatus = z.object({
  services: z.array(
    z.object({
      name: z.enum(SERVICES),
      status: ServiceStatus.nullable().describe('Null while it is down.'),
    }),
  ),
  clubs: z.array(z.object({ id: Id, name: z.string() })).describe('Those that have failed jobs.'),
  backups: z
    .array(z.object({ at: Instant, place: z.string(), error: z.string() }))
    .describe('The latest attempts.'),
});
export type SystemStatus = z.infer<typeof SystemStatus>;

export const ClubStorage = z.object({
  id: Id,
  name: z.string(),
  records: z.int(),
  fileBytes: z.int(),
});
export type ClubStorage = z.infer<typeof ClubStorage>;

const setMode = { input: { version: Version, ...optional(modeFields) }, output: Mode };

export const system = defineOperations('identity', 'system', {
  modes: {
    summary: 'The banners and read-only modes that hold in the club',
    route: 'GET /clubs/{club}/system/modes',
    permission: 'signed-in',
    input: {},
    output: Modes,
  },
  setClubMode: {
    ...setMode,
    summary: 'Set the club’s banner and read-only mode',
    route: 'PATCH /clubs/{club}/system/mode',
    permission: 'system:edit',
  },
  exportClub: {
    summary: 'All the club’s records as CSV, and its files, in one ZIP file',
    route: 'GET /clubs/{club}/system/export',
    permission: 'system:view',
    transfer: 'download',
    timeoutMs: 3_600_000,
    input: {},
    output: Download,
  },
  setInstallationMode: {
    ...setMode,
    summary: 'Set the maintenance mode of all clubs',
    route: 'PATCH /system/mode',
    permission: 'superadmin',
  },
  status: {
    summary: 'Services, their queues, and the last backups',
    route: 'GET /system/status',
    permission: 'superadmin',
    input: {},
    output: SystemStatus,
  },
  storage: {
    summary: 'What each club has stored',
    route: 'GET /system/storage',
    permission: 'superadmin',
    timeoutMs: 120_000,
    input: listFields('name'),
    output: pageOf(ClubStorage),
  },
  retryJob: {
    summary: 'Try a club’s failed mail, SMS or appointment again',
    route: 'POST /system/failed-jobs/{id}/retry',
    permission: 'superadmin',
    timeoutMs: 60_000,
    input: FailedJob.pick({ id: true, kind: true, clubId: true }).shape,
    output: Done,
  },
  retry: {
    summary: 'Deliver a failed event again',
    route: 'POST /system/failed-events/{id}/retry',
    permission: 'superadmin',
    input: { id: Id, service: z.enum(SERVICES) },
    output: Done,
  },
});

export const systemCalls = defineCalls('identity', 'system', {
  modes: { input: {}, output: Modes, timeoutMs: 1000 },
});

export const systemProblems = defineProblems('system', {
  maintenance: {
    status: 503,
    de: 'Remise wird gerade gewartet und nimmt keine Änderungen an. {banner}',
    en: 'Remise is being maintained and takes no changes. {banner}',
    fr: 'Remise est en maintenance et n’accepte aucune modification. {banner}',
  },
  readOnly: {
    status: 409,
    de: 'Die Administration hat den Verein vorübergehend schreibgeschützt. {banner}',
    en: 'The admin has made the club read-only for now. {banner}',
    fr: 'L’administration a mis l’association en lecture seule pour l’instant. {banner}',
  },
  tooFast: {
    status: 429,
    de: 'Mehr als {limit} Anfragen in einer Minute. Bitte warten Sie kurz.',
    en: 'More than {limit} requests in a minute. Please wait a moment.',
    fr: 'Plus de {limit} requêtes en une minute. Veuillez patienter un instant.',
  },
});
