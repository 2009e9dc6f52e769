import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  REPEAT_UNIT_NAMES,
  appointmentTemplates,
  type AppointmentTemplate,
  type RepeatUnit,
} from '@remise/contracts/maintenance/appointments';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { KIT, Screen, choicesOf, dialogData, formOf, none } from '../../../kit';
import { t } from './texts';

export const BLANK_PATTERN = {
  title: '',
  description: '',
  time: none<string>(),
  every: none<number>(),
  unit: 'months' as RepeatUnit,
  actionId: none<string>(),
};

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.title ?? t.newTemplate" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.title" [label]="t.title" />
      <rm-number [control]="form.controls.every" [label]="t.every" [hint]="t.everyHint" />
      <rm-select [control]="form.controls.unit" [label]="t.unit" [choices]="units" />
      <rm-time [control]="form.controls.time" [label]="t.time" />
      <rm-picker
        [control]="form.controls.actionId"
        [label]="t.action"
        [options]="actions"
        [chosenName]="data?.actionName"
      />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
export class TemplateDialog extends Screen {
  readonly data = dialogData<AppointmentTemplate | undefined>();
  protected readonly t = t;
  protected readonly actions = pickers.templateActions;
  protected readonly units = choicesOf(REPEAT_UNIT_NAMES);
  protected readonly form = formOf(BLANK_PATTERN, this.data);

  readonly save = (): Promise<AppointmentTemplate> =>
    this.api.save(appointmentTemplates, this.data, this.form.getRawValue());
}
