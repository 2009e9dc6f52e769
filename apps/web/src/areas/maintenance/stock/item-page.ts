import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import {
  MOVEMENT_KIND_NAMES,
  STOCK_KINDS,
  stock,
  type Movement,
  type MovementKind,
  type StockItem,
} from '@remise/contracts/maintenance/stock';
import { KIT, Screen, say, filled, load, listOf, choicesOf, type Column } from '../../../kit';
import { variantOf } from '../workshop/address';
import { ItemDialog } from './item-dialog';
import { MovementDialog } from './movement-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="item" />
    @if (item.value(); as item) {
      @let mayEdit = item.active && session.can(operations.update);
      <rm-page [back]="'/' + kind" [heading]="item.name" [subheading]="item.number">
        @if (item.isLow) {
          <span badges class="badge warn">{{ t.low }}</span>
        }
        <rm-history-button actions [of]="item.id" />
        <rm-lifecycle-button actions [record]="item" [lifecycle]="operations" />
        <div class="cards">
          <rm-card [heading]="t.stock + ': ' + (item.stockMilli | amount: item.unit : 3)">
            <rm-fact [label]="t.minimum" [value]="item.minimumMilli | amount: item.unit : 3" />
            <rm-fact [label]="t.location" [value]="item.location" />
            @if (mayEdit) {
              <div class="row">
                @for (movement of movements; track movement.id) {
                  <button matButton="tonal" (click)="move(item, movement.id)">
                    {{ movement.name }}
                  </button>
                }
              </div>
            }
          </rm-card>
          <rm-card [heading]="t.item">
            @if (mayEdit) {
              <button actions matButton (click)="edit(item)">
                <mat-icon>edit</mat-icon>{{ t.edit }}
              </button>
            }
            <rm-fact [label]="t.supplier" [value]="item.supplierName" />
            <rm-fact [label]="t.price" [value]="item.priceRappen | amount: 'CHF' : 2 : 2" />
            <rm-fact [label]="t.description" [value]="item.description" />
          </rm-card>
        </div>
        <h2>{{ t.movements }}</h2>
        <rm-list [source]="list" [columns]="columns" [empty]="t.noMovements" />
      </rm-page>
    }
  `,
})
export class ItemPage extends Screen {
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly kind = variantOf(STOCK_KINDS);
  protected readonly operations = stock[this.kind];
  protected readonly movements = choicesOf(MOVEMENT_KIND_NAMES);
  protected readonly item = load(this.operations.get, () => ({ id: this.id() }));
  protected readonly list = listOf(this.operations.movements, () => ({ id: this.id() }));
  protected readonly columns: Column<Movement>[] = [
    { label: t.day, sort: 'createdAt', value: ({ day }) => formatDay(day) },
    { label: t.kind, value: ({ kind }) => say(MOVEMENT_KIND_NAMES[kind]) },
    { label: t.quantity, numeric: true, value: ({ changeMilli }) => changeMilli / 1000 },
    { label: t.stock, numeric: true, value: ({ stockMilli }) => stockMilli / 1000 },
    {
      label: t.remark,
      value: ({ workNumber: number, remark }) => (number ? filled(t.forWork, { number }) : remark),
    },
    { label: t.by, minor: true, value: ({ actorName }) => actorName },
  ];

  protected edit(item: StockItem): void {
    void this.dialogs.open(ItemDialog, { kind: this.kind, item });
  }

  protected move(item: StockItem, movement: MovementKind): void {
    void this.dialogs.open(MovementDialog, { kind: this.kind, item, movement });
  }
}
