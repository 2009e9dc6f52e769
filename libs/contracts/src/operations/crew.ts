import * as z from 'zod';
import { Day, Id, Instant, Option, defineOperations, defineProblems, line } from '..';
import { listFields, optional, pageOf, recordFields, reference } from '..';
import { deactivateAndRestorePart, ofRun, partOfRun, partOfRunAndVersion } from './run-parts';
import { RunTime } from './run-times';

const Break = z.strictObject({ startTime: RunTime, endTime: RunTime });
export type Break = z.infer<typeof Break>;

export const dutyFields = {
  functionId: reference('/functions'),
  startTime: RunTime,
  endTime: RunTime,
  trainee: z.boolean().describe('A trainee needs no qualification, and fills no place.'),
  driving: z
    .boolean()
    .describe('Whether the person drives the train, so that the hours count as driving practice.'),
  placeId: reference('/places').nullable().describe('Where the person reports for duty.'),
  stationary: z
    .boolean()
    .describe('The person stays at the place, and is no part of a train’s crew.'),
  breaks: z.array(Break).max(6).describe('They are taken off the working time.'),
};

const fields = { ...dutyFields, userId: reference('/users').nullable(), note: line() };

export const Duty = z
  .object({
    ...recordFields,
    ...ofRun,
    ...fields,
    functionName: z.string(),
    userName: z.string(),
    placeName: z.string(),
    startsAt: Instant,
    endsAt: Instant,
    minutes: z.int().describe('The working time, without the breaks.'),
    offers: z.int().describe('How many people have offered themselves.'),
    faults: z.array(z.object({ code: z.string(), blocking: z.boolean(), text: z.string() })),
  })
  .meta({ id: 'Duty' });
export type Duty = z.infer<typeof Duty>;

export const AVAILABILITIES = ['available', 'open', 'unavailable'] as const;
export type Availability = (typeof AVAILABILITIES)[number];

export const Candidate = Option.extend({
  fit: z.boolean().describe('Qualified for the function on that day.'),
  busy: z.boolean().describe('On another duty at that time.'),
  offered: z.boolean(),
  availability: z.enum(AVAILABILITIES),
  minutesThisYear: z.int().describe('Done and planned, for a fair share.'),
  remarks: z.array(z.string()).describe('Why not, or with what warning.'),
}).meta({ id: 'Candidate' });
export type Candidate = z.infer<typeof Candidate>;

export const DutyHours = z
  .object({ userId: Id, year: z.int(), duties: z.int(), minutes: z.int(), drivingMinutes: z.int() })
  .meta({ id: 'DutyHours', description: 'From closed runs.' });
export type DutyHours = z.infer<typeof DutyHours>;

/** A duty with enough of its run to stand alone. */
export const dutyOfRunFields = {
  ...Duty.pick({
    id: true,
    runId: true,
    functionName: true,
    startTime: true,
    endTime: true,
    startsAt: true,
    endsAt: true,
    minutes: true,
    trainee: true,
    note: true,
    placeName: true,
    breaks: true,
  }).shape,
  title: z.string(),
  day: Day,
};

export const crew = defineOperations('operations', 'crew', {
  list: {
    summary: 'List a run’s duties',
    route: 'GET /clubs/{club}/runs/{runId}/duties',
    permission: 'runs.crew:view',
    input: { ...ofRun, inactive: z.boolean().default(false) },
    output: pageOf(Duty),
  },
  create: {
    summary: 'Add a duty',
    route: 'POST /clubs/{club}/runs/{runId}/duties',
    permission: 'runs.crew:create',
    input: {
      ...ofRun,
      ...optional(fields),
      functionId: fields.functionId,
      startTime: RunTime,
      endTime: RunTime,
    },
    output: Duty,
  },
  applyTemplate: {
    summary: 'Add those duties of a template that the run does not have yet',
    route: 'POST /clubs/{club}/runs/{runId}/duties/from-template',
    permission: 'runs.crew:create',
    input: { ...ofRun, templateId: reference('/duty-templates') },
    output: pageOf(Duty),
  },
  update: {
    summary: 'Change a duty, or who does it',
    route: 'PATCH /clubs/{club}/runs/{runId}/duties/{id}',
    permission: 'runs.crew:edit',
    input: { ...partOfRunAndVersion, ...optional(fields) },
    output: Duty,
  },
  candidates: {
    summary: 'Who could do a duty, best first. A search also finds people without the function',
    route: 'GET /clubs/{club}/runs/{runId}/duties/{id}/candidates',
    permission: 'runs.crew:edit',
    input: { ...partOfRun, ...listFields('rank') },
    output: pageOf(Candidate),
  },
  functionOptions: {
    summary: 'Names of functions, for a duty',
    route: 'GET /clubs/{club}/runs/options/functions',
    permission: 'runs.crew:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  placeOptions: {
    summary: 'Names of places, for a duty',
    route: 'GET /clubs/{club}/runs/options/duty-places',
    permission: 'runs.crew:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  templateOptions: {
    summary: 'Names of duty templates',
    route: 'GET /clubs/{club}/runs/options/duty-templates',
    permission: 'runs.crew:create',
    input: listFields('name'),
    output: pageOf(Option),
  },
  ...deactivateAndRestorePart('duties', 'runs.crew', Duty),
});

export const crewProblems = defineProblems('duty', {
  taken: {
    status: 409,
    de: 'Dieser Dienst ist inzwischen besetzt oder schon vorbei.',
    en: 'This duty has been filled in the meantime, or is over.',
    fr: 'Ce service a été attribué entre-temps, ou il est déjà passé.',
  },
  badBreak: {
    status: 422,
    de: 'Die Pause {time} muss innerhalb des Dienstes liegen und darf keine andere überschneiden.',
    en: 'The break {time} must lie within the duty, and must not overlap another.',
    fr: 'La pause {time} doit se situer dans le service et ne pas en chevaucher une autre.',
  },
  notQualified: {
    status: 409,
    de: 'Sie können sich nicht für diesen Dienst melden: {cause}',
    en: 'You cannot offer yourself for this duty: {cause}',
    fr: 'Vous ne pouvez pas vous proposer pour ce service : {cause}',
  },
  noMember: {
    status: 409,
    de: 'Sie sind in diesem Verein nicht als Person erfasst und haben darum keine eigenen Dienste.',
    en: 'You have no user record in this club, and so no duties of your own.',
    fr: 'Vous n’avez pas de fiche dans cette association, et donc pas de services à vous.',
  },
});
