import { z } from 'zod';
import { Id, byId, byIdAndVersion, deactivateAndRestore, defineOperations, listFields } from '..';
import { optional, pageOf, prose, recordFields, reference, requiredLine } from '..';
import { defineAttachments } from '../archive/attachments';

const fields = {
  title: requiredLine(),
  description: prose(),
  blocking: z.boolean().describe('The vehicle must not run.'),
};

export const Work = z
  .object({ ...recordFields, ...fields, vehicleId: Id, vehicleName: z.string() })
  .meta({ id: 'Work' });
export type Work = z.infer<typeof Work>;

export const works = defineOperations('maintenance', 'works', {
  listOpen: {
    summary: 'List open works',
    route: 'GET /clubs/{club}/works/open',
    permission: 'works.open:view',
    input: { ...listFields('-createdAt', 'title', 'vehicleName'), vehicleId: Id.optional() },
    output: pageOf(Work),
  },
  getOpen: {
    summary: 'Read an open work',
    route: 'GET /clubs/{club}/works/open/{id}',
    permission: 'works.open:view',
    input: byId,
    output: Work,
  },
  reportDefect: {
    summary: 'Report a defect',
    route: 'POST /clubs/{club}/works/open',
    permission: 'works.open:create',
    input: { ...optional(fields), title: fields.title, vehicleId: reference('/vehicles') },
    output: Work,
  },
  updateOpen: {
    summary: 'Change an open work',
    route: 'PATCH /clubs/{club}/works/open/{id}',
    permission: 'works.open:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Work,
  },
  ...deactivateAndRestore('/clubs/{club}/works/open', 'works.open', Work),
});

export const workPhotos = defineAttachments('workPhotos', {
  path: '/clubs/{club}/works/open/{ownerId}/photos',
  owner: works.getOpen,
  view: 'works.open:view',
  add: 'works.open:edit',
  remove: 'works.open:delete',
  imagesOnly: true,
});
