import { ChangeDetectionStrategy, Component } from '@angular/core';
import { STOCK_KINDS, stock, type StockItem } from '@remise/contracts/maintenance/stock';
import { KIT, Screen, amount, listOf, queryParam, type Column } from '../../../../kit';
import { variantOf } from '../../fleet/workshop/address';
import { ItemDialog } from './item-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(operations.create)) {
        <button actions matButton="filled" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <rm-list
        [importsAs]="kind === 'spare-parts' ? kind : undefined"
        [source]="list"
        [columns]="columns"
        [link]="link"
        [lifecycle]="operations"
        [empty]="t.empty"
      >
        <rm-toggle [param]="low" [label]="t.low" />
        <ng-template rmCell="stock" [of]="list" let-item>
          @if (item.isLow) {
            <span class="badge warn">{{ t.low }}</span>
          }
          {{ item.stockMilli | amount: item.unit : 3 }}
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class StockPage extends Screen {
  protected readonly kind = variantOf(STOCK_KINDS);
  protected readonly t = t;
  protected readonly operations = stock[this.kind];
  protected readonly low = queryParam('low', '');
  protected readonly list = listOf(this.operations.list, () => ({ low: this.low() !== '' }));
  protected readonly link = ({ id }: StockItem): string => `/${this.kind}/${id}`;
  protected readonly columns: Column<StockItem>[] = [
    { label: t.item, sort: 'name', value: ({ name }) => name },
    { label: t.number, sort: 'number', value: ({ number }) => number },
    { label: t.location, sort: 'location', value: ({ location }) => location },
    { label: t.supplier, minor: true, value: ({ supplierName }) => supplierName },
    {
      label: t.price,
      numeric: true,
      minor: true,
      value: ({ priceRappen }) => amount(priceRappen, '', 2, 2),
    },
    {
      label: t.minimum,
      numeric: true,
      minor: true,
      value: ({ minimumMilli, unit }) => amount(minimumMilli, unit, 3),
    },
    {
      label: t.stock,
      sort: 'stockMilli',
      numeric: true,
      cell: 'stock',
      value: ({ stockMilli, unit }) => amount(stockMilli, unit, 3),
    },
  ];

  protected add(): void {
    void this.dialogs.open(ItemDialog, { kind: this.kind });
  }
}
