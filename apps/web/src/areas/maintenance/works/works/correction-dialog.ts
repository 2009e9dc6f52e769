import { ChangeDetectionStrategy, Component } from '@angular/core';
import { works, type Work } from '@remise/contracts/maintenance/works';
import { KIT, Screen, formOf, versionOf, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.correct" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.title" [label]="t.title" />
      <rm-day required [control]="form.controls.openedOn" [label]="t.openedOn" />
      <rm-day required [control]="form.controls.doneOn" [label]="t.doneOn" />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
      <rm-prose [control]="form.controls.result" [label]="t.result" />
      <rm-text class="wide" required [control]="form.controls.reason" [label]="t.reason" />
    </rm-form-dialog>
  `,
})
export class CorrectionDialog extends Screen {
  readonly data = dialogData<Work>();
  protected readonly t = t;
  protected readonly form = formOf(
    { title: '', description: '', openedOn: '', doneOn: '', result: '', reason: '' },
    { ...this.data, doneOn: this.data.doneOn ?? '' },
  );
  readonly save = (): Promise<Work> =>
    this.api.call(works.correct, { ...versionOf(this.data), ...this.form.getRawValue() });
}
