import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PRINT_SUBJECT_NAMES, type PrintSubject } from '@remise/contracts/archive/print-fields';
import { printTemplates, type PrintTemplate } from '@remise/contracts/archive/print-templates';
import { KIT, Screen, choicesOf, dialogData, formOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.add" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.name" [label]="t.name" />
      <rm-select [control]="form.controls.subject" [label]="t.subject" [choices]="subjects" />
    </rm-form-dialog>
  `,
})
export class NewFormDialog extends Screen {
  readonly data = dialogData<File>();
  protected readonly t = t;
  protected readonly subjects = choicesOf(PRINT_SUBJECT_NAMES);
  protected readonly form = formOf({
    name: this.data.name.replace(/\.pdf$/i, ''),
    subject: 'run' as PrintSubject,
  });

  readonly save = (): Promise<PrintTemplate> =>
    this.api.upload(printTemplates.create, this.form.getRawValue(), this.data);
}
