import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  agenda,
  type Appointment,
  type Execution,
} from '@remise/contracts/maintenance/appointments';
import { KIT, Screen, dialogData, formOf, versionOf } from '../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.title" [action]="t.finished" [form]="form" [save]="save">
      <rm-prose [control]="form.controls.result" [label]="t.result" />
    </rm-form-dialog>
  `,
})
export class TickDialog extends Screen {
  readonly data = dialogData<Pick<Appointment, 'id' | 'version' | 'title'>>();
  protected readonly t = t;
  protected readonly form = formOf({ result: '' });

  readonly save = (): Promise<Execution> =>
    this.api.call(agenda.tick, { ...versionOf(this.data), ...this.form.getRawValue() });
}
