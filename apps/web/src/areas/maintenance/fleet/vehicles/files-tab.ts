import { ChangeDetectionStrategy, Component } from '@angular/core';
import { vehicleFiles } from '@remise/contracts/maintenance/vehicles';
import { KIT } from '../../../../kit';
import { VehicleTab } from './vehicle-tab';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template:
    '<rm-attachments class="card" [kind]="kind" [ownerId]="id()" [frozen]="!vehicle()?.active" />',
})
export class VehicleFilesTab extends VehicleTab {
  protected readonly kind = vehicleFiles;
}
