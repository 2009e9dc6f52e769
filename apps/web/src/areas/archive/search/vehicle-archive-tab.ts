import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { archiveSearch } from '@remise/contracts/archive/search';
import { listOf } from '../../../kit';
import { Gallery } from './gallery';
import { t } from './texts';

@Component({
  imports: [Gallery],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-gallery [source]="list" [empty]="t.noneOfVehicle" />',
})
export class VehicleArchiveTab {
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly list = listOf(archiveSearch.list, () => ({
    vehicleId: this.id(),
    sort: 'firstDay',
  }));
}
