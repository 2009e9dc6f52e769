import { ChangeDetectionStrategy, Component } from '@angular/core';
import { statuses, type WorkStatus } from '@remise/contracts/maintenance/statuses';
import { PHASE_NAMES, type Phase } from '@remise/contracts/maintenance/works';
import { KIT, Screen, choicesOf, formOf, versionOf, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.add" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.name" [label]="t.name" />
      @if (!data) {
        <rm-select [control]="form.controls.phase" [label]="t.phase" [choices]="phases" />
      }
    </rm-form-dialog>
  `,
})
export class StatusNameDialog extends Screen {
  readonly data = dialogData<WorkStatus | undefined>();
  protected readonly t = t;
  protected readonly phases = choicesOf(PHASE_NAMES);
  protected readonly form = formOf({ name: '', phase: 'open' as Phase }, this.data);

  readonly save = (): Promise<WorkStatus> =>
    this.data
      ? this.api.call(statuses.rename, {
          ...versionOf(this.data),
          name: this.form.controls.name.value,
        })
      : this.api.call(statuses.create, this.form.getRawValue());
}
