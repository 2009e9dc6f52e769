import * as z from 'zod';
import { byId, byIdAndVersion, deactivateAndRestore, defineOperations, line } from '..';
import { listFields, optional, pageOf, prose, recordFields, requiredLine } from '..';
import { ContactEmail, postalFields } from './contact';

const fields = {
  name: requiredLine(),
  contact: line().describe('The person to ask for.'),
  ...postalFields,
  phone: line(40),
  email: ContactEmail,
  website: line(),
  note: prose(),
};

export const Address = z
  .object({ ...recordFields, ...fields, email: z.string() })
  .meta({ id: 'Address' });
export type Address = z.infer<typeof Address>;

const shapes = {
  list: { input: listFields('name', 'town'), output: pageOf(Address) },
  get: { input: byId, output: Address },
  create: { input: { ...optional(fields), name: fields.name }, output: Address },
  update: { input: { ...byIdAndVersion, ...optional(fields) }, output: Address },
};

export const addresses = defineOperations('identity', 'addresses', {
  list: {
    ...shapes.list,
    summary: 'List the club’s addresses',
    route: 'GET /clubs/{club}/addresses',
    permission: 'addresses:view',
  },
  get: {
    ...shapes.get,
    summary: 'Read an address',
    route: 'GET /clubs/{club}/addresses/{id}',
    permission: 'addresses:view',
  },
  create: {
    ...shapes.create,
    summary: 'Add an address',
    route: 'POST /clubs/{club}/addresses',
    permission: 'addresses:create',
  },
  update: {
    ...shapes.update,
    summary: 'Change an address',
    route: 'PATCH /clubs/{club}/addresses/{id}',
    permission: 'addresses:edit',
  },
  ...deactivateAndRestore('/clubs/{club}/addresses', 'addresses', Address),
});

export const sharedAddresses = defineOperations('identity', 'sharedAddresses', {
  list: {
    ...shapes.list,
    summary: 'List the addresses that all clubs share',
    route: 'GET /clubs/{club}/shared-addresses',
    permission: 'addresses.shared:view',
  },
  get: {
    ...shapes.get,
    summary: 'Read a shared address',
    route: 'GET /clubs/{club}/shared-addresses/{id}',
    permission: 'addresses.shared:view',
  },
  create: {
    ...shapes.create,
    summary: 'Add an address for all clubs',
    route: 'POST /clubs/{club}/shared-addresses',
    permission: 'addresses.shared:create',
  },
  update: {
    ...shapes.update,
    summary: 'Change an address for all clubs',
    route: 'PATCH /clubs/{club}/shared-addresses/{id}',
    permission: 'addresses.shared:edit',
  },
  ...deactivateAndRestore('/clubs/{club}/shared-addresses', 'addresses.shared', Address),
});
