import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { drafts, type Draft } from '@remise/contracts/identity/messages';
import { KIT, Screen, dialogData, formOf } from '../../../../kit';
import { AudienceFields, NOBODY } from '../audience-fields';
import { DraftFiles } from '../draft-files';
import { t } from '../texts';

@Component({
  imports: [KIT, AudienceFields, DraftFiles],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="data?.subject || t.newDraft"
      [action]="t.saveDraft"
      [form]="form"
      [save]="save"
    >
      <rm-audience-fields [controls]="form.controls" [pickers]="drafts" [known]="known" />
      <rm-text
        class="wide"
        [control]="form.controls.addresses"
        [label]="t.addresses"
        [hint]="t.addressesHint"
      />
      <rm-text class="wide" [control]="form.controls.subject" [label]="t.subject" />
      <rm-prose class="wide" rows="6" [control]="form.controls.text" [label]="t.text" />
      <rm-draft-files [form]="form" [stored]="data" />
    </rm-form-dialog>
  `,
})
export class DraftDialog extends Screen {
  readonly data = dialogData<Draft | undefined>();
  protected readonly t = t;
  protected readonly drafts = drafts;
  private readonly files = viewChild.required(DraftFiles);
  protected readonly known = [...(this.data?.people ?? []), ...(this.data?.groups ?? [])];
  protected readonly form = formOf(
    { ...NOBODY, addresses: '', subject: '', text: '' },
    this.data && { ...this.data, addresses: this.data.addresses.join(', ') },
  );

  readonly save = (): Promise<Draft> => {
    const { addresses, ...rest } = this.form.getRawValue();
    const values = { ...rest, addresses: addresses.split(/[\s,;]+/).filter(Boolean) };
    return this.files().save(
      (draft) => this.api.save(drafts, draft, values),
      (draft) => draft,
    );
  };
}
