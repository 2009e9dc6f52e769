import * as z from 'zod';
import { Day, Id, Time, byId, byIdAndVersion, deactivateAndRestore, defineOperations } from '..';
import { governedBy, line, listFields, optional, pageOf, prose, recordFields } from '..';
import { reference, requiredLine } from '..';
import { defineAttachments } from '../files/attachments';
import { MeterValue } from './meters';
import { LEVELS } from './templates';

export const MAX_TREE_DEPTH = 20;

const identity = { name: requiredLine(), level: z.enum(LEVELS), safetyCritical: z.boolean() };
const details = {
  serialNumber: line(100),
  manufacturer: line(),
  description: prose(),
  initialKm: MeterValue.describe('What it had run before it was recorded.'),
  initialHours: MeterValue,
};

export const Component = z
  .object({
    ...recordFields,
    ...identity,
    templateId: Id.nullable(),
    parentId: Id.nullable(),
    parentName: z.string().nullable(),
    vehicleId: Id.nullable().describe('The vehicle that it is in, at any depth.'),
    vehicleName: z.string().nullable(),
    location: z.string().describe('Where it is stored, while it is not fitted.'),
    ...governedBy('components.details', details),
    ...governedBy('components.usage', { metres: z.int(), minutes: z.int() }),
  })
  .meta({ id: 'Component' });
export type Component = z.infer<typeof Component>;

export const TreeNode = z
  .object({
    id: Id,
    version: recordFields.version,
    ...identity,
    depth: z.int(),
    fittedOn: Day,
    ...governedBy('components.details', { serialNumber: z.string() }),
  })
  .meta({ id: 'ComponentTreeNode' });
export type TreeNode = z.infer<typeof TreeNode>;

/** When a move happened: now, unless a day or a time says otherwise. */
const dated = { day: Day.optional(), time: Time.optional(), remark: prose(1000).optional() };
export type Dated = z.infer<z.ZodObject<typeof dated>>;

/** Directly in a vehicle, or in another component. With both, the component counts. */
const place = {
  vehicleId: reference('/vehicles').nullable().optional(),
  parentId: reference('/components').nullable().optional(),
};
export type Place = z.infer<z.ZodObject<typeof place>>;

const location = line().optional();
const filters = {
  vehicleId: Id.optional(),
  level: z.enum(LEVELS).optional(),
  stored: z.boolean().optional().describe('Only what is fitted to nothing.'),
  safetyCritical: z.boolean().optional(),
};
const treeQuery = { ...byId, day: Day.optional().describe('As it was at the end of that day.') };
const PATH = '/clubs/{club}/components';
const move = { permission: 'components:edit', output: Component } as const;

export const components = defineOperations('maintenance', 'components', {
  list: {
    summary: 'List components, flat',
    route: `GET ${PATH}`,
    permission: 'components:view',
    input: { ...listFields('name', 'vehicleName', 'level'), ...filters },
    output: pageOf(Component),
  },
  get: {
    summary: 'Read a component',
    route: `GET ${PATH}/{id}`,
    permission: 'components:view',
    input: byId,
    output: Component,
  },
  treeOfVehicle: {
    summary: 'Read a vehicle’s component tree, parents before their children',
    route: 'GET /clubs/{club}/vehicles/{id}/components',
    permission: 'components:view',
    input: treeQuery,
    output: z.array(TreeNode),
  },
  treeOfComponent: {
    summary: 'Read what is fitted in a component',
    route: `GET ${PATH}/{id}/components`,
    permission: 'components:view',
    input: treeQuery,
    output: z.array(TreeNode),
  },
  create: {
    summary: 'Add a component, fitted or in store',
    route: `POST ${PATH}`,
    permission: 'components:create',
    input: {
      ...optional({ ...identity, ...details }),
      name: identity.name,
      templateId: reference('/templates/components').nullable().optional(),
      ...place,
      ...dated,
      location,
    },
    output: Component,
  },
  update: {
    summary: 'Change a component’s data',
    route: `PATCH ${PATH}/{id}`,
    permission: 'components.details:edit',
    input: { ...byIdAndVersion, ...optional({ ...identity, ...details }) },
    output: Component,
  },
  fit: {
    ...move,
    summary: 'Fit a stored component, with all that is in it',
    route: `POST ${PATH}/{id}/fit`,
    input: { ...byIdAndVersion, ...place, ...dated },
  },
  remove: {
    ...move,
    summary: 'Remove a component into store',
    route: `POST ${PATH}/{id}/remove`,
    input: { ...byIdAndVersion, ...dated, location },
  },
  swap: {
    ...move,
    summary: 'Let a fitted component and another one change places',
    route: `POST ${PATH}/{id}/swap`,
    input: { ...byIdAndVersion, otherId: reference('/components'), ...dated, location },
  },
  store: {
    ...move,
    summary: 'Move a stored component to another location',
    route: `POST ${PATH}/{id}/store`,
    input: { ...byIdAndVersion, ...dated, location: requiredLine() },
  },
  ...deactivateAndRestore(PATH, 'components', Component),
});

export const componentFiles = defineAttachments('componentFiles', {
  path: `${PATH}/{ownerId}/attachments`,
  owner: components.get,
  view: 'components.attachments:view',
  add: 'components.attachments:edit',
  remove: 'components.attachments:delete',
});
