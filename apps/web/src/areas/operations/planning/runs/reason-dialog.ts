import { ChangeDetectionStrategy, Component } from '@angular/core';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { KIT, Screen, dialogData, formOf, versionOf } from '../../../../kit';
import { Faults } from './badges';
import { t } from './texts';

/** Confirms a run despite its findings. */
@Component({
  imports: [KIT, Faults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.title" [action]="t.confirmAnyway" [form]="form" [save]="save">
      <rm-faults class="wide" [faults]="obstacles" />
      <rm-prose required [control]="form.controls.reason" [label]="t.reason" />
    </rm-form-dialog>
  `,
})
export class ReasonDialog extends Screen {
  readonly data = dialogData<Run>();
  protected readonly t = t;
  protected readonly form = formOf({ reason: '' });
  protected readonly obstacles = this.data.findings.flatMap(({ blocking, text }) =>
    blocking ? { blocking, text } : [],
  );

  readonly save = (): Promise<Run> =>
    this.api.call(runs.confirm, { ...versionOf(this.data), ...this.form.getRawValue() });
}
