import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatEvn } from '@remise/contracts/maintenance/evn';
import {
  VEHICLE_KIND_NAMES,
  vehiclePictures,
  vehicles,
  type Vehicle,
} from '@remise/contracts/maintenance/vehicles';
import { KIT, type SendFile } from '../../../../kit';
import { t } from './texts';
import { VehicleDialog } from './vehicle-dialog';
import { VehicleTab } from './vehicle-tab';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'cards' },
  template: `
    @if (vehicle(); as vehicle) {
      @let mayEdit = may('vehicles.details:edit');
      <rm-card [heading]="t.details">
        @if (mayEdit) {
          <button actions matButton (click)="edit(vehicle)">
            <mat-icon>edit</mat-icon>{{ t.edit }}
          </button>
        }
        <rm-fact [label]="t.kind" [value]="vehicle.kind && kinds[vehicle.kind] | say" />
        <rm-fact [label]="t.evn" [value]="formatEvn(vehicle.evn ?? '')" />
        <rm-fact [label]="t.manufacturer" [value]="vehicle.manufacturer" />
        <rm-fact [label]="t.builtYear" [value]="vehicle.builtYear" />
        <rm-fact [label]="t.worksNumber" [value]="vehicle.worksNumber" />
        <rm-fact [label]="t.owner" [value]="vehicle.owner" />
        <rm-fact [label]="t.depot" [value]="vehicle.depot" />
        <rm-fact [label]="t.description" [value]="vehicle.description" />
      </rm-card>
      @if (vehicle.pictureId || mayEdit) {
        <rm-card [heading]="t.picture">
          @if (vehicle.pictureId && mayEdit) {
            <button actions matButton (click)="feedback.run(show(null))">{{ t.remove }}</button>
          }
          @if (vehicle.pictureId; as picture) {
            <img
              [alt]="vehicle.name"
              [src]="
                api.url(pictures.content, { ownerId: vehicle.id, id: picture, thumbnail: true })
              "
            />
          }
          @if (mayEdit) {
            <rm-uploads accept="image/*" [label]="t.choosePicture" [send]="send" />
          }
        </rm-card>
      }
    }
  `,
  styles: 'img { width: 100%; max-height: 360px; object-fit: contain; border-radius: 10px }',
})
export class DetailsTab extends VehicleTab {
  protected readonly t = t;
  protected readonly kinds = VEHICLE_KIND_NAMES;
  protected readonly pictures = vehiclePictures.operations;
  protected readonly formatEvn = formatEvn;

  protected readonly send: SendFile = async (file, progress) => {
    const id = this.id();
    const picture = await this.api.upload(this.pictures.add, { ownerId: id }, file, progress);
    return this.api.call(vehicles.setPicture, { id, pictureId: picture.id });
  };

  protected show(pictureId: string | null): Promise<Vehicle> {
    return this.api.call(vehicles.setPicture, { id: this.id(), pictureId });
  }

  protected edit(vehicle: Vehicle): void {
    void this.dialogs.open(VehicleDialog, vehicle);
  }
}
