import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, load } from '../../../kit';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="vehicle" />
    @if (vehicle.value(); as vehicle) {
      <rm-page back="/vehicles" [heading]="vehicle.name">
        @if (!vehicle.active) {
          <span badges class="badge warn">{{ words.inactive }}</span>
        }
        <rm-lifecycle-button actions [record]="vehicle" [lifecycle]="vehicles" />
        <rm-tabs />
      </rm-page>
    }
  `,
})
export class VehiclePage extends Screen {
  readonly id = input.required<string>();
  /** The tabs read it from here. */
  readonly vehicle = load(vehicles.get, () => ({ id: this.id() }));
  protected readonly vehicles = vehicles;
}
