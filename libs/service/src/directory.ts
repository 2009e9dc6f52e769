import { Global, Injectable, Module } from '@nestjs/common';
import { Problem, pageFrom, recordProblems } from '@remise/contracts';
import type { InputOf, ListQuery, Option, OutputOf, Page } from '@remise/contracts';
import {
  directory,
  gapsFrom,
  type FitnessOverTime,
  type GapsOf,
} from '@remise/contracts/identity/directory';
import { expiries } from '@remise/contracts/identity/expiries';
import { contacts, type Contact } from '@remise/contracts/identity/notices';
import { onBehalf } from '@remise/contracts/identity/on-behalf';
import { Bus, type Context } from '@remise/messaging';

export type { Gaps, GapsOf } from '@remise/contracts/identity/directory';

type Register = 'people' | 'groups' | 'functions' | 'addresses';
type MaybeId = string | null | undefined;
type Entry = Option & { active: boolean; namedInPublic?: boolean; qualificationNames?: string[] };

export type NameOf = (id: MaybeId) => string;

export interface FitnessQuestion {
  readonly functionId: string;
  readonly day: string;
  readonly userIds: readonly string[];
}

const distinct = (ids: readonly MaybeId[]): string[] => [...new Set(ids.flatMap((id) => id ?? []))];

/** The answer, or `undefined` if the service that was asked is down. */
export function unlessDown<T>(answer: Promise<T>): Promise<T | undefined> {
  return answer.catch((error: unknown) => {
    if (error instanceof Problem && error.status === 503) return undefined;
    throw error;
  });
}

/** What identity-svc knows of people, groups, functions and addresses, asked for in batches. */
@Injectable()
export class Directory {
  constructor(private readonly bus: Bus) {}

  /** The records with these ids, active or not. */
  async find(ctx: Context, register: Register, ids: readonly MaybeId[]): Promise<Entry[]> {
    const wanted = distinct(ids);
    return wanted.length === 0 ? [] : this.bus.call(ctx, directory[register], { ids: wanted });
  }

  async byId(
    ctx: Context,
    register: Register,
    ids: readonly MaybeId[],
  ): Promise<Map<string, Entry>> {
    return new Map((await this.find(ctx, register, ids)).map((entry) => [entry.id, entry]));
  }

  async names(ctx: Context, register: Register, ids: readonly MaybeId[]): Promise<NameOf> {
    const entries = await this.byId(ctx, register, ids);
    return (id) => entries.get(id ?? '')?.name ?? '';
  }

  async contacts(ctx: Context, userIds: readonly string[], withPhones = false): Promise<Contact[]> {
    const ids = distinct(userIds);
    return ids.length === 0 ? [] : this.bus.call(ctx, contacts.of, { ids, withPhones });
  }

  active(ctx: Context, register: Register, q?: string): Promise<Option[]> {
    return this.bus.call(ctx, directory[register], { q });
  }

  async options(ctx: Context, register: Register, query: ListQuery): Promise<Page<Option>> {
    return pageFrom(await this.active(ctx, register, query.q), query);
  }

  /** Refuses, at its field, the first id that is not an active record of the club. */
  async ensureActive(
    ctx: Context,
    register: Register,
    fields: readonly (readonly [field: string, id: MaybeId])[],
  ): Promise<void> {
    const ids = fields.map(([, id]) => id);
    const entries = await this.byId(ctx, register, ids);
    const unknown = fields.find(([, id]) => id && !entries.get(id)?.active);
    if (unknown) throw recordProblems.unknownReference().at(unknown[0]);
  }

  /** The person as they are now, to act in their name; null if they are no longer in the club. */
  async actorOf(
    ctx: Context,
    accountId: string,
  ): Promise<OutputOf<typeof onBehalf.actor>['actor']> {
    return (await this.bus.call(ctx, onBehalf.actor, { accountId })).actor;
  }

  expiringCertificates(
    ctx: Context,
    period: InputOf<typeof expiries.certificates>,
  ): Promise<OutputOf<typeof expiries.certificates>> {
    return this.bus.call(ctx, expiries.certificates, period);
  }

  /** One call, however many days and people are in question. */
  async fitness(ctx: Context, questions: readonly FitnessQuestion[]): Promise<GapsOf> {
    return gapsFrom(await this.fitnessOverTime(ctx, questions));
  }

  /** As `fitness`, but as data, which a worker can take. */
  async fitnessOverTime(
    ctx: Context,
    questions: readonly FitnessQuestion[],
  ): Promise<FitnessOverTime[]> {
    // Many questions name the very same list.
    const userIds = distinct([...new Set(questions.map((question) => question.userIds))].flat());
    const days = questions.map(({ day }) => day).sort();
    const [from, to] = [days[0], days.at(-1)];
    if (!from || !to || userIds.length === 0) return [];
    const functionIds = distinct(questions.map(({ functionId }) => functionId));
    return this.bus.call(ctx, directory.fitness, { functionIds, userIds, from, to });
  }
}

@Global()
@Module({ providers: [Directory], exports: [Directory] })
export class DirectoryModule {}
