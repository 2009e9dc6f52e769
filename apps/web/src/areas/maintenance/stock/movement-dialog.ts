import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  MOVEMENT_KIND_NAMES,
  stock,
  type MovementKind,
  type StockItem,
  type StockKind,
} from '@remise/contracts/maintenance/stock';
import { KIT, Screen, formOf, dialogData } from '../../../kit';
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
    </rm-form-dialog>
  `,
})
export class MovementDialog extends Screen {
  readonly data = dialogData<{ kind: StockKind; item: StockItem; movement: MovementKind }>();
  protected readonly t = t;
  protected readonly names = MOVEMENT_KIND_NAMES;
  protected readonly form = formOf({
    quantityMilli: this.data.movement === 'count' ? this.data.item.stockMilli : 1000,
    day: this.session.today,
    remark: '',
  });

  readonly save = (): Promise<StockItem> =>
    this.api.call(stock[this.data.kind].move, {
      id: this.data.item.id,
      kind: this.data.movement,
      ...this.form.getRawValue(),
    });
}
