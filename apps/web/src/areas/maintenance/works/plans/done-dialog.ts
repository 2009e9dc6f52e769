import { ChangeDetectionStrategy, Component } from '@angular/core';
import { plans, type Plan } from '@remise/contracts/maintenance/plans';
import { KIT, Screen, formOf, versionOf, dialogData } from '../../../../kit';
import { subjectOf } from './due-state';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="heading" [action]="t.recordDone" [form]="form" [save]="save">
      <rm-prose [control]="form.controls.result" [label]="t.result" />
      <rm-day required [control]="form.controls.doneOn" [label]="t.doneOn" />
    </rm-form-dialog>
  `,
})
export class DoneDialog extends Screen {
  readonly data = dialogData<Plan>();
  protected readonly t = t;
  protected readonly heading = `${this.data.ruleName}: ${subjectOf(this.data)}`;
  protected readonly form = formOf({ doneOn: this.session.today, result: '' });
  readonly save = (): Promise<Plan> =>
    this.api.call(plans[this.data.scope].recordDone, {
      ...versionOf(this.data),
      ...this.form.getRawValue(),
    });
}
