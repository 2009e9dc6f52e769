import { Controller } from '@nestjs/common';
import { housekeeping } from '@remise/contracts';
import type { Done, Download, InputOf, ListQuery, Page } from '@remise/contracts';
import { system, systemCalls } from '@remise/contracts/identity/system';
import type { ClubStorage, Mode, Modes, SystemStatus } from '@remise/contracts/identity/system';
import { Bus, Context, Handles, Store, type EntityClass } from '@remise/service';
import { ClubExport } from './club-export';
import { ClubModeEntity, InstallationModeEntity, type ModeRecord } from './mode.entity';
import { SystemService } from './system.service';

type ModeChange = InputOf<typeof system.setClubMode>;

const ORDINARY: Mode = { readOnly: false, banner: '', version: 1 };

@Controller()
export class SystemController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly clubExport: ClubExport,
    private readonly system: SystemService,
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
  status(ctx: Context): Promise<SystemStatus> {
    return this.system.status(ctx);
  }

  @Handles(system.storage)
  storage(ctx: Context, query: ListQuery): Promise<Page<ClubStorage>> {
    return this.system.storage(ctx, query);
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
