import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Dialogs, KIT, dialogData, formOf, type Lifecycle } from '../../../kit';
import { t } from './texts';

export interface Voiding {
  /** Names the entry. */
  readonly name: string;
  /** What else follows from voiding it. */
  readonly effect?: string;
  /** The button's word, where the page calls it otherwise. */
  readonly action?: string;
  send(reason: string): Promise<unknown>;
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="action + ': ' + data.name"
      [action]="action"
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
  protected readonly action = this.data.action ?? t.void;
  protected readonly form = formOf({ reason: '' });
  readonly save = (): Promise<unknown> => this.data.send(this.form.controls.reason.value);
}

/** For an entry that is voided by setting it inactive: its button asks for the reason first. */
export function askingForReason<Entry extends object>(
  lifecycle: Lifecycle,
  nameOf: (entry: Entry) => string,
  send: (entry: Entry, reason: string) => Promise<unknown>,
): Lifecycle {
  const dialogs = inject(Dialogs);
  return {
    ...lifecycle,
    instead: (entry: Entry) =>
      dialogs.open(VoidDialog, {
        name: nameOf(entry),
        action: t.deactivate,
        effect: t.amongInactive,
        send: (reason) => send(entry, reason),
      }),
  };
}
