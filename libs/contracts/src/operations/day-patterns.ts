import * as z from 'zod';
import {
  Day,
  byId,
  byIdAndVersion,
  deactivateAndRestore,
  defineOperations,
  defineProblems,
} from '..';
import { listFields, pageOf, recordFields, reference, requiredLine } from '..';
import { CHANGE_TIMEOUT_MS, ChangePreview, ChangeResult, basisField } from './run-changes';

export const DayPattern = z
  .object({
    ...recordFields,
    name: z.string(),
    titles: z.array(z.string()).describe('Those of its runs.'),
  })
  .meta({ id: 'DayPattern', description: 'An operating day without a date or people.' });
export type DayPattern = z.infer<typeof DayPattern>;

const placing = {
  permission: 'runs:create',
  input: { ...byId, days: z.array(Day).min(1).max(366), ...basisField },
  timeoutMs: CHANGE_TIMEOUT_MS,
} as const;

export const dayPatterns = defineOperations('operations', 'dayPatterns', {
  list: {
    summary: 'List day patterns',
    route: 'GET /clubs/{club}/day-patterns',
    permission: 'runs:view',
    input: listFields('name'),
    output: pageOf(DayPattern),
  },
  create: {
    summary: 'Save a day’s runs as a pattern, to which they then belong',
    route: 'POST /clubs/{club}/day-patterns',
    permission: 'runs:create',
    input: {
      name: requiredLine(),
      day: Day,
      runIds: z
        .array(reference('/runs'))
        .min(1)
        .max(50)
        .optional()
        .describe('Unless given, all that take place, except charters.'),
    },
    output: DayPattern,
  },
  update: {
    summary: 'Rename a day pattern',
    route: 'PATCH /clubs/{club}/day-patterns/{id}',
    permission: 'runs:edit',
    input: { ...byIdAndVersion, name: requiredLine().optional() },
    output: DayPattern,
  },
  preview: {
    ...placing,
    summary: 'Say what placing a pattern on dates would do. Nothing is saved',
    route: 'POST /clubs/{club}/day-patterns/{id}/days/preview',
    status: 200,
    output: ChangePreview,
  },
  place: {
    ...placing,
    summary:
      'Put a pattern on dates, as drafts: all or none. A date that has it already is left alone',
    route: 'POST /clubs/{club}/day-patterns/{id}/days',
    output: ChangeResult,
  },
  ...deactivateAndRestore('/clubs/{club}/day-patterns', 'runs', DayPattern),
});

export const patternProblems = defineProblems('day-pattern', {
  emptyDay: {
    status: 422,
    de: 'Am {day} gibt es keinen Anlass, aus dem ein Muster werden könnte.',
    en: 'On {day} there is no run that could become a pattern.',
    fr: 'Le {day}, aucune course ne peut devenir une journée type.',
  },
});
