import { ChangeDetectionStrategy, Component } from '@angular/core';
import { terms, type Terms } from '@remise/contracts/identity/terms';
import { KIT, Screen, dialogData, formOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="draft ? t.draft : t.add" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.title" [label]="t.title" />
      <rm-prose required rows="12" [control]="form.controls.text" [label]="t.text" />
    </rm-form-dialog>
  `,
})
export class TermsDialog extends Screen {
  /** A draft is changed; a published version is the starting point of a new one. */
  readonly data = dialogData<Terms | undefined>();
  protected readonly t = t;
  protected readonly draft = this.data?.publishedAt ? undefined : this.data;
  protected readonly form = formOf({ title: '', text: '' }, this.data);

  readonly save = (): Promise<Terms> => this.api.save(terms, this.draft, this.form.getRawValue());
}
