import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { vehiclePapers } from '@remise/contracts/maintenance/releases';
import { maintenanceEvents } from '@remise/contracts/maintenance/rules';
import { KIT, Screen, formOf, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.reportEvent" [form]="form" [save]="save">
      <rm-picker required [control]="form.controls.eventId" [label]="t.event" [options]="events" />
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <rm-prose [control]="form.controls.remark" [label]="t.remark" />
    </rm-form-dialog>
  `,
})
export class ReportEventDialog extends Screen {
  readonly data = dialogData<{ vehicleId: string }>();
  protected readonly t = t;
  protected readonly events = pickers.events;
  protected readonly form = formOf({ eventId: '', day: this.session.today, remark: '' });
  readonly save = (): Promise<{ workIds: string[] }> =>
    this.api.call(maintenanceEvents.report, { ...this.data, ...this.form.getRawValue() });
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.file" [action]="t.download" [form]="form" [save]="save">
      <rm-day [control]="form.controls.day" [label]="t.asOf" />
    </rm-form-dialog>
  `,
})
export class MaintenanceFileDialog extends Screen {
  readonly data = dialogData<{ id: string }>();
  protected readonly t = t;
  protected readonly form = formOf({ day: this.session.today });
  readonly save = (): Promise<void> =>
    this.feedback.download(vehiclePapers.maintenanceFile, {
      ...this.data,
      ...this.form.getRawValue(),
    });
}
