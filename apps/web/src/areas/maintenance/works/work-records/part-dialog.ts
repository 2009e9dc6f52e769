import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { workParts, type UsedPart } from '@remise/contracts/maintenance/work-records';
import { KIT, Screen, formOf, dialogData } from '../../../../kit';
import { t } from './texts';

/** Takes an item from stock, or with `part`, gives some of that back. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="data.part ? t.giveBack + ': ' + data.part.name : t.use"
      [form]="form"
      [save]="save"
    >
      @if (!data.part) {
        <rm-picker
          class="wide"
          required
          [control]="form.controls.itemId"
          [label]="t.item"
          [options]="items"
        />
      }
      <rm-number
        required
        scale="3"
        [unit]="data.part?.unit ?? ''"
        [control]="form.controls.quantityMilli"
        [label]="t.quantity"
      />
    </rm-form-dialog>
  `,
})
export class PartDialog extends Screen {
  readonly data = dialogData<{ id: string; part?: UsedPart }>();
  protected readonly t = t;
  protected readonly items = pickers.items;
  protected readonly form = formOf({ itemId: '', quantityMilli: 1000 }, this.data.part);

  readonly save = (): Promise<UsedPart[]> =>
    this.api.call(this.data.part ? workParts.giveBack : workParts.use, {
      id: this.data.id,
      ...this.form.getRawValue(),
    });
}
