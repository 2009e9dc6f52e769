import { ChangeDetectionStrategy, Component } from '@angular/core';
import { VEHICLE_KIND_NAMES } from '@remise/contracts/maintenance/vehicles';
import { guestVehicles, type GuestVehicle } from '@remise/contracts/operations/guest-vehicles';
import { KIT, amount, listOf, say, type Column } from '../../../../kit';
import { RunTab } from '../runs/run-tab';
import { GuestDialog } from './guest-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [empty]="t.noGuests"
      [lifecycle]="isOpen() ? guests : undefined"
      [open]="may(guests.update) ? edit : undefined"
    >
      @if (may(guests.create)) {
        <button matButton="tonal" (click)="edit()"><mat-icon>add</mat-icon>{{ t.newGuest }}</button>
      }
    </rm-list>
  `,
})
export class GuestsTab extends RunTab {
  protected readonly t = t;
  protected readonly guests = guestVehicles;
  protected readonly list = listOf(guestVehicles.list, () => ({ runId: this.id() }));
  protected readonly columns: Column<GuestVehicle>[] = [
    { label: t.name, sort: 'name', value: (guest) => guest.name },
    { label: t.owner, sort: 'owner', value: (guest) => guest.owner },
    { label: t.kind, minor: true, value: (guest) => say(VEHICLE_KIND_NAMES[guest.kind]) },
    { label: t.weightKg, numeric: true, value: (guest) => amount(guest.weightKg, 't', 3) },
    {
      label: `${t.brakeWeightKg} P`,
      numeric: true,
      value: (guest) => amount(guest.brakeWeightPKg, 't', 3),
    },
    {
      label: t.seats,
      numeric: true,
      minor: true,
      value: (g) => g.seatsFirst + g.seatsSecond + g.seatsThird,
    },
  ];

  protected readonly edit = (guest?: GuestVehicle): Promise<unknown> =>
    this.dialogs.open(GuestDialog, { runId: this.id(), guest });
}
