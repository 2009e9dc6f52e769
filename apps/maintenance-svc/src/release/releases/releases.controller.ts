import { Controller } from '@nestjs/common';
import type { InputOf, Page } from '@remise/contracts';
import { releases, type Release } from '@remise/contracts/maintenance/releases';
import { Context, Handles, Store, ifGiven } from '@remise/service';
import { voidedFilter } from '../../fleet/corrections/corrections';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { ReleaseEntity } from './release.entity';
import { ReleasesService } from './releases.service';

type StepInput = InputOf<typeof releases.release>;

@Controller()
export class ReleasesController {
  constructor(
    private readonly store: Store,
    private readonly releases: ReleasesService,
  ) {}

  @Handles(releases.list)
  async list(ctx: Context, query: InputOf<typeof releases.list>): Promise<Page<Release>> {
    const reader = this.store.read(ctx);
    const { id: vehicleId } = await reader.get(VehicleEntity, query.vehicleId);
    return reader.list(ReleaseEntity, query, {
      search: ['remark', 'restrictions', 'signerName'],
      where: ifGiven({ vehicleId, voided: voidedFilter(query) }),
    });
  }

  @Handles(releases.takeOut)
  takeOut(ctx: Context, input: InputOf<typeof releases.takeOut>): Promise<Release> {
    return this.releases.sign(ctx, 'taken-out', input);
  }

  @Handles(releases.release)
  release(ctx: Context, input: StepInput): Promise<Release> {
    return this.releases.sign(ctx, 'released', input);
  }

  @Handles(releases.returnToOperation)
  returnToOperation(ctx: Context, input: StepInput): Promise<Release> {
    return this.releases.sign(ctx, 'returned', input);
  }

  @Handles(releases.correct)
  correct(ctx: Context, input: InputOf<typeof releases.correct>): Promise<Release> {
    return this.releases.correct(ctx, input);
  }

  @Handles(releases.void)
  void(ctx: Context, input: InputOf<typeof releases.void>): Promise<Release> {
    return this.releases.void(ctx, input);
  }
}
