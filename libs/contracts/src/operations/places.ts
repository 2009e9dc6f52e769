import * as z from 'zod';
import {
  because,
  byId,
  byIdAndVersion,
  deactivateAndRestore,
  NAMED,
  defineCalls,
  defineOperations,
  line,
} from '..';
import { listFields, optional, pageOf, recordFields, requiredLine } from '..';

const fields = {
  name: requiredLine(),
  abbreviation: line(10),
  uic: line(7)
    .refine(
      (uic) => /^(\d{7})?$/.test(uic),
      because({
        de: 'Eine UIC-Nummer hat 7 Ziffern.',
        en: 'A UIC number has 7 digits.',
        fr: 'Un numéro UIC compte 7 chiffres.',
      }),
    )
    .meta({ examples: ['8503000'] }),
  latitude: z.number().min(-90).max(90).nullable(),
  longitude: z.number().min(-180).max(180).nullable(),
};

export const Place = z.object({ ...recordFields, ...fields }).meta({ id: 'Place' });
export type Place = z.infer<typeof Place>;

export const places = defineOperations('operations', 'places', {
  list: {
    summary: 'List places',
    route: 'GET /clubs/{club}/places',
    permission: 'places:view',
    input: listFields('name', 'abbreviation', 'uic'),
    output: pageOf(Place),
  },
  get: {
    summary: 'Read a place',
    route: 'GET /clubs/{club}/places/{id}',
    permission: 'places:view',
    input: byId,
    output: Place,
  },
  create: {
    summary: 'Add a place',
    route: 'POST /clubs/{club}/places',
    permission: 'places:create',
    input: { ...optional(fields), name: fields.name },
    output: Place,
  },
  update: {
    summary: 'Change a place',
    route: 'PATCH /clubs/{club}/places/{id}',
    permission: 'places:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Place,
  },
  ...deactivateAndRestore('/clubs/{club}/places', 'places', Place),
});

export const placeCalls = defineCalls('operations', 'places', { named: NAMED });
