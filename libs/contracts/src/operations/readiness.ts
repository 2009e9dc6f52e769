import * as z from 'zod';
import { byId, defineOperations, defineTexts } from '..';

export const VERDICTS = ['ready', 'notReady', 'unknown'] as const;
export type Verdict = (typeof VERDICTS)[number];

export const VERDICT_NAMES = defineTexts({
  ready: { de: 'Bereit', en: 'Ready', fr: 'Prêt' },
  notReady: { de: 'Nicht bereit', en: 'Not ready', fr: 'Pas prêt' },
  unknown: { de: 'Unbekannt', en: 'Unknown', fr: 'Inconnu' },
});

const FINDING_TOPICS = [
  'service',
  'details',
  'route',
  'consist',
  'brakes',
  'crew',
  'reservations',
] as const;
export type FindingTopic = (typeof FINDING_TOPICS)[number];

export const Finding = z
  .object({
    topic: z.enum(FINDING_TOPICS),
    code: z.string(),
    blocking: z.boolean().describe('False for a warning, with which the run is still ready.'),
    text: z.string(),
    link: z.string().describe('The page that mends it, within the club.'),
  })
  .meta({ id: 'Finding' });
export type Finding = z.infer<typeof Finding>;

export const readinessFields = {
  verdict: z.enum(VERDICTS).nullable().describe('Null once the run is closed or cancelled.'),
  findings: z.array(Finding).describe('Only those on tabs that the reader may view.'),
};
export const Readiness = z.object(readinessFields).meta({ id: 'Readiness' });
export type Readiness = z.infer<typeof Readiness>;

export const readiness = defineOperations('operations', 'readiness', {
  get: {
    summary: 'Check whether a run is ready, from the present state of vehicles and people',
    route: 'GET /clubs/{club}/runs/{id}/readiness',
    permission: 'runs:view',
    input: byId,
    output: Readiness,
  },
});
