import { z } from 'zod';
import {
  Day,
  Id,
  Option,
  byId,
  byIdAndVersion,
  deactivateAndRestore,
  defineOperations,
  governedBy,
} from '..';
import { listFields, optional, pageOf, prose, recordFields, reference, requiredLine } from '..';

export const Run = z
  .object({
    ...recordFields,
    title: z.string(),
    day: Day,
    ...governedBy('runs.details', { description: z.string() }),
    ...governedBy('runs.route', {
      fromPlaceId: Id,
      fromName: z.string(),
      toPlaceId: Id,
      toName: z.string(),
    }),
  })
  .meta({ id: 'Run' });
export type Run = z.infer<typeof Run>;

const details = { title: requiredLine(), day: Day, description: prose() };

export const runs = defineOperations('operations', 'runs', {
  list: {
    summary: 'List runs',
    route: 'GET /clubs/{club}/runs',
    permission: 'runs:view',
    input: listFields('-day', 'title'),
    output: pageOf(Run),
  },
  get: {
    summary: 'Read a run',
    route: 'GET /clubs/{club}/runs/{id}',
    permission: 'runs:view',
    input: byId,
    output: Run,
  },
  create: {
    summary: 'Plan a run',
    route: 'POST /clubs/{club}/runs',
    permission: 'runs:create',
    input: {
      ...details,
      description: details.description.optional(),
      fromPlaceId: reference('/places'),
      toPlaceId: reference('/places'),
    },
    output: Run,
  },
  updateDetails: {
    summary: 'Change a run’s master data',
    route: 'PATCH /clubs/{club}/runs/{id}',
    permission: 'runs.details:edit',
    input: { ...byIdAndVersion, ...optional(details) },
    output: Run,
  },
  placeOptions: {
    summary: 'Names of places, for planning a run',
    route: 'GET /clubs/{club}/runs/options/places',
    permission: 'runs:create',
    input: listFields('name'),
    output: pageOf(Option),
  },
  ...deactivateAndRestore('/clubs/{club}/runs', 'runs', Run),
});
