import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { components, type Component as Part } from '@remise/contracts/maintenance/components';
import { formatKm } from '@remise/contracts/maintenance/formats';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { LEVEL_NAMES, type Level } from '@remise/contracts/maintenance/templates';
import {
  KIT,
  Screen,
  say,
  load,
  listOf,
  queryParam,
  choicesOf,
  type Column,
} from '../../../../kit';
import { chosen } from '../workshop/address';
import { ComponentDialog } from './component-dialog';
import { placeOf } from './place';
import { t } from './texts';

const STORED = 'stored';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <ng-container actions>
        @if (vehicleId(); as id) {
          <a matButton [routerLink]="['/vehicles', id, 'components']"
            ><mat-icon>account_tree</mat-icon>{{ t.asTree }}</a
          >
        }
        @if (session.can(components.create)) {
          <button matButton="filled" (click)="add()"><mat-icon>add</mat-icon>{{ t.add }}</button>
        }
      </ng-container>
      <rm-list
        [source]="list"
        [columns]="columns"
        [link]="link"
        [lifecycle]="components"
        [empty]="t.empty"
      >
        <rm-filter [label]="t.place" [param]="place" [choices]="places()" />
        <rm-filter [label]="t.kind" [param]="level" [choices]="levels" />
        <rm-toggle [param]="critical" [label]="t.critical" />
      </rm-list>
    </rm-page>
  `,
})
export class ComponentsPage extends Screen {
  protected readonly t = t;
  protected readonly components = components;
  protected readonly levels = choicesOf(LEVEL_NAMES);
  protected readonly level = queryParam<Level | ''>('level', '');
  protected readonly critical = queryParam('critical', '');
  protected readonly place = queryParam('vehicle', '');
  protected readonly vehicleId = computed(() =>
    this.place() === STORED ? undefined : chosen(this.place),
  );
  private readonly vehicles = load(pickers.componentVehicles, () => ({ limit: 200 }));
  protected readonly places = computed(() => [
    { id: STORED, name: t.stored },
    ...(this.vehicles.value()?.items ?? []),
  ]);

  protected readonly list = listOf(components.list, () => ({
    vehicleId: this.vehicleId(),
    stored: this.place() === STORED || undefined,
    level: chosen(this.level),
    safetyCritical: this.critical() ? true : undefined,
  }));
  protected readonly link = ({ id }: Part): string => `/components/${id}`;
  protected readonly columns: Column<Part>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.serialNumber, value: ({ serialNumber }) => serialNumber },
    { label: t.place, sort: 'vehicleName', value: placeOf },
    { label: t.kind, sort: 'level', minor: true, value: ({ level }) => say(LEVEL_NAMES[level]) },
    {
      label: t.critical,
      minor: true,
      value: ({ safetyCritical }) => (safetyCritical ? t.yes : ''),
    },
    {
      label: t.run,
      numeric: true,
      minor: true,
      value: ({ metres }) => (metres === undefined ? '' : formatKm(metres)),
    },
  ];

  protected add(): void {
    void this.dialogs.open(ComponentDialog, {});
  }
}
