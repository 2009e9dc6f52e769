import { Injectable } from '@nestjs/common';
import { SERVICES, auditTrail } from '@remise/contracts';
import type { AuditFilter, ListQuery, Page, ServiceName } from '@remise/contracts';
import { DEEPEST_CHANGE, logProblems, type Change } from '@remise/contracts/identity/logs';
import { Bus, Store, sql, type Context } from '@remise/service';
import { idsIn, visiblePart, withNames } from './changes.rules';

export type ChangeQuery = AuditFilter & Omit<ListQuery, 'inactive'>;

/** So many entries fit into one message, even if each is large. */
const ENTRIES_AT_ONCE = 50;

/** Reads the services' audit trails as one. */
@Injectable()
export class Trails {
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
    const former = await this.formerActors(ctx);
    const oldestFirst = !sort.startsWith('-');
    const question = {
      ...filter,
      namelessActors: [...former.keys()],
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
          former,
        ),
      ),
    );
    const byId = new Map(read.flat().map((change) => [change.id, change]));
    const changes = wanted.flatMap(
      ({ service, position }) => byId.get(`${service}-${position}`) ?? [],
    );
    const names = await this.names(ctx, idsIn(changes));
    return {
      items: changes.map((change) => withNames(change, names)),
      total: found.reduce((sum, { total }) => sum + total, 0),
    };
  }

  private async read(
    ctx: Context,
    service: ServiceName,
    all: number[],
    former: Map<string, string>,
  ): Promise<Change[]> {
    const changes: Change[] = [];
    for (let start = 0; start < all.length; start += ENTRIES_AT_ONCE) {
      const positions = all.slice(start, start + ENTRIES_AT_ONCE);
      for (const entry of await this.bus.call(ctx, auditTrail(service).read, { positions })) {
        const actorName = former.get(entry.actorId ?? '') ?? entry.actorName;
        changes.push(
          visiblePart(
            { ...entry, actorName },
            `${service}-${entry.position}`,
            ctx.rights,
            ctx.actor.accountId,
          ),
        );
      }
    }
    return changes;
  }

  /** A service that is down only leaves its records nameless. */
  private async names(ctx: Context, ids: string[]): Promise<Map<string, string>> {
    if (ids.length === 0) return new Map();
    const answers = await Promise.allSettled(
      SERVICES.map((service) => this.bus.call(ctx, auditTrail(service).names, { ids })),
    );
    const found = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
    return new Map(found.map(({ id, name }) => [id, name]));
  }

  private async formerActors(ctx: Context): Promise<Map<string, string>> {
    const rows = await this.store
      .read(ctx)
      .query<{ id: string; label: string }>(
        sql`SELECT account_id AS id, label FROM former_actor WHERE club_id = ${ctx.club.id}`,
      );
    return new Map(rows.map(({ id, label }) => [id, label]));
  }
}
