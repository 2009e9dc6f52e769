import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { availability, type VehicleAvailability } from '@remise/contracts/maintenance/availability';
import { formatEvn } from '@remise/contracts/maintenance/evn';
import {
  SERVICE_STATE_NAMES,
  VEHICLE_KIND_NAMES,
  vehicles,
  type Vehicle,
} from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, amount, listOf, load, say, type Column } from '../../../../kit';
import { Readiness } from './readiness';
import { t } from './texts';
import { VehicleDialog } from './vehicle-dialog';

@Component({
  imports: [KIT, Readiness],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <a actions matButton routerLink="/fleet"><mat-icon>grid_view</mat-icon>{{ t.fleet }}</a>
      @if (session.can(vehicles.create)) {
        <button actions matButton="filled" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <rm-list
        importsAs="vehicles"
        [source]="list"
        [columns]="columns"
        [link]="link"
        [lifecycle]="vehicles"
        [empty]="t.empty"
      >
        <ng-template rmCell="readiness" [of]="list" let-vehicle>
          @if (availabilityOf(vehicle); as today) {
            <rm-readiness [of]="today" />
          }
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class VehiclesPage extends Screen {
  private readonly router = inject(Router);
  protected readonly t = t;
  protected readonly vehicles = vehicles;
  protected readonly list = listOf(vehicles.list);
  private readonly availability = load(availability.list, () => {
    const vehicleIds = this.list.value()?.items.map(({ id }) => id) ?? [];
    return vehicleIds.length > 0 ? { vehicleIds, limit: vehicleIds.length } : undefined;
  });
  protected readonly link = ({ id }: Vehicle): string => `/vehicles/${id}`;
  protected readonly columns: Column<Vehicle>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.kind, value: ({ kind }) => kind && say(VEHICLE_KIND_NAMES[kind]) },
    { label: t.evn, minor: true, value: ({ evn }) => evn && formatEvn(evn) },
    {
      label: t.status,
      cell: 'readiness',
      value: ({ serviceState }) => say(SERVICE_STATE_NAMES[serviceState]),
    },
    { label: t.builtYear, numeric: true, minor: true, value: ({ builtYear }) => builtYear },
    {
      label: t.weightKg,
      numeric: true,
      minor: true,
      value: ({ weightKg }) => amount(weightKg, 't', 3),
    },
  ];

  protected availabilityOf({ id }: Vehicle): VehicleAvailability | undefined {
    return this.availability.value()?.items.find((vehicle) => vehicle.id === id);
  }

  protected async add(): Promise<void> {
    const vehicle = await this.dialogs.open(VehicleDialog, undefined);
    if (vehicle) await this.router.navigateByUrl(this.link(vehicle));
  }
}
