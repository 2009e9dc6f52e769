import * as z from 'zod';
import { Day, Id, Option, defineCalls, line } from '..';

/** With `ids`: those records, active or not. Without: the active ones that match `q`. */
const lookUp = { ids: z.array(Id).optional(), q: line().optional() };

export const Person = z.object({
  id: Id,
  accountId: Id.nullable(),
  name: z.string(),
  active: z.boolean(),
  /** Whether the person has agreed to be named on the public roster. */
  namedInPublic: z.boolean(),
});
export type Person = z.infer<typeof Person>;

const Gap = z.object({ certificate: z.string(), expiredOn: Day.nullable() });

export const Fitness = z.object({
  functionId: Id,
  day: Day,
  /** Who has the function, with every certificate that it needs valid on the day. */
  fit: z.array(Id),
  /** Who has the function but is not fit. Anyone in neither list does not have it. */
  unfit: z.array(
    z.object({
      userId: Id,
      gaps: z.array(Gap),
    }),
  ),
});
export type Fitness = z.infer<typeof Fitness>;

/** One person in one function. It changes only when a certificate begins or ends, so its size does not grow with the days. */
export const FitnessOverTime = z.object({
  functionId: Id,
  userId: Id,
  /** In order. Each holds until the next begins. */
  stretches: z.array(z.object({ from: Day, gaps: z.array(Gap) })),
});
export type FitnessOverTime = z.infer<typeof FitnessOverTime>;

/** Missing certificates: none if the person is fit, `undefined` if they lack the function. */
export type Gaps = z.infer<typeof Gap>[] | undefined;
export type GapsOf = (functionId: string, day: string, userId: string) => Gaps;

export function gapsFrom(known: readonly FitnessOverTime[]): GapsOf {
  const byFunction = new Map<string, Map<string, FitnessOverTime>>();
  for (const each of known) {
    const holders = byFunction.get(each.functionId) ?? new Map<string, FitnessOverTime>();
    byFunction.set(each.functionId, holders.set(each.userId, each));
  }
  return (functionId, day, userId) =>
    byFunction
      .get(functionId)
      ?.get(userId)
      ?.stretches.findLast(({ from }) => from <= day)?.gaps;
}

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
  /** How fit the active ones among these people are in a period, for those of the functions that they have. */
  fitness: {
    input: { functionIds: z.array(Id), userIds: z.array(Id), from: Day, to: Day },
    output: z.array(FitnessOverTime),
  },
});
