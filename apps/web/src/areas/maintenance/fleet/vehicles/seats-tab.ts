import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { SEAT_FIELDS } from '@remise/contracts/maintenance/vehicle-labels';
import type { Vehicle } from '@remise/contracts/maintenance/vehicles';
import { KIT, type Bar } from '../../../../kit';
import { SeatsDialog } from './seats-dialog';
import { t } from './texts';
import { VehicleTab } from './vehicle-tab';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (vehicle(); as vehicle) {
      <rm-card [heading]="t.seats + ': ' + total(vehicle)">
        @if (may('vehicles.seats:edit')) {
          <button actions matButton (click)="edit(vehicle)">
            <mat-icon>edit</mat-icon>{{ t.edit }}
          </button>
        }
        <rm-bar-chart [bars]="bars()" />
      </rm-card>
    }
  `,
  styles: 'rm-card { max-width: 640px }',
})
export class SeatsTab extends VehicleTab {
  protected readonly t = t;
  protected readonly bars = computed(() =>
    SEAT_FIELDS.map((field): Bar => {
      const value = this.vehicle()?.[field] ?? 0;
      return { label: t[field], value, text: String(value) };
    }),
  );

  protected total({ seatsFirst = 0, seatsSecond = 0, seatsThird = 0 }: Vehicle): number {
    return seatsFirst + seatsSecond + seatsThird;
  }

  protected edit(vehicle: Vehicle): void {
    void this.dialogs.open(SeatsDialog, vehicle);
  }
}
