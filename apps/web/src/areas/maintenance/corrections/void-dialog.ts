import { ChangeDetectionStrategy, Component } from '@angular/core';
import { KIT, dialogData, formOf } from '../../../kit';
import { t } from './texts';

export interface Voiding {
  /** Names the entry. */
  readonly name: string;
  /** What else follows from voiding it. */
  readonly effect?: string;
  send(reason: string): Promise<unknown>;
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="t.void + ': ' + data.name"
      [action]="t.void"
      [form]="form"
      [save]="save"
    >
      <p class="wide">{{ t.staysVisible }} {{ data.effect }}</p>
      <rm-text class="wide" required [control]="form.controls.reason" [label]="t.reason" />
    </rm-form-dialog>
  `,
})
export class VoidDialog {
  readonly data = dialogData<Voiding>();
  protected readonly t = t;
  protected readonly form = formOf({ reason: '' });
  readonly save = (): Promise<unknown> => this.data.send(this.form.controls.reason.value);
}
