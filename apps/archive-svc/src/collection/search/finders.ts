import { Injectable } from '@nestjs/common';
import { formatDay, isMatrixPermission, type Operation } from '@remise/contracts';
import { documents } from '@remise/contracts/archive/documents';
import { archiveItems, type ItemSummary } from '@remise/contracts/archive/items';
import { archiveSearch, type Found } from '@remise/contracts/archive/search';
import { users } from '@remise/contracts/identity/users';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { runs } from '@remise/contracts/operations/runs';
import { Bus, Context } from '@remise/service';

interface Query {
  readonly q?: string;
  readonly limit: number;
}
type Match = Omit<Found, 'kind'>;

const mayAsk = (ctx: Context, { permission }: Operation): boolean =>
  isMatrixPermission(permission) && ctx.can(permission);

/** Asks each kind's own list, as the person, so that its rights and its search apply. */
@Injectable()
export class Finders {
  constructor(private readonly bus: Bus) {}

  async find(ctx: Context, kind: Found['kind'], query: Query): Promise<Found[]> {
    return (await this[kind](ctx, query))
      .slice(0, query.limit)
      .map((match) => ({ ...match, kind }));
  }

  private async vehicle(ctx: Context, query: Query): Promise<Match[]> {
    if (!mayAsk(ctx, vehicles.list)) return [];
    const { items } = await this.bus.call(ctx, vehicles.list, query);
    return items.map(({ id, name, builtYear }) => ({
      id,
      name,
      detail: `${builtYear ?? ''}`,
      link: `/vehicles/${id}`,
    }));
  }

  private async run(ctx: Context, query: Query): Promise<Match[]> {
    if (!mayAsk(ctx, runs.list)) return [];
    const { items } = await this.bus.call(ctx, runs.list, query);
    return items.map(({ id, title, day }) => ({
      id,
      name: title,
      detail: formatDay(day),
      link: `/runs/${id}`,
    }));
  }

  private async work(ctx: Context, query: Query): Promise<Match[]> {
    const lists = [works.listOpen, works.listPlanned, works.listClosed].filter((list) =>
      mayAsk(ctx, list),
    );
    const pages = await Promise.all(lists.map((list) => this.bus.call(ctx, list, query)));
    return pages
      .flatMap(({ items }) => items)
      .map(({ id, title, vehicleName, phase }) => ({
        id,
        name: title,
        detail: vehicleName ?? '',
        link: `/works/${phase}/${id}`,
      }));
  }

  private async person(ctx: Context, query: Query): Promise<Match[]> {
    if (!mayAsk(ctx, users.list)) return [];
    const { items } = await this.bus.call(ctx, users.list, query);
    return items.map(({ id, firstName, lastName }) => ({
      id,
      name: `${firstName} ${lastName}`,
      detail: '',
      link: `/users/${id}`,
    }));
  }

  private async archive(ctx: Context, query: Query): Promise<Match[]> {
    const list = [archiveSearch.list, archiveItems.list, documents.list].find((way) =>
      mayAsk(ctx, way),
    );
    const items: ItemSummary[] = list ? (await this.bus.call(ctx, list, query)).items : [];
    return items.map(({ id, title, dating }) => ({
      id,
      name: title,
      detail: dating,
      link: `/archive/items/${id}`,
    }));
  }
}
