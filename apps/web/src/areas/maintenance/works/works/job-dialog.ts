import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import type { Project } from '@remise/contracts/maintenance/projects';
import { works, type Work } from '@remise/contracts/maintenance/works';
import { KIT, Screen, dialogData, formOf, none, zeroIfEmpty } from '../../../../kit';
import { NO_PLANNING, PlanningFields } from './planning-fields';
import { t } from './texts';

@Component({
  imports: [KIT, PlanningFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.addJob" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.title" [label]="t.title" />
      <rm-picker
        [control]="form.controls.vehicleId"
        [label]="t.vehicle"
        [options]="pickers.jobVehicles"
        [chosenName]="data.project?.vehicleName"
      />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
      <rm-planning-fields [controls]="form.controls" [project]="data.project" />
    </rm-form-dialog>
  `,
})
export class JobDialog extends Screen {
  readonly data = dialogData<{ project?: Project }>();
  protected readonly t = t;
  protected readonly pickers = pickers;
  protected readonly form = formOf(
    { title: '', description: '', vehicleId: none<string>(), ...NO_PLANNING },
    { vehicleId: this.data.project?.vehicleId, projectId: this.data.project?.id },
  );

  readonly save = (): Promise<Work> =>
    this.api.call(works.createPlanned, zeroIfEmpty(this.form.getRawValue(), ['progress']));
}
