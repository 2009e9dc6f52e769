import * as z from 'zod';
import { Day, Id, Option, defineCalls, line } from '..';

/** With `ids`: those records, active or not. Without: the active ones that match `q`. */
const lookUp = { ids: z.array(Id).max(5000).optional(), q: line().optional() };

export const Person = z.object({
  id: Id,
  accountId: Id.nullable(),
  name: z.string(),
  active: z.boolean(),
  /** Whether the person has agreed to be named on the public roster. */
  namedInPublic: z.boolean(),
});
export type Person = z.infer<typeof Person>;

export const Fitness = z.object({
  functionId: Id,
  day: Day,
  /** Who has the function, with every certificate that it needs valid on the day. */
  fit: z.array(Id),
  /** Who has the function but is not fit. Anyone in neither list does not have it. */
  unfit: z.array(
    z.object({
      userId: Id,
      gaps: z.array(z.object({ certificate: z.string(), expiredOn: Day.nullable() })),
    }),
  ),
});
export type Fitness = z.infer<typeof Fitness>;

/** Names for other services' pickers and records, always within the actor's club. */
export const directory = defineCalls('identity', 'directory', {
  people: { input: lookUp, output: z.array(Person) },
  functions: {
    input: lookUp,
    output: z.array(
      Option.extend({ active: z.boolean(), qualificationNames: z.array(z.string()) }),
    ),
  },
  /** The club's own addresses, and those that all clubs share. */
  addresses: { input: lookUp, output: z.array(Option.extend({ active: z.boolean() })) },
  /** Groups, each with its active members. */
  groups: {
    input: lookUp,
    output: z.array(Option.extend({ active: z.boolean(), memberIds: z.array(Id) })),
  },
  /** Who is fit for a function on a day: one answer for each question, in their order. */
  fitness: {
    input: {
      questions: z.array(z.object({ functionId: Id, day: Day })).max(2000),
      userIds: z.array(Id).max(5000).optional().describe('Only these people.'),
    },
    output: z.array(Fitness),
  },
});
