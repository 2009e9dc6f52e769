import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { sending } from '@remise/contracts/archive/sending';
import { Api } from '../core/api';
import { texts } from '../core/texts';
import { dialogData } from '../feedback/dialogs';
import { HeldMailNote } from '../feedback/held-mail-note';
import { TextField } from '../fields/line-fields';
import { ProseField } from '../fields/prose-field';
import { FormDialog } from '../form/form-dialog';
import { formOf } from '../form/form-of';

const t = texts({
  to: { de: 'An', en: 'To', fr: 'À' },
  toHint: {
    de: 'E-Mail-Adressen, durch Kommas getrennt',
    en: 'E-mail addresses, separated by commas',
    fr: 'Adresses e-mail, séparées par des virgules',
  },
  text: { de: 'Nachricht', en: 'Message', fr: 'Message' },
  send: { de: 'Senden', en: 'Send', fr: 'Envoyer' },
});

@Component({
  imports: [FormDialog, HeldMailNote, TextField, ProseField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.name" [action]="t.send" [form]="form" [save]="save">
      <rm-held-mail-note />
      <rm-text
        class="wide"
        required
        [control]="form.controls.addresses"
        [label]="t.to"
        [hint]="t.toHint"
      />
      <rm-prose [control]="form.controls.text" [label]="t.text" />
    </rm-form-dialog>
  `,
})
export class MailDialog {
  readonly data = dialogData<{ name: string; operationId: string; input: object }>();
  protected readonly t = t;
  protected readonly form = formOf({ addresses: '', text: '' });
  private readonly api = inject(Api);

  readonly save = (): Promise<object> => {
    const { addresses, text } = this.form.getRawValue();
    const { operationId, input } = this.data;
    return this.api.call(sending.mail, {
      operationId,
      input: { ...input },
      text,
      addresses: addresses.split(/[\s,;]+/).filter(Boolean),
    });
  };
}
