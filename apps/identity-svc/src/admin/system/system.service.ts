import { Injectable } from '@nestjs/common';
import { SERVICES, housekeeping, type ListQuery, type Page } from '@remise/contracts';
import type { ClubStorage, SystemStatus } from '@remise/contracts/identity/system';
import { Bus, Context, Store, sql } from '@remise/service';
import { ClubEntity } from '../../clubs/clubs/club.entity';

/** Gathers what each service says of its state and its storage. */
@Injectable()
export class SystemService {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
  ) {}

  async status(ctx: Context): Promise<SystemStatus> {
    const ask = SERVICES.map(async (name) => ({
      name,
      status: await this.bus.call(ctx, housekeeping(name).status, {}).catch(() => null),
    }));
    const services = await Promise.all(ask);
    const clubIds = services.flatMap(
      ({ status }) => status?.failedJobs.map((job) => job.clubId) ?? [],
    );
    return {
      services,
      clubs: await this.store.read(ctx).find(ClubEntity, { id: clubIds }),
      backups: await this.store
        .read(ctx)
        .query(sql`SELECT at, place, error FROM backup ORDER BY at DESC LIMIT 5`),
    };
  }

  async storage(ctx: Context, query: ListQuery): Promise<Page<ClubStorage>> {
    const { items: clubs, total } = await this.store
      .read(ctx)
      .list(ClubEntity, query, { search: ['name', 'slug'] });
    const items: ClubStorage[] = [];
    for (const club of clubs) {
      const parts = await Promise.all(
        SERVICES.map((name) => this.bus.call(ctx.in(club), housekeeping(name).storage, {})),
      );
      const sum = (field: 'records' | 'fileBytes'): number =>
        parts.reduce((all, part) => all + part[field], 0);
      items.push({
        ...club,
        records: sum('records'),
        fileBytes: sum('fileBytes') + (club.logo?.size ?? 0),
      });
    }
    return { items, total };
  }
}
