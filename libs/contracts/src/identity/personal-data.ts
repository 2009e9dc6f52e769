import * as z from 'zod';
import { Id, Instant, defineCalls, type Calls, type ServiceName } from '..';

const person = { userId: Id, accountId: Id.nullable() };

/** When the account acted as the person. */
const acting = {
  ...person,
  until: Instant.describe('What their account did later, it did as another user.'),
  asOthers: z.string().describe('When it was another user’s before that, as a `tstzmultirange`.'),
};

const Words = z.array(z.string());

/** All by which a service recognises someone who is being anonymised. It is in no event or log. */
export const FormerMember = z.object({
  ...acting,
  standIn: z.string(),
  names: Words,
  sharedNames: Words.describe('Those of `names` that could also mean another member.'),
  contacts: Words.describe('Addresses and numbers that no other member has.'),
  files: Words.describe('The checksums of files that go, unless another record has them.'),
  importIds: Words.describe('The imports that wrote their record.'),
});
export type FormerMember = z.infer<typeof FormerMember>;

const timeoutMs = 600_000;

const SPECS = {
  /** The names under which the service has recorded the person. */
  names: { input: acting, output: Words, timeoutMs },
  /** It can be repeated. It gives the checksums of the files that it has let go of. */
  erase: { input: FormerMember.shape, output: Words, timeoutMs },
  /** Those of the files that a record of any club still has. */
  filesInUse: { input: { files: Words }, output: Words, timeoutMs },
  /** The tables that can hold something for a person's export. */
  exported: { input: {}, output: Words },
  records: {
    input: { ...person, table: z.string(), after: Id.optional() },
    output: z.object({ items: z.array(z.record(z.string(), z.unknown())), last: Id.nullable() }),
    timeoutMs: 60_000,
  },
};

/** What every service answers about the people in its tables. */
export function personalData(service: ServiceName): Calls<typeof SPECS> {
  return defineCalls(service, `${service}.personalData`, SPECS);
}
