import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Entry } from '@remise/contracts/maintenance/checklist-answers';
import { checklists, type Checklist } from '@remise/contracts/maintenance/checklists';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { SEVERITY_NAMES, type Severity } from '@remise/contracts/maintenance/works';
import { KIT, Screen, choicesOf, dialogData, formOf } from '../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.openDefect" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.title" [label]="t.title" />
      <rm-picker
        class="wide"
        required
        [control]="form.controls.vehicleId"
        [label]="t.vehicle"
        [options]="vehicles"
        [chosenName]="data.checklist.vehicleName"
      />
      <rm-select
        class="wide"
        [control]="form.controls.severity"
        [label]="t.severity"
        [choices]="severities"
      />
      <rm-check class="wide" [control]="form.controls.blocking" [label]="t.blocking" />
    </rm-form-dialog>
  `,
})
export class DefectDialog extends Screen {
  readonly data = dialogData<{ checklist: Checklist; entry: Entry }>();
  protected readonly t = t;
  protected readonly vehicles = pickers.defectVehicles;
  protected readonly severities = choicesOf(SEVERITY_NAMES);
  protected readonly form = formOf({
    title: this.data.entry.label,
    vehicleId: this.data.checklist.vehicleId,
    severity: 'medium' as Severity,
    blocking: false,
  });

  readonly save = (): Promise<Checklist> =>
    this.api.call(checklists.openDefect, {
      id: this.data.checklist.id,
      point: this.data.entry.number,
      ...this.form.getRawValue(),
    });
}
