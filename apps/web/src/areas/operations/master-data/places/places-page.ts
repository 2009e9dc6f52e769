import { ChangeDetectionStrategy, Component } from '@angular/core';
import { places, type Place } from '@remise/contracts/operations/places';
import { KIT, Screen, listOf, type Column } from '../../../../kit';
import { PlaceDialog } from './place-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(places.create)) {
        <button actions matButton="filled" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <rm-list
        importsAs="places"
        [source]="list"
        [columns]="columns"
        [lifecycle]="places"
        [empty]="t.empty"
        [open]="session.can(places.update) ? edit : undefined"
      />
    </rm-page>
  `,
})
export class PlacesPage extends Screen {
  protected readonly t = t;
  protected readonly places = places;
  protected readonly list = listOf(places.list);
  protected readonly columns: Column<Place>[] = [
    { label: t.name, sort: 'name', value: (place) => place.name },
    { label: t.abbreviation, sort: 'abbreviation', value: (place) => place.abbreviation },
    { label: t.uic, sort: 'uic', value: (place) => place.uic },
    { label: t.latitude, numeric: true, minor: true, value: (place) => place.latitude },
    { label: t.longitude, numeric: true, minor: true, value: (place) => place.longitude },
  ];

  protected readonly edit = (place?: Place): Promise<unknown> =>
    this.dialogs.open(PlaceDialog, place);
}
