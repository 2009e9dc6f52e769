import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { addresses, sharedAddresses, type Address } from '@remise/contracts/identity/addresses';
import { KIT, Screen, listOf, type Column, type ListSource } from '../../../../kit';
import { AddressDialog } from './address-dialog';
import { t } from './texts';

const joined = (separator: string, ...parts: string[]): string =>
  parts.filter(Boolean).join(separator);

@Component({
  selector: 'rm-address-book',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list()"
      [columns]="columns"
      [lifecycle]="book()"
      [empty]="t.empty"
      [open]="session.can(book().update) ? edit : undefined"
    >
      @if (session.can(book().create)) {
        <button matButton="filled" (click)="edit()"><mat-icon>add</mat-icon>{{ t.add }}</button>
      }
    </rm-list>
  `,
})
export class AddressBook extends Screen {
  readonly book = input.required<typeof addresses>();
  readonly list = input.required<ListSource<Address>>();

  protected readonly t = t;
  protected readonly columns: Column<Address>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.contact, value: ({ contact }) => contact },
    {
      label: t.address,
      sort: 'town',
      value: (row) => joined(', ', row.street, joined(' ', row.postcode, row.town), row.country),
    },
    { label: t.phone, value: ({ phone }) => phone },
    { label: t.email, value: ({ email }) => email },
    { label: t.remark, value: ({ website, note }) => joined(' · ', website, note) },
  ];

  protected readonly edit = (address?: Address): Promise<unknown> =>
    this.dialogs.open(AddressDialog, { book: this.book(), address });
}

@Component({
  imports: [AddressBook],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-address-book [book]="book" [list]="list" />',
})
export class OwnAddressesTab {
  protected readonly book = addresses;
  protected readonly list = listOf(addresses.list);
}

@Component({
  imports: [AddressBook],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template:
    '<p class="note info">{{ t.shared }}</p><rm-address-book [book]="book" [list]="list" />',
})
export class SharedAddressesTab {
  protected readonly t = t;
  protected readonly book = sharedAddresses;
  protected readonly list = listOf(sharedAddresses.list);
}
