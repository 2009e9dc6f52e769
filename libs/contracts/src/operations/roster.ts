import * as z from 'zod';
import { Day, Done, Download, Id, Option, Version, defineOperations, defineProblems } from '..';
import { JOB_TIMEOUT_MS, listFields, pageOf, prose, reference } from '..';
import { reachFields, unreachableField } from './addressees';
import { Candidate, Duty, dutyOfRunFields } from './crew';
import { readinessFields } from './readiness';
import { RUN_KINDS, RUN_STATUSES } from './run-names';
import { periodFields } from './run-times';

/** The longest period of a board, a proposal or a mail. */
export const ROSTER_DAYS = 93;

export const BoardDuty = Duty.omit({
  active: true,
  createdAt: true,
  createdBy: true,
  updatedAt: true,
})
  .extend({ untold: z.boolean().describe('Its holder has yet to be told of it.') })
  .meta({ id: 'BoardDuty' });
export type BoardDuty = z.infer<typeof BoardDuty>;

export const BoardRun = z.object({
  id: Id,
  title: z.string(),
  day: Day,
  kind: z.enum(RUN_KINDS),
  status: z.enum(RUN_STATUSES),
  verdict: readinessFields.verdict,
  vacancies: z.int(),
  duties: z.array(BoardDuty),
});
export type BoardRun = z.infer<typeof BoardRun>;

export const Board = z
  .object({ functions: z.array(Option), runs: z.array(BoardRun) })
  .meta({ id: 'Board' });
export type Board = z.infer<typeof Board>;

export const Proposal = z.object({
  ...dutyOfRunFields,
  version: Version,
  userId: Id.nullable().describe('Null if nobody fit is free.'),
  userName: z.string(),
  remarks: z.array(z.string()),
});
export type Proposal = z.infer<typeof Proposal>;

export const Recipient = Option.extend({
  duties: z.array(z.string()),
  added: z.array(z.string()).describe('Duties that the person has not been told of.'),
  dropped: z.array(z.string()).describe('Duties that they were told of, and no longer have.'),
  ...reachFields,
});
export type Recipient = z.infer<typeof Recipient>;

export const PublicRoster = z
  .object({
    clubName: z.string(),
    published: z.boolean(),
    runs: z.array(
      z.object({
        day: Day,
        kind: z.enum(RUN_KINDS),
        title: z.string().describe('Empty for a charter, whose title may name its customer.'),
        duties: z.array(
          z.object({
            ...Duty.pick({ functionName: true, startTime: true, endTime: true, trainee: true })
              .shape,
            filled: z.boolean(),
            userName: z.string().describe('Empty unless the person has agreed.'),
          }),
        ),
      }),
    ),
  })
  .meta({ id: 'PublicRoster' });
export type PublicRoster = z.infer<typeof PublicRoster>;

export const roster = defineOperations('operations', 'roster', {
  board: {
    summary: 'The runs of a period by functions, with vacancies and verdicts',
    route: 'GET /clubs/{club}/roster',
    permission: 'roster:view',
    input: periodFields,
    output: Board,
  },
  paper: {
    summary: 'The roster of a period as PDF',
    route: 'GET /clubs/{club}/roster/paper',
    permission: 'roster:view',
    transfer: 'download',
    input: periodFields,
    output: Download,
  },
  candidates: {
    summary: 'Who could do a duty on the board, best first',
    route: 'GET /clubs/{club}/roster/candidates/{id}',
    permission: 'roster:edit',
    input: { id: reference('/runs/{runId}/duties'), ...listFields('rank') },
    output: pageOf(Candidate),
  },
  propose: {
    summary: 'Propose people for the vacancies of a period. Nothing is saved',
    route: 'GET /clubs/{club}/roster/proposal',
    permission: 'roster:edit',
    input: periodFields,
    output: pageOf(Proposal),
    timeoutMs: 70_000,
  },
  assign: {
    summary: 'Put people on duties or take them off: all or none',
    route: 'PUT /clubs/{club}/roster/assignments',
    permission: 'roster:edit',
    input: {
      assignments: z
        .array(
          z.strictObject({
            id: reference('/runs/{runId}/duties'),
            version: Version,
            userId: reference('/users').nullable(),
          }),
        )
        .min(1)
        .max(1000),
    },
    output: z.object({ assigned: z.int() }),
  },
  recipients: {
    summary: 'Who would get the roster of a period, and what is new to each',
    route: 'GET /clubs/{club}/roster/mail',
    permission: 'roster.mail:view',
    input: periodFields,
    output: pageOf(Recipient),
  },
  send: {
    summary:
      'Mail each person their duties, with the roster as PDF. Only a planner’s mail counts as telling them',
    route: 'POST /clubs/{club}/roster/mail',
    permission: 'roster.mail:view',
    input: {
      ...periodFields,
      onlyChanges: z.boolean().default(true).describe('Only to those whom a change affects.'),
      message: prose(2000).default(''),
    },
    output: z.object({
      recipients: z.int().describe('Those who can be mailed.'),
      ...unreachableField,
    }),
    timeoutMs: JOB_TIMEOUT_MS,
  },
  toldInPerson: {
    summary: 'Record that someone was told their duties of a period by phone or in person',
    route: 'POST /clubs/{club}/roster/told',
    permission: 'roster:edit',
    input: { ...periodFields, userId: reference('/users') },
    output: Done,
  },
  publicPreview: {
    summary: 'The public roster as a member sees it, published or not',
    route: 'GET /clubs/{club}/roster/public',
    permission: 'roster.public:view',
    input: {},
    output: PublicRoster,
  },
  published: {
    summary: 'The coming confirmed runs, if the club publishes its roster',
    route: 'GET /clubs/{club}/public/roster',
    permission: 'public',
    input: {},
    output: PublicRoster,
  },
});

export const rosterProblems = defineProblems('roster', {
  notPublished: {
    status: 404,
    de: 'Dieser Verein veröffentlicht seine Einteilung nicht.',
    en: 'This club does not publish its roster.',
    fr: 'Cette association ne publie pas son tableau de service.',
  },
  noSuchFeed: {
    status: 404,
    de: 'Dieser Kalenderlink gilt nicht mehr. Erstellen Sie unter «Meine Anlässe» einen neuen.',
    en: 'This calendar link is no longer valid. Make a new one under “My runs”.',
    fr: 'Ce lien de calendrier n’est plus valable. Créez-en un nouveau sous « Mes courses ».',
  },
});
