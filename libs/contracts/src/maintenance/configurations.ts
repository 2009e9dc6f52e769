import * as z from 'zod';
import { Day, Id, byId, byIdAndVersion, deactivateAndRestore, defineOperations, line } from '..';
import { listFields, optional, pageOf, prose, recordFields, reference, requiredLine } from '..';
import { MAX_TREE_DEPTH } from './components';
import { LEVELS } from './templates';

/** One line of an outline. Its parent is the nearest line above it with a smaller depth. */
const node = {
  templateId: reference('/templates/containers'),
  name: line().default('').describe('The template’s name, if empty.'),
  depth: z
    .int()
    .min(0)
    .max(MAX_TREE_DEPTH - 1)
    .default(0),
  quantity: z.int().min(1).max(99).default(1),
};
export type ConfigurationNode = z.infer<z.ZodObject<typeof node>>;

const fields = {
  name: requiredLine(),
  description: prose(1000),
  nodes: z.array(z.strictObject(node)).max(300),
};

export const Configuration = z
  .object({
    ...recordFields,
    name: z.string(),
    description: z.string(),
    size: z.int().describe('How many components it creates.'),
  })
  .meta({ id: 'Configuration' });
export type Configuration = z.infer<typeof Configuration>;

export const ConfigurationOutline = Configuration.extend({
  nodes: z.array(
    z.object({ ...node, templateId: Id, templateName: z.string(), level: z.enum(LEVELS) }),
  ),
}).meta({ id: 'ConfigurationOutline' });
export type ConfigurationOutline = z.infer<typeof ConfigurationOutline>;

const PATH = '/clubs/{club}/configurations';

export const configurations = defineOperations('maintenance', 'configurations', {
  list: {
    summary: 'List configurations',
    route: `GET ${PATH}`,
    permission: 'configurations:view',
    input: listFields('name', 'size'),
    output: pageOf(Configuration),
  },
  get: {
    summary: 'Read a configuration with its outline',
    route: `GET ${PATH}/{id}`,
    permission: 'configurations:view',
    input: byId,
    output: ConfigurationOutline,
  },
  create: {
    summary: 'Add a configuration',
    route: `POST ${PATH}`,
    permission: 'configurations:create',
    input: { ...optional(fields), name: fields.name },
    output: ConfigurationOutline,
  },
  update: {
    summary: 'Change a configuration; trees made from it stay as they are',
    route: `PATCH ${PATH}/{id}`,
    permission: 'configurations:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: ConfigurationOutline,
  },
  apply: {
    summary: 'Create a vehicle’s component tree from a configuration',
    route: `POST ${PATH}/{id}/apply`,
    permission: 'components:create',
    input: { ...byId, vehicleId: reference('/vehicles'), day: Day.optional() },
    output: z.object({ created: z.int() }),
  },
  ...deactivateAndRestore(PATH, 'configurations', Configuration),
});
