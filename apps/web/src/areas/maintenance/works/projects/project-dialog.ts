import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { projects, type Project } from '@remise/contracts/maintenance/projects';
import { KIT, Screen, formOf, none, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.add" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <rm-picker
        [control]="form.controls.vehicleId"
        [label]="t.vehicle"
        [options]="vehicles"
        [chosenName]="data?.vehicleName"
      />
      <rm-text [control]="form.controls.lead" [label]="t.lead" />
      <rm-day [control]="form.controls.startsOn" [label]="t.from" />
      <rm-day [control]="form.controls.endsOn" [label]="t.to" />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
export class ProjectDialog extends Screen {
  readonly data = dialogData<Project | undefined>();
  protected readonly t = t;
  protected readonly vehicles = pickers.projectVehicles;
  protected readonly form = formOf(
    {
      name: '',
      vehicleId: none<string>(),
      lead: '',
      startsOn: none<string>(),
      endsOn: none<string>(),
      description: '',
    },
    this.data,
  );

  readonly save = (): Promise<Project> =>
    this.api.save(projects, this.data, this.form.getRawValue());
}
