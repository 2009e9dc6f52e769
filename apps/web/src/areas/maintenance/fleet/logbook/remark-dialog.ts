import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { LogEntry } from '@remise/contracts/maintenance/logbook';
import { KIT, formOf, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.amend" [form]="form" [save]="save">
      <rm-prose [control]="form.controls.remark" [label]="t.remark" [hint]="t.kept" />
    </rm-form-dialog>
  `,
})
export class RemarkDialog {
  readonly data = dialogData<{ remark: string; amend(remark: string): Promise<LogEntry> }>();
  protected readonly t = t;
  protected readonly form = formOf({ remark: this.data.remark });
  readonly save = (): Promise<LogEntry> => this.data.amend(this.form.controls.remark.value);
}
