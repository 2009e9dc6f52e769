import { Controller } from '@nestjs/common';
import {
  SERVICES,
  housekeeping,
  type Done,
  type Download,
  type InputOf,
  type ListQuery,
  type Page,
} from '@remise/contracts';
import {
  system,
  systemCalls,
  type ClubStorage,
  type Mode,
  type Modes,
  type SystemStatus,
} from '@remise/contracts/identity/system';
import { Bus, Context, Handles, Store, sql, type EntityClass } from '@remise/service';
import { ClubEntity } from '../../clubs/clubs/club.entity';
import { ClubExport } from './club-export';
import { ClubModeEntity, InstallationModeEntity, type ModeRecord } from './mode.entity';

type ModeChange = InputOf<typeof system.setClubMode>;

const ORDINARY: Mode = { readOnly: false, banner: '', version: 1 };

@Controller()
export class SystemController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly clubExport: ClubExport,
  ) {}

  @Handles(system.modes)
  async modes(ctx: Context): Promise<Modes> {
    const reader = this.store.read(ctx);
    const [installation, club] = await Promise.all([
      reader.findOne(InstallationModeEntity, {}),
      ctx.actor.club && reader.findOne(ClubModeEntity, {}),
    ]);
    return { installation: installation ?? ORDINARY, club: club ?? ORDINARY };
  }

  @Handles(systemCalls.modes)
  modesForGateway(ctx: Context): Promise<Modes> {
    return this.modes(ctx);
  }

  @Handles(system.setClubMode)
  setClubMode(ctx: Context, input: ModeChange): Promise<Mode> {
    return this.set(ctx, ClubModeEntity, input);
  }

  @Handles(system.setInstallationMode)
  setInstallationMode(ctx: Context, input: ModeChange): Promise<Mode> {
    return this.set(ctx, InstallationModeEntity, input);
  }

  @Handles(system.exportClub)
  exportClub(ctx: Context): Promise<Download> {
    return this.clubExport.of(ctx);
  }

  @Handles(system.status)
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

  @Handles(system.storage)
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

  @Handles(system.retry)
  retry(ctx: Context, { id, service }: InputOf<typeof system.retry>): Promise<Done> {
    return this.bus.call(ctx, housekeeping(service).retry, { id });
  }

  private set(ctx: Context, entity: EntityClass<ModeRecord>, input: ModeChange): Promise<Mode> {
    return this.store.write(ctx, async (tx) => {
      await tx.lock('mode');
      const { id } = (await tx.findOne(entity, {})) ?? (await tx.insert(entity, {}));
      return tx.update(entity, { id, version: input.version }, input);
    });
  }
}
