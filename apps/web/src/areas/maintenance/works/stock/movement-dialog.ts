import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  MOVEMENT_KIND_NAMES,
  quantityOf,
  stock,
  type Movement,
  type MovementKind,
  type StockItem,
  type StockKind,
} from '@remise/contracts/maintenance/stock';
import { KIT, Screen, formOf, dialogData, versionOf } from '../../../../kit';
import { CORRECTING } from '../../corrections';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="(names[data.movement] | say) + ': ' + data.item.name"
      [form]="form"
      [save]="save"
    >
      <rm-number
        required
        scale="3"
        [unit]="data.item.unit"
        [control]="form.controls.quantityMilli"
        [label]="data.movement === 'count' ? t.counted : t.quantity"
      />
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <rm-text class="wide" [control]="form.controls.remark" [label]="t.remark" />
      @if (data.entry) {
        <rm-text class="wide" required [control]="form.controls.reason" [label]="reasonLabel" />
      }
    </rm-form-dialog>
  `,
})
export class MovementDialog extends Screen {
  readonly data = dialogData<{
    kind: StockKind;
    item: StockItem;
    movement: MovementKind;
    entry?: Movement;
  }>();
  protected readonly t = t;
  protected readonly reasonLabel = CORRECTING.correctionReason;
  protected readonly names = MOVEMENT_KIND_NAMES;
  protected readonly form = formOf(
    {
      quantityMilli: this.data.movement === 'count' ? this.data.item.stockMilli : 1000,
      day: this.session.today,
      remark: '',
      reason: '',
    },
    this.data.entry && { ...this.data.entry, quantityMilli: quantityOf(this.data.entry) },
  );

  readonly save = (): Promise<StockItem> => {
    const { kind, item, movement, entry } = this.data;
    const { reason, ...values } = this.form.getRawValue();
    return entry
      ? this.api.call(stock[kind].correctMovement, {
          itemId: item.id,
          ...versionOf(entry),
          ...values,
          reason,
        })
      : this.api.call(stock[kind].move, { id: item.id, kind: movement, ...values });
  };
}
