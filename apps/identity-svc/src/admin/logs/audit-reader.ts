import { Injectable } from '@nestjs/common';
import { SERVICES, auditTrail, recordProblems } from '@remise/contracts';
import type {
  AuditEntry,
  AuditFilter,
  ListQuery,
  Located,
  Page,
  ServiceName,
} from '@remise/contracts';
import { DEEPEST_CHANGE, logProblems, type Change } from '@remise/contracts/identity/logs';
import { TABLES } from '@remise/contracts/tables';
import { Bus, Store, type Context } from '@remise/service';
import { idsIn, visiblePart, withNames } from './changes.rules';
import { PAPER_TABLES, paperNames } from './papers';
import { SHARED_TABLES, TRAITS, canBeWithdrawn, seesTable } from './records.rules';

export type ChangeQuery = AuditFilter & Omit<ListQuery, 'inactive'>;

/** Reads the services' audit trails as one. */
@Injectable()
export class AuditReader {
  constructor(
    private readonly bus: Bus,
    private readonly store: Store,
  ) {}

  async page(
    ctx: Context,
    query: ChangeQuery,
    services: readonly ServiceName[] = SERVICES,
  ): Promise<Page<Change>> {
    const { sort, limit, offset, ...filter } = query;
    if (offset >= DEEPEST_CHANGE) throw logProblems.tooDeep({ limit: DEEPEST_CHANGE }).at('offset');
    const oldestFirst = !sort.startsWith('-');
    const question = {
      ...filter,
      oldestFirst,
      count: offset + limit,
    };
    const found = await Promise.all(
      services.map(async (service) => ({
        service,
        ...(await this.bus.call(ctx, auditTrail(service).find, question)),
      })),
    );
    const wanted = found
      .flatMap(({ service, items }) => items.map((item) => ({ ...item, service })))
      .sort((a, b) => (oldestFirst ? a.micros - b.micros : b.micros - a.micros))
      .slice(offset, offset + limit);

    const read = await Promise.all(
      services.map((service) =>
        this.read(
          ctx,
          service,
          wanted.filter((item) => item.service === service).map(({ position }) => position),
        ),
      ),
    );
    const papers = await paperNames(this.store.read(ctx), read.flat());
    const withdrawn = await this.withdrawn(ctx, read.flat());
    const byId = new Map(
      read.flat().map(({ id, ...entry }) => {
        const isAuthor = entry.actorId !== null && entry.actorId === ctx.actor.accountId;
        // Whoever asks for one record has chosen only what the reader may view.
        const sees = filter.record !== undefined || seesTable(ctx.rights, entry.entity, isAuthor);
        const inReach = !PAPER_TABLES.includes(entry.entity) || papers.has(entry.recordId);
        const isShown = sees && inReach && !withdrawn.has(entry.recordId);
        return [id, visiblePart(entry, id, ctx.rights, isShown)];
      }),
    );
    const changes = wanted.flatMap(
      ({ service, position }) => byId.get(`${service}-${position}`) ?? [],
    );
    const names = new Map([...(await this.names(ctx, idsIn(changes))), ...papers]);
    return {
      items: changes.map((change) => withNames(change, names)),
      total: found.reduce((sum, { total }) => sum + total, 0),
    };
  }

  /** Finds a record by its id alone. A service that is down matters only if no other has it. */
  async locate(ctx: Context, id: string): Promise<Located & { service: ServiceName }> {
    const answers = await Promise.allSettled(
      SERVICES.map(async (service) => {
        const found = await this.bus.call(ctx, auditTrail(service).locate, {
          id,
          fields: [...TRAITS],
        });
        return found.map((record) => ({ ...record, service }));
      }),
    );
    const [record] = answers.flatMap((answer) =>
      answer.status === 'fulfilled' ? answer.value : [],
    );
    if (record) return record;
    throw (
      answers.find((answer) => answer.status === 'rejected')?.reason ?? recordProblems.notFound()
    );
  }

  /** Those of the records that only someone who may restore them reads, and the reader may not. */
  async withdrawn(
    ctx: Context,
    records: readonly Pick<AuditEntry, 'entity' | 'recordId'>[],
  ): Promise<Set<string>> {
    const candidates = records.filter(({ entity }) => canBeWithdrawn(entity));
    const ids = candidates.map(({ recordId }) => recordId);
    const services = new Set(candidates.flatMap(({ entity }) => TABLES[entity]?.service ?? []));
    const answers = await Promise.all(
      [...services].map((service) => this.bus.call(ctx, auditTrail(service).withdrawn, { ids })),
    );
    return new Set(answers.flat());
  }

  private async read(
    ctx: Context,
    service: ServiceName,
    positions: number[],
  ): Promise<(AuditEntry & { id: string })[]> {
    if (positions.length === 0) return [];
    const entries = await this.bus.call(ctx, auditTrail(service).read, { positions });
    return entries.map((entry) => ({ ...entry, id: `${service}-${entry.position}` }));
  }

  /** A service that is down only leaves its records nameless. */
  async names(ctx: Context, ids: string[]): Promise<Map<string, string>> {
    if (ids.length === 0) return new Map();
    const answers = await Promise.allSettled(
      SERVICES.map((service) =>
        this.bus.call(ctx, auditTrail(service).names, { ids, shared: SHARED_TABLES }),
      ),
    );
    const found = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
    return new Map(found.map(({ id, name }) => [id, name]));
  }
}
