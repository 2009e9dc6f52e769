import * as z from 'zod';
import { Day, byId, byIdAndVersion, deactivateAndRestore, defineOperations, governedBy } from '..';
import {
  line,
  listFields,
  optional,
  pageOf,
  prose,
  recordFields,
  reference,
  requiredLine,
} from '..';

const fields = {
  name: requiredLine(),
  description: prose(),
  lead: line().describe('Who is in charge.'),
  vehicleId: reference('/vehicles').nullable(),
  startsOn: Day.nullable(),
  endsOn: Day.nullable(),
};

export const Project = z
  .object({
    ...recordFields,
    ...fields,
    vehicleName: z.string().nullable(),
    works: z.int(),
    closedWorks: z.int(),
    estimateMinutes: z.int(),
    progress: z.int().describe('In percent: its works’ progress, weighted by their estimates.'),
    ...governedBy('works.effort', { effortMinutes: z.int() }),
  })
  .meta({ id: 'Project' });
export type Project = z.infer<typeof Project>;

const PATH = '/clubs/{club}/projects';

export const projects = defineOperations('maintenance', 'projects', {
  list: {
    summary: 'List projects',
    route: `GET ${PATH}`,
    permission: 'works.projects:view',
    input: listFields('name', 'startsOn', 'progress'),
    output: pageOf(Project),
  },
  get: {
    summary: 'Read a project',
    route: `GET ${PATH}/{id}`,
    permission: 'works.projects:view',
    input: byId,
    output: Project,
  },
  create: {
    summary: 'Add a project',
    route: `POST ${PATH}`,
    permission: 'works.projects:create',
    input: { ...optional(fields), name: fields.name },
    output: Project,
  },
  update: {
    summary: 'Change a project',
    route: `PATCH ${PATH}/{id}`,
    permission: 'works.projects:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Project,
  },
  ...deactivateAndRestore(PATH, 'works.projects', Project),
});
