import { ChangeDetectionStrategy, Component } from '@angular/core';
import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import { releases, type Release } from '@remise/contracts/maintenance/releases';
import { KIT, Screen, dialogData, formOf, say, versionOf } from '../../../../kit';
import { CORRECTING } from '../../corrections';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="heading" [form]="form" [save]="save">
      <rm-prose [control]="form.controls.remark" [label]="t.remark" />
      @if (data.step !== 'taken-out') {
        <rm-prose [control]="form.controls.restrictions" [label]="t.restrictions" />
      }
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <rm-text class="wide" required [control]="form.controls.reason" [label]="reasonLabel" />
    </rm-form-dialog>
  `,
})
export class StepCorrectionDialog extends Screen {
  readonly data = dialogData<Release>();
  protected readonly t = t;
  protected readonly reasonLabel = CORRECTING.correctionReason;
  protected readonly heading = `${CORRECTING.correct}: ${say(LOG_KIND_NAMES[this.data.step])}`;
  protected readonly form = formOf(
    { day: '', remark: '', restrictions: '', reason: '' },
    this.data,
  );

  readonly save = (): Promise<Release> =>
    this.api.call(releases.correct, {
      vehicleId: this.data.vehicleId,
      ...versionOf(this.data),
      ...this.form.getRawValue(),
    });
}
