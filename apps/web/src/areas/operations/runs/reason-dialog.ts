import { ChangeDetectionStrategy, Component } from '@angular/core';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { KIT, Screen, dialogData, formOf, versionOf } from '../../../kit';
import { Faults } from './badges';
import { t } from './texts';

/** Calls a run off, or confirms it despite its findings. */
@Component({
  imports: [KIT, Faults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let confirms = data.command === 'confirm';
    <rm-form-dialog
      [heading]="data.run.title"
      [action]="confirms ? t.confirmAnyway : t.callOff"
      [form]="form"
      [save]="save"
    >
      @if (confirms) {
        <rm-faults class="wide" [faults]="obstacles" />
      } @else {
        <p>{{ t.callOffText }}</p>
      }
      <rm-prose
        class="wide"
        [required]="confirms"
        [control]="form.controls.reason"
        [label]="t.reason"
      />
    </rm-form-dialog>
  `,
})
export class ReasonDialog extends Screen {
  readonly data = dialogData<{ run: Run; command: 'confirm' | 'cancel' }>();
  protected readonly t = t;
  protected readonly form = formOf({ reason: '' });
  protected readonly obstacles = this.data.run.findings.flatMap(({ blocking, text }) =>
    blocking ? { blocking, text } : [],
  );

  readonly save = (): Promise<Run> =>
    this.api.call(runs[this.data.command], {
      ...versionOf(this.data.run),
      ...this.form.getRawValue(),
    });
}
