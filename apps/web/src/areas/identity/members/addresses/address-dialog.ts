import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Address, addresses } from '@remise/contracts/identity/addresses';
import { KIT, Screen, dialogData, formOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.address?.name ?? t.add" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.name" [label]="t.name" />
      <rm-text [control]="form.controls.contact" [label]="t.contact" />
      <rm-text class="wide" [control]="form.controls.street" [label]="t.street" />
      <rm-text [control]="form.controls.postcode" [label]="t.postcode" />
      <rm-text [control]="form.controls.town" [label]="t.town" />
      <rm-text [control]="form.controls.country" [label]="t.country" />
      <rm-text type="tel" [control]="form.controls.phone" [label]="t.phone" />
      <rm-text type="email" [control]="form.controls.email" [label]="t.email" />
      <rm-text type="url" [control]="form.controls.website" [label]="t.website" />
      <rm-prose rows="2" [control]="form.controls.note" [label]="t.remark" />
    </rm-form-dialog>
  `,
})
export class AddressDialog extends Screen {
  readonly data = dialogData<{ book: typeof addresses; address?: Address }>();
  protected readonly t = t;
  protected readonly form = formOf(
    {
      name: '',
      contact: '',
      street: '',
      country: '',
      postcode: '',
      town: '',
      phone: '',
      email: '',
      website: '',
      note: '',
    },
    this.data.address,
  );

  readonly save = (): Promise<Address> => {
    const { book, address } = this.data;
    const values = this.form.getRawValue();
    return this.api.save(book, address, values);
  };
}
