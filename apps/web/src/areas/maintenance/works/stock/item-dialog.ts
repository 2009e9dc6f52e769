import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { stock, type StockItem, type StockKind } from '@remise/contracts/maintenance/stock';
import { KIT, Screen, dialogData, formOf, none, versionOf, zeroIfEmpty } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.item?.name ?? t.add" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.name" [label]="t.name" />
      <rm-text [control]="form.controls.number" [label]="t.number" />
      <rm-text [control]="form.controls.unit" [label]="t.unit" />
      <rm-text [control]="form.controls.location" [label]="t.location" />
      <rm-picker
        [control]="form.controls.supplierId"
        [label]="t.supplier"
        [options]="suppliers"
        [chosenName]="data.item?.supplierName"
      />
      <rm-number scale="2" unit="CHF" [control]="form.controls.priceRappen" [label]="t.price" />
      <rm-number scale="3" [control]="form.controls.minimumMilli" [label]="t.minimum" />
      @if (!data.item) {
        <rm-number scale="3" [control]="form.controls.stockMilli" [label]="t.stock" />
      }
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
export class ItemDialog extends Screen {
  readonly data = dialogData<{ kind: StockKind; item?: StockItem }>();
  protected readonly t = t;
  protected readonly suppliers =
    this.data.kind === 'consumables' ? pickers.consumableSuppliers : pickers.sparePartSuppliers;
  protected readonly form = formOf(
    {
      name: '',
      number: '',
      unit: '',
      location: '',
      supplierId: none<string>(),
      priceRappen: none<number>(),
      minimumMilli: 0,
      stockMilli: 0,
      description: '',
    },
    this.data.item,
  );

  readonly save = (): Promise<StockItem> => {
    const { kind, item } = this.data;
    const { stockMilli, ...values } = zeroIfEmpty(this.form.getRawValue(), [
      'minimumMilli',
      'stockMilli',
    ]);
    return item
      ? this.api.call(stock[kind].update, { ...versionOf(item), ...values })
      : this.api.call(stock[kind].create, { stockMilli, ...values });
  };
}
