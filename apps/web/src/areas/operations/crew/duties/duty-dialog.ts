import { ChangeDetectionStrategy, Component } from '@angular/core';
import { crew, type Duty } from '@remise/contracts/operations/crew';
import type { Run } from '@remise/contracts/operations/runs';
import { KIT, Screen, dialogData, formOf } from '../../../../kit';
import { BLANK_DUTY, DutyFields } from './duty-fields';
import { t } from './texts';

@Component({
  imports: [KIT, DutyFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.duty?.functionName ?? t.newDuty" [form]="form" [save]="save">
      <rm-duty-fields
        [controls]="form.controls"
        [functions]="functions"
        [places]="places"
        [placeName]="data.duty?.placeName"
        [functionName]="data.duty?.functionName"
      />
      <rm-text class="wide" [control]="form.controls.note" [label]="t.note" />
    </rm-form-dialog>
  `,
})
export class DutyDialog extends Screen {
  readonly data = dialogData<{ run: Run; duty?: Duty }>();
  protected readonly t = t;
  protected readonly functions = crew.functionOptions;
  protected readonly places = crew.placeOptions;
  protected readonly form = formOf(
    {
      ...BLANK_DUTY,
      startTime: this.data.run.startTime ?? '',
      endTime: this.data.run.endTime ?? '',
      note: '',
    },
    this.data.duty,
  );

  readonly save = (): Promise<Duty> => {
    const { run, duty } = this.data;
    const values = { runId: run.id, ...this.form.getRawValue() };
    return this.api.save(crew, duty, values);
  };
}
