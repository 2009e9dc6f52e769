import { ChangeDetectionStrategy, Component } from '@angular/core';
import { usage } from '@remise/contracts/maintenance/meters';
import { VEHICLE_MEASURES } from '@remise/contracts/maintenance/vehicle-labels';
import type { Vehicle } from '@remise/contracts/maintenance/vehicles';
import { KIT, load } from '../../../../kit';
import { Readings } from '../usage/readings';
import { UsageCard } from '../usage/usage-card';
import { TechnicalDialog } from './technical-dialog';
import { t } from './texts';
import { VehicleTab } from './vehicle-tab';

@Component({
  imports: [KIT, Readings, UsageCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (vehicle(); as vehicle) {
      <div class="cards">
        <rm-card [heading]="t.technical">
          @if (may('vehicles.technical:edit')) {
            <button actions matButton (click)="edit(vehicle)">
              <mat-icon>edit</mat-icon>{{ t.edit }}
            </button>
          }
          @for (measure of measures; track measure.field) {
            <rm-fact
              [label]="t[measure.field]"
              [value]="vehicle[measure.field] | amount: measure.unit : measure.scale"
            />
          }
          <rm-fact [label]="t.brakeType" [value]="vehicle.brakeType" />
          <rm-fact [label]="t.trainCategories" [value]="vehicle.trainCategories?.join(', ')" />
        </rm-card>
        @if (usage.value(); as usage) {
          <rm-usage-card [usage]="usage" />
        }
      </div>
      <rm-readings [vehicleId]="vehicle.id" [editable]="may('vehicles.technical:edit')" />
    }
  `,
})
export class TechnicalTab extends VehicleTab {
  protected readonly t = t;
  protected readonly measures = VEHICLE_MEASURES;
  protected readonly usage = load(usage.ofVehicle, () => ({ id: this.id() }));

  protected edit(vehicle: Vehicle): void {
    void this.dialogs.open(TechnicalDialog, vehicle);
  }
}
