import { buffer } from 'node:stream/consumers';
import { Controller } from '@nestjs/common';
import type { ById, Download, InputOf } from '@remise/contracts';
import type { OfVehicle } from '@remise/contracts/maintenance/of-vehicle';
import { releases, vehiclePapers } from '@remise/contracts/maintenance/releases';
import { vehiclePictures } from '@remise/contracts/maintenance/vehicles';
import { Documents } from '@remise/documents';
import { FileStore } from '@remise/files';
import { Settings } from '@remise/runtime';
import { Bus, Context, Handles, Store, type Feature } from '@remise/service';
import { pastDay } from '../days/days.rules';
import { MilestoneEntity } from '../milestones/milestone.entity';
import { ReleaseEntity } from '../releases/release.entity';
import { rowOfVehicle } from '../vehicles/of-vehicle';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { dataSheet, label } from './data-sheet';
import { maintenanceFile } from './maintenance-file';
import { notice } from './notice';

@Controller()
export class PapersController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly documents: Documents,
    private readonly files: FileStore,
    private readonly settings: Settings,
  ) {}

  @Handles(vehiclePapers.dataSheet)
  async dataSheet(ctx: Context, { id }: ById): Promise<Download> {
    const reader = this.store.read(ctx);
    const vehicle = await reader.get(VehicleEntity, id);
    const milestones = await reader.find(MilestoneEntity, { vehicleId: id, active: true }, 'date');
    return this.documents.download(
      ctx,
      dataSheet(ctx, vehicle, milestones, await this.pictureOf(ctx, vehicle)),
    );
  }

  @Handles(vehiclePapers.label)
  async label(ctx: Context, { id }: ById): Promise<Download> {
    const url = `${this.settings.publicUrl}/club/${ctx.club.slug}/vehicles/${id}/report`;
    return this.documents.download(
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
    return this.documents.download(
      ctx,
      await maintenanceFile(reader, vehicle, pastDay(day, ctx.today)),
    );
  }

  @Handles(releases.notice)
  async notice(ctx: Context, input: OfVehicle): Promise<Download> {
    return this.documents.download(
      ctx,
      notice(ctx, await rowOfVehicle(this.store.read(ctx), ReleaseEntity, input)),
    );
  }

  /** The thumbnail as a JPEG, since PDF has no WebP. */
  private async pictureOf(
    ctx: Context,
    { id: ownerId, pictureId: id }: VehicleEntity,
  ): Promise<string | undefined> {
    if (!id || !ctx.can('vehicles.details:view')) return undefined;
    const thumbnail = await this.bus.call(ctx, vehiclePictures.operations.content, {
      ownerId,
      id,
      thumbnail: true,
    });
    const { default: sharp } = await import('sharp');
    const jpeg = await sharp(await buffer(await this.files.read(thumbnail)))
      .flatten({ background: 'white' })
      .jpeg()
      .toBuffer();
    return `data:image/jpeg;base64,${jpeg.toString('base64')}`;
  }
}

export const papersFeature: Feature = { controllers: [PapersController] };
