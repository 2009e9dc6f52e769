import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { VEHICLE_KIND_NAMES, type Vehicle } from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen } from '../../../kit';
import { t } from './texts';
import { VehicleDialog } from './vehicle-dialog';
import { VehiclePage } from './vehicle-page';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (vehicle(); as vehicle) {
      <rm-card [heading]="t.details">
        @if (vehicle.active && session.can('vehicles.details:edit')) {
          <button actions matButton (click)="edit(vehicle)">
            <mat-icon>edit</mat-icon>{{ t.edit }}
          </button>
        }
        <rm-fact [label]="t.kind" [value]="vehicle.kind && kinds[vehicle.kind] | say" />
        <rm-fact [label]="t.evn" [value]="vehicle.evn" />
        <rm-fact [label]="t.manufacturer" [value]="vehicle.manufacturer" />
        <rm-fact [label]="t.builtYear" [value]="vehicle.builtYear" />
        <rm-fact [label]="t.description" [value]="vehicle.description" />
      </rm-card>
    }
  `,
})
export class DetailsTab extends Screen {
  protected readonly t = t;
  protected readonly kinds = VEHICLE_KIND_NAMES;
  protected readonly vehicle = inject(VehiclePage).vehicle.value;

  protected edit(vehicle: Vehicle): void {
    void this.dialogs.open(VehicleDialog, vehicle);
  }
}
