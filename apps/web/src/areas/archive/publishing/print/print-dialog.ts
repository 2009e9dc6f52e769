import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ApiError } from '@remise/contracts';
import { PRINT_SUBJECT_NAMES } from '@remise/contracts/archive/print-fields';
import {
  printProblems,
  printTemplates,
  type PrintTemplate,
} from '@remise/contracts/archive/print-templates';
import { KIT, LANGUAGE, Screen, dialogData, formOf, none, say } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.name" [action]="t.print" [form]="form" [save]="save">
      <rm-picker
        class="wide"
        required
        [control]="form.controls.recordId"
        [label]="label"
        [options]="options"
        [filter]="{ subject: data.subject }"
      />
    </rm-form-dialog>
  `,
})
export class PrintDialog extends Screen {
  readonly data = dialogData<PrintTemplate>();
  protected readonly t = t;
  protected readonly label = say(PRINT_SUBJECT_NAMES[this.data.subject]);
  protected readonly options = printTemplates.recordOptions;
  protected readonly form = formOf({ recordId: none<string>() });

  readonly save = async (): Promise<void> => {
    const { recordId } = this.form.value;
    if (!recordId) throw new ApiError(printProblems.noRecord().at('recordId').details(LANGUAGE));
    const { id, subject } = this.data;
    await this.feedback.download(printTemplates.filled, { id, [`${subject}Id`]: recordId });
  };
}
