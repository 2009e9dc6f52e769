import { ChangeDetectionStrategy, Component } from '@angular/core';
import { letterhead, type Letterhead } from '@remise/contracts/archive/print-templates';
import { KIT, Screen, asShown, dialogData, formOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.letterhead" [form]="form" [save]="save">
      <rm-prose [control]="form.controls.sender" [label]="t.sender" [hint]="t.senderHint" />
      <rm-text class="wide" [control]="form.controls.footer" [label]="t.footer" />
      <rm-check class="wide" [control]="form.controls.showLogo" [label]="t.showLogo" />
    </rm-form-dialog>
  `,
})
export class LetterheadDialog extends Screen {
  readonly data = dialogData<Letterhead>();
  protected readonly t = t;
  protected readonly form = formOf({ sender: '', footer: '', showLogo: true }, this.data);

  readonly save = (): Promise<Letterhead> =>
    this.api.call(letterhead.update, { ...asShown(this.data), ...this.form.getRawValue() });
}
