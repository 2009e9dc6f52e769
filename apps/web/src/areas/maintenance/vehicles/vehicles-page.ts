import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { formatEvn } from '@remise/contracts/maintenance/evn';
import {
  SERVICE_STATE_NAMES,
  VEHICLE_KIND_NAMES,
  vehicles,
  type Vehicle,
} from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, say, amount, listOf, type Column } from '../../../kit';
import { t } from './texts';
import { VehicleDialog } from './vehicle-dialog';

@Component({
  imports: [KIT],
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
      />
    </rm-page>
  `,
})
export class VehiclesPage extends Screen {
  private readonly router = inject(Router);
  protected readonly t = t;
  protected readonly vehicles = vehicles;
  protected readonly list = listOf(vehicles.list);
  protected readonly link = ({ id }: Vehicle): string => `/vehicles/${id}`;
  protected readonly columns: Column<Vehicle>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.kind, value: ({ kind }) => kind && say(VEHICLE_KIND_NAMES[kind]) },
    { label: t.evn, minor: true, value: ({ evn }) => evn && formatEvn(evn) },
    { label: t.status, value: ({ serviceState }) => say(SERVICE_STATE_NAMES[serviceState]) },
    { label: t.builtYear, numeric: true, minor: true, value: ({ builtYear }) => builtYear },
    {
      label: t.weightKg,
      numeric: true,
      minor: true,
      value: ({ weightKg }) => amount(weightKg, 't', 3),
    },
  ];

  protected async add(): Promise<void> {
    const vehicle = await this.dialogs.open(VehicleDialog, undefined);
    if (vehicle) await this.router.navigateByUrl(this.link(vehicle));
  }
}
