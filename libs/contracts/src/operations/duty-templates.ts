import * as z from 'zod';
import { Option, byIdAndVersion, deactivateAndRestore, defineOperations, listFields } from '..';
import { optional, pageOf, recordFields, requiredLine } from '..';
import { dutyFields } from './crew';

const TemplateDuty = z.strictObject({
  ...dutyFields,
  trainee: dutyFields.trainee.default(false),
  driving: dutyFields.driving.default(false),
  placeId: dutyFields.placeId.default(null),
  stationary: dutyFields.stationary.default(false),
  breaks: dutyFields.breaks.default([]),
});
export type TemplateDuty = z.infer<typeof TemplateDuty>;

const fields = { name: requiredLine(), duties: z.array(TemplateDuty).min(1).max(50) };

export const DutyTemplate = z
  .object({
    ...recordFields,
    name: z.string(),
    duties: z.array(
      z.object({ ...TemplateDuty.shape, functionName: z.string(), placeName: z.string() }),
    ),
  })
  .meta({ id: 'DutyTemplate' });
export type DutyTemplate = z.infer<typeof DutyTemplate>;

export const dutyTemplates = defineOperations('operations', 'dutyTemplates', {
  list: {
    summary: 'List duty templates',
    route: 'GET /clubs/{club}/duty-templates',
    permission: 'roster:view',
    input: listFields('name'),
    output: pageOf(DutyTemplate),
  },
  create: {
    summary: 'Add a duty template',
    route: 'POST /clubs/{club}/duty-templates',
    permission: 'roster:create',
    input: fields,
    output: DutyTemplate,
  },
  update: {
    summary: 'Change a duty template. Runs that used it keep their duties',
    route: 'PATCH /clubs/{club}/duty-templates/{id}',
    permission: 'roster:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: DutyTemplate,
  },
  functionOptions: {
    summary: 'Names of functions, for a template',
    route: 'GET /clubs/{club}/duty-templates/options/functions',
    permission: 'roster:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  placeOptions: {
    summary: 'Names of places, for a template',
    route: 'GET /clubs/{club}/duty-templates/options/places',
    permission: 'roster:edit',
    input: listFields('name'),
    output: pageOf(Option),
  },
  ...deactivateAndRestore('/clubs/{club}/duty-templates', 'roster', DutyTemplate),
});
