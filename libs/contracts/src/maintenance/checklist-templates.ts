import type { Resource } from '@remise/authz';
import * as z from 'zod';
import { Download, because, byId, byIdAndVersion, deactivateAndRestore } from '..';
import { defineOperations, defineTexts, line, listFields, optional, pageOf } from '..';
import { prose, recordFields, requiredLine } from '..';

const POINT_KINDS = ['yesNo', 'measurement', 'text', 'photo'] as const;

export const POINT_KIND_NAMES = defineTexts({
  yesNo: { de: 'Ja / Nein', en: 'Yes / no', fr: 'Oui / non' },
  measurement: { de: 'Messwert', en: 'Measurement', fr: 'Mesure' },
  text: { de: 'Text', en: 'Text', fr: 'Texte' },
  photo: { de: 'Foto', en: 'Photo', fr: 'Photo' },
});

/** Measurements and their limits are whole thousandths of their unit, so that they compare exactly. */
export const Milli = z.int().min(-1e12).max(1e12);

export const ChecklistPoint = z
  .object({
    kind: z.enum(POINT_KINDS),
    label: requiredLine(),
    hint: line(300).default(''),
    required: z.boolean().default(true),
    unit: line(12).default(''),
    minMilli: Milli.nullable().default(null),
    maxMilli: Milli.nullable().default(null),
  })
  .refine(({ minMilli: min, maxMilli: max }) => min === null || max === null || min <= max, {
    path: ['maxMilli'],
    ...because({
      de: 'Die obere Grenze liegt unter der unteren.',
      en: 'The upper limit is below the lower one.',
      fr: 'La limite supérieure est sous la limite inférieure.',
    }),
  });
export type ChecklistPoint = z.infer<typeof ChecklistPoint>;

export const ChecklistSection = z.object({
  title: requiredLine(),
  points: z.array(ChecklistPoint).min(1).max(30),
});
export type ChecklistSection = z.infer<typeof ChecklistSection>;

const fields = {
  name: requiredLine(120),
  description: prose(1000),
  sections: z.array(ChecklistSection).min(1).max(15),
};

const TemplateHead = z
  .object({
    ...recordFields,
    name: fields.name,
    description: fields.description,
    pointCount: z.int(),
  })
  .meta({ id: 'ChecklistTemplateHead' });
export type ChecklistTemplateHead = z.infer<typeof TemplateHead>;

export const ChecklistTemplate = z
  .object({ ...recordFields, ...fields })
  .meta({ id: 'ChecklistTemplate' });
export type ChecklistTemplate = z.infer<typeof ChecklistTemplate>;

/** Whose template it is. Each has a row of its own in the matrix. */
export const TEMPLATE_OWNERS = ['club', 'association'] as const;
export type TemplateOwner = (typeof TEMPLATE_OWNERS)[number];

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the operations' types are inferred
function templatesOf(owner: TemplateOwner, path: `/${string}`, resource: Resource) {
  const read = { permission: `${resource}:view`, input: byId } as const;
  return defineOperations('maintenance', `${owner}ChecklistTemplates`, {
    list: {
      summary: `List the ${owner}’s checklist templates`,
      route: `GET ${path}`,
      permission: `${resource}:view`,
      input: listFields('name', 'updatedAt'),
      output: pageOf(TemplateHead),
    },
    get: {
      ...read,
      summary: 'Read a checklist template',
      route: `GET ${path}/{id}`,
      output: ChecklistTemplate,
    },
    print: {
      ...read,
      summary: 'Print a template, to be filled in on paper',
      route: `GET ${path}/{id}/pdf`,
      transfer: 'download',
      output: Download,
    },
    create: {
      summary: 'Add a checklist template',
      route: `POST ${path}`,
      permission: `${resource}:create`,
      input: { ...fields, description: fields.description.optional() },
      output: ChecklistTemplate,
    },
    update: {
      summary: 'Change a template; checklists that were started keep their version',
      route: `PATCH ${path}/{id}`,
      permission: `${resource}:edit`,
      input: { ...byIdAndVersion, ...optional(fields) },
      output: ChecklistTemplate,
    },
    copy: {
      summary: 'Copy a template as one of the club’s own',
      route: `POST ${path}/{id}/copy`,
      permission: 'checklists.templates:create',
      input: { ...byId, name: fields.name.optional() },
      output: ChecklistTemplate,
    },
    ...deactivateAndRestore(path, resource, ChecklistTemplate),
  });
}

export const checklistTemplates = {
  club: templatesOf('club', '/clubs/{club}/checklist-templates', 'checklists.templates'),
  association: templatesOf(
    'association',
    '/clubs/{club}/system-checklist-templates',
    'checklists.system-templates',
  ),
};
