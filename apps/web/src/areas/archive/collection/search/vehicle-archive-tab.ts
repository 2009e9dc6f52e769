import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { archiveSearch } from '@remise/contracts/archive/search';
import { KIT, listOf } from '../../../../kit';
import { Gallery } from './gallery';
import { t } from './texts';

@Component({
  imports: [KIT, Gallery],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (list.value()?.total) {
      <div class="row">
        <span class="grow"></span>
        <rm-export-button [source]="list" importsAs="archive" />
      </div>
    }
    <rm-gallery [source]="list" [empty]="t.noneOfVehicle" />
  `,
})
export class VehicleArchiveTab {
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly list = listOf(archiveSearch.list, () => ({
    vehicleId: this.id(),
    sort: 'firstDay',
  }));
}
