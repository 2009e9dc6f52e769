import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormControl, FormGroup } from '@angular/forms';
import { PRINT_FIELDS } from '@remise/contracts/archive/print-fields';
import { printTemplates, type PrintTemplate } from '@remise/contracts/archive/print-templates';
import { KIT, Screen, choicesOf, dialogData, formOf, versionOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.name" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <p>
        {{ t.mappingHelp }} <a target="_blank" [href]="sample">{{ t.sample }}</a>
      </p>
      @for (mapping of form.controls.mappings.controls; track mapping) {
        <rm-select
          [control]="mapping.controls.source"
          [label]="mapping.controls.field.value"
          [choices]="sources"
        />
      }
    </rm-form-dialog>
  `,
})
export class MappingDialog extends Screen {
  readonly data = dialogData<PrintTemplate>();
  protected readonly t = t;
  protected readonly sample = this.api.url(printTemplates.filled, { id: this.data.id });
  protected readonly sources = [
    { id: '', name: t.byHand },
    ...choicesOf<string>(PRINT_FIELDS[this.data.subject]),
  ];
  protected readonly form = new FormGroup({
    name: new FormControl(this.data.name, { nonNullable: true }),
    mappings: new FormArray(this.data.mappings.map((mapping) => formOf(mapping))),
  });

  readonly save = (): Promise<PrintTemplate> =>
    this.api.call(printTemplates.update, { ...versionOf(this.data), ...this.form.getRawValue() });
}
