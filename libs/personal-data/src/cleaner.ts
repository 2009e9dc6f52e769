import { isDeepStrictEqual } from 'node:util';
import type { PersonSpec } from '@remise/contracts';
import type { FormerMember } from '@remise/contracts/identity/personal-data';
import { Traces } from './traces';

export type Values = Record<string, unknown>;

/** What ties a record to the person. */
export interface Tie {
  /** The fields that they wrote; `all` if they created the record. */
  readonly wrote?: ReadonlySet<string> | 'all';
  /** Its `userId` is theirs. */
  readonly isAbout?: boolean;
}

/** The name of whomever the `userId` beside it means. */
const NAME_OF_USER = /^(user|person|recipient)Name$/;

const isObject = (value: unknown): value is Values => typeof value === 'object' && value !== null;

/** Decides where in a record a trace means the person, and takes it out there. */
export class Cleaner {
  readonly traces: Traces;
  /** Without the names that a namesake has too. */
  private readonly certain: Traces;

  constructor(private readonly person: FormerMember) {
    const { names, sharedNames, contacts, standIn } = person;
    this.traces = new Traces(names, contacts, standIn);
    const own = names.filter((name) => !sharedNames.includes(name));
    this.certain = new Traces(own, contacts, standIn);
  }

  /** The fields that change, with their new values. */
  changesIn(spec: PersonSpec, values: Values, { wrote, isAbout }: Tie): Values {
    const { userId, accountId } = this.person;
    const typist = spec.typedBy && values[spec.typedBy];
    const composed = typist && typist !== userId ? [] : (spec.composed ?? []);
    const isOfAnother = !!values['userId'] && values['userId'] !== userId;
    const tracesFor = (field: string): Traces | undefined => {
      if (isOfAnother && NAME_OF_USER.test(field)) return undefined;
      if (wrote === 'all' || wrote?.has(field)) return this.traces;
      if (isAbout && /name$/i.test(field)) return this.traces;
      // Such as `actorName` beside `actorId`, where Remise has acted on their behalf.
      if (accountId && values[field.replace(/Name$/, 'Id')] === accountId) return this.traces;
      const isRemises = composed.includes(field) || spec.copies?.includes(field);
      return isRemises ? this.tracesFor(values) : undefined;
    };
    return Object.fromEntries(
      Object.entries(values)
        .map(([field, value]): [string, unknown] => [field, this.walk(value, tracesFor(field))])
        .filter(([field, value]) => !isDeepStrictEqual(value, values[field])),
    );
  }

  /** For what is only a copy, such as an event's payload. */
  everywhereIn(value: unknown, isTheirs: boolean): unknown {
    return this.walk(value, isTheirs ? this.traces : this.tracesFor(value));
  }

  private tracesFor(whole: unknown): Traces {
    const { userId, accountId } = this.person;
    const text = JSON.stringify(whole);
    return text.includes(userId) || text.includes(accountId ?? userId) ? this.traces : this.certain;
  }

  /** Without `traces`, only names beside the person's id are replaced. */
  private walk(value: unknown, traces: Traces | undefined): unknown {
    if (typeof value === 'string') return traces?.removedFrom(value) ?? value;
    if (Array.isArray(value))
      return value
        .map((part) => this.walk(part, traces))
        .filter((part, index) => part !== '' || value[index] === '');
    if (!isObject(value)) return value;
    const owner = value['userId'];
    const tracesFor = (key: string): Traces | undefined => {
      if (!owner || !/name$/i.test(key)) return traces;
      if (owner === this.person.userId) return this.traces;
      return NAME_OF_USER.test(key) ? undefined : traces;
    };
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, this.walk(part, tracesFor(key))]),
    );
  }
}

export function withoutSigned({ signed }: PersonSpec, values: Values): Values {
  if (!signed) return values;
  if (signed === true) return {};
  if ('once' in signed) return values[signed.once] ? {} : values;
  return Object.fromEntries(
    Object.entries(values).filter(([field]) => !signed.fields.includes(field)),
  );
}

/** The checksums of all stored files in a value. */
export function filesIn(value: unknown): string[] {
  if (!isObject(value)) return [];
  const own = typeof value['sha256'] === 'string' ? [value['sha256']] : [];
  return [...own, ...Object.values(value).flatMap(filesIn)];
}
