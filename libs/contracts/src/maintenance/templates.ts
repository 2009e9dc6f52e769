import * as z from 'zod';
import {
  byIdAndVersion,
  deactivateAndRestore,
  defineOperations,
  defineTexts,
  listFields,
} from '..';
import { optional, pageOf, prose, recordFields, requiredLine } from '..';

export const LEVELS = ['container', 'component', 'part'] as const;
export type Level = (typeof LEVELS)[number];

export const LEVEL_NAMES = defineTexts({
  container: { de: 'Container', en: 'Container', fr: 'Conteneur' },
  component: { de: 'Komponente', en: 'Component', fr: 'Composant' },
  part: { de: 'Bauteil', en: 'Part', fr: 'Pièce' },
});

const fields = { name: requiredLine(), description: prose(1000), safetyCritical: z.boolean() };

export const Template = z
  .object({ ...recordFields, ...fields, level: z.enum(LEVELS) })
  .meta({ id: 'Template' });
export type Template = z.infer<typeof Template>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the operations' types are inferred
function templatesOf(level: Level) {
  const [path, resource] = [`/clubs/{club}/templates/${level}s`, `templates.${level}s`] as const;
  return defineOperations('maintenance', `${level}Templates`, {
    list: {
      summary: `List the association’s ${level} templates`,
      route: `GET ${path}`,
      permission: `${resource}:view`,
      input: listFields('name'),
      output: pageOf(Template),
    },
    create: {
      summary: `Add a ${level} template for all clubs`,
      route: `POST ${path}`,
      permission: `${resource}:create`,
      input: { ...optional(fields), name: fields.name },
      output: Template,
    },
    update: {
      summary: `Change a ${level} template`,
      route: `PATCH ${path}/{id}`,
      permission: `${resource}:edit`,
      input: { ...byIdAndVersion, ...optional(fields) },
      output: Template,
    },
    ...deactivateAndRestore(path, resource, Template),
  });
}

/** Each level has a row of its own in the matrix. */
export const templates = {
  container: templatesOf('container'),
  component: templatesOf('component'),
  part: templatesOf('part'),
};
