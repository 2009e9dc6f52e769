import * as z from 'zod';
import { Day, Done, Download, byId, defineOperations, optional, pageOf } from '..';
import { AVAILABILITIES, DutyHours, dutyOfRunFields } from './crew';
import { RUN_STATUSES } from './run-names';
import { periodFields } from './run-times';

export const MyDuty = z
  .object({ ...dutyOfRunFields, status: z.enum(RUN_STATUSES) })
  .meta({ id: 'MyDuty' });
export type MyDuty = z.infer<typeof MyDuty>;

export const Vacancy = z
  .object({ ...dutyOfRunFields, qualified: z.boolean(), offered: z.boolean() })
  .meta({ id: 'Vacancy' });
export type Vacancy = z.infer<typeof Vacancy>;

export const MyRosterSettings = z.object({
  hasFeed: z.boolean(),
  selfSignUp: z.boolean().describe('Whether the club lets an offer fill the vacancy at once.'),
});
export type MyRosterSettings = z.infer<typeof MyRosterSettings>;

const AvailableDays = pageOf(z.object({ day: Day, availability: z.enum(AVAILABILITIES) }));

export const myRuns = defineOperations('operations', 'myRuns', {
  duties: {
    summary: 'My duties that touch a period; without one, the coming year’s',
    route: 'GET /clubs/{club}/me/duties',
    permission: 'account.runs:view',
    input: optional(periodFields),
    output: pageOf(MyDuty),
  },
  hours: {
    summary: 'My hours by year',
    route: 'GET /clubs/{club}/me/duty-hours',
    permission: 'account.runs:view',
    input: {},
    output: pageOf(DutyHours),
  },
  vacancies: {
    summary: 'The vacant duties of the coming months',
    route: 'GET /clubs/{club}/me/vacancies',
    permission: 'account.runs:view',
    input: {},
    output: pageOf(Vacancy),
  },
  offer: {
    summary: 'Offer myself for a vacancy',
    route: 'PUT /clubs/{club}/me/vacancies/{id}/offer',
    permission: 'account.runs:edit',
    input: byId,
    output: z.object({ assigned: z.boolean() }),
  },
  withdraw: {
    summary: 'Withdraw my offer',
    route: 'DELETE /clubs/{club}/me/vacancies/{id}/offer',
    permission: 'account.runs:edit',
    input: byId,
    output: Done,
  },
  availability: {
    summary: 'The days for which I have said whether I can',
    route: 'GET /clubs/{club}/me/availability',
    permission: 'account.runs:view',
    input: periodFields,
    output: AvailableDays,
  },
  setAvailability: {
    summary: 'Say whether I can on some days',
    route: 'PUT /clubs/{club}/me/availability',
    permission: 'account.runs:edit',
    input: { ...periodFields, availability: z.enum(AVAILABILITIES) },
    output: Done,
  },
  settings: {
    summary: 'My roster settings',
    route: 'GET /clubs/{club}/me/roster-settings',
    permission: 'account.runs:view',
    input: {},
    output: MyRosterSettings,
  },
  // Subscribing to one's duties is a way of reading them, so V is enough.
  renewFeed: {
    summary: 'Make my private calendar link. It is shown once, and ends the previous one',
    route: 'POST /clubs/{club}/me/calendar-feed',
    permission: 'account.runs:view',
    input: {},
    output: z.object({ url: z.string() }),
  },
  endFeed: {
    summary: 'End my calendar link',
    route: 'DELETE /clubs/{club}/me/calendar-feed',
    permission: 'account.runs:view',
    input: {},
    output: Done,
  },
  feed: {
    summary: 'A person’s duties as iCalendar',
    route: 'GET /clubs/{club}/public/duties.ics',
    permission: 'public',
    transfer: 'download',
    input: { token: z.string().min(1).max(100) },
    output: Download,
  },
});
