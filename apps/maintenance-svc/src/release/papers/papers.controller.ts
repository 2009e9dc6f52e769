import { Controller } from '@nestjs/common';
import type { ById, Download, InputOf } from '@remise/contracts';
import type { OfVehicle } from '@remise/contracts/maintenance/of-vehicle';
import { releases, vehiclePapers } from '@remise/contracts/maintenance/releases';
import { vehiclePictures } from '@remise/contracts/maintenance/vehicles';
import { PdfRenderer } from '@remise/documents';
import { Settings } from '@remise/runtime';
import { Context, Handles, Store } from '@remise/service';
import { pastDay } from '../../fleet/days/days.rules';
import { MilestoneEntity } from '../../fleet/milestones/milestone.entity';
import { ReleaseEntity } from '../releases/release.entity';
import { rowOfVehicle } from '../../fleet/vehicles/of-vehicle';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { dataSheet, label } from './data-sheet';
import { maintenanceFile } from './maintenance-file';
import { notice } from './notice';
import { PaperPhotos } from './paper-photos';

@Controller()
export class PapersController {
  constructor(
    private readonly store: Store,
    private readonly pdf: PdfRenderer,
    private readonly pictures: PaperPhotos,
    private readonly settings: Settings,
  ) {}

  @Handles(vehiclePapers.dataSheet)
  async dataSheet(ctx: Context, { id }: ById): Promise<Download> {
    const reader = this.store.read(ctx);
    const vehicle = await reader.get(VehicleEntity, id);
    const milestones = await reader.find(MilestoneEntity, { vehicleId: id, active: true }, 'date');
    return this.pdf.download(
      ctx,
      dataSheet(ctx, vehicle, milestones, await this.pictureOf(ctx, vehicle)),
    );
  }

  @Handles(vehiclePapers.label)
  async label(ctx: Context, { id }: ById): Promise<Download> {
    const url = `${this.settings.publicUrl}/club/${ctx.club.slug}/vehicles/${id}/report`;
    return this.pdf.download(
      ctx,
      label(ctx, await this.store.read(ctx).get(VehicleEntity, id), url),
    );
  }

  @Handles(vehiclePapers.maintenanceFile)
  async maintenanceFile(
    ctx: Context,
    { id, day }: InputOf<typeof vehiclePapers.maintenanceFile>,
  ): Promise<Download> {
    const reader = this.store.read(ctx);
    const vehicle = await reader.get(VehicleEntity, id);
    return this.pdf.download(
      ctx,
      await maintenanceFile(reader, this.pictures, vehicle, pastDay(day, ctx.today)),
    );
  }

  @Handles(releases.notice)
  async notice(ctx: Context, input: OfVehicle): Promise<Download> {
    return this.pdf.download(
      ctx,
      notice(ctx, await rowOfVehicle(this.store.read(ctx), ReleaseEntity, input)),
    );
  }

  private async pictureOf(
    ctx: Context,
    { id: ownerId, pictureId: id }: VehicleEntity,
  ): Promise<string | undefined> {
    if (!id || !ctx.can('vehicles.details:view')) return undefined;
    return this.pictures.thumbnail(ctx, vehiclePictures, { ownerId, id });
  }
}
