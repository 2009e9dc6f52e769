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
import {
  KIT,
  Screen,
  say,
  filled,
  load,
  listOf,
  choicesOf,
  versionOf,
  type Column,
} from '../../../../kit';
import { CORRECTIONS, marked } from '../../corrections';
import { variantOf } from '../../fleet/workshop/address';
import { ItemDialog } from './item-dialog';
import { MovementDialog } from './movement-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, CORRECTIONS],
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
        <rm-list [source]="list" [columns]="columns" [empty]="t.noMovements">
          <ng-template rmCell="remark" [of]="list" let-entry>
            <div>{{ remarkOf(entry) }}<rm-correction-notes [of]="entry" /></div>
          </ng-template>
          <ng-template rmCell="actions" [of]="list" let-entry>
            @if (mayEdit) {
              <rm-entry-buttons
                [of]="entry"
                [name]="nameOf(entry)"
                [correct]="correct"
                [voidBy]="voidBy"
              />
            }
          </ng-template>
        </rm-list>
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
  protected readonly list = listOf(this.operations.movements, () => ({
    id: this.id(),
    sort: '-day',
    withVoided: true,
  }));
  protected readonly nameOf = ({ kind, day }: Movement): string =>
    `${say(MOVEMENT_KIND_NAMES[kind])} ${formatDay(day)}`;
  protected readonly remarkOf = ({ workNumber: number, remark }: Movement): string =>
    number ? filled(t.forWork, { number }) : remark;
  protected readonly columns: Column<Movement>[] = [
    { label: t.day, sort: 'day', value: ({ day }) => formatDay(day) },
    {
      label: t.kind,
      value: (entry) =>
        marked(entry, entry.isFirstStock ? t.firstStock : say(MOVEMENT_KIND_NAMES[entry.kind])),
    },
    { label: t.quantity, numeric: true, value: ({ changeMilli }) => changeMilli / 1000 },
    {
      label: t.stock,
      numeric: true,
      value: ({ stockMilli, voided }) => (voided ? null : stockMilli / 1000),
    },
    {
      label: t.remark,
      cell: 'remark',
      value: (entry) => this.remarkOf(entry) || entry.corrections.at(-1)?.reason,
    },
    { label: t.by, minor: true, value: ({ actorName }) => actorName },
  ];

  protected readonly correct = (entry: Movement): unknown => {
    const item = this.item.value();
    return (
      item &&
      this.dialogs.open(MovementDialog, { kind: this.kind, item, movement: entry.kind, entry })
    );
  };

  protected readonly voidBy = (entry: Movement, reason: string): Promise<StockItem> =>
    this.api.call(this.operations.voidMovement, { itemId: this.id(), ...versionOf(entry), reason });

  protected edit(item: StockItem): void {
    void this.dialogs.open(ItemDialog, { kind: this.kind, item });
  }

  protected move(item: StockItem, movement: MovementKind): void {
    void this.dialogs.open(MovementDialog, { kind: this.kind, item, movement });
  }
}
