import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  VEHICLE_KIND_NAMES,
  vehicles,
  type Vehicle,
  type VehicleKind,
} from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, choicesOf, formOf, none, versionOf, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.add" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <rm-select [control]="form.controls.kind" [label]="t.kind" [choices]="kinds" />
      <rm-text [control]="form.controls.evn" [label]="t.evn" />
      <rm-text [control]="form.controls.manufacturer" [label]="t.manufacturer" />
      <rm-number [control]="form.controls.builtYear" [label]="t.builtYear" />
      <rm-text [control]="form.controls.worksNumber" [label]="t.worksNumber" />
      <rm-text [control]="form.controls.owner" [label]="t.owner" />
      <rm-text [control]="form.controls.depot" [label]="t.depot" />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
export class VehicleDialog extends Screen {
  readonly data = dialogData<Vehicle | undefined>();
  protected readonly t = t;
  protected readonly kinds = choicesOf(VEHICLE_KIND_NAMES);
  protected readonly form = formOf(
    {
      name: '',
      kind: 'coach' as VehicleKind,
      evn: '',
      manufacturer: '',
      builtYear: none<number>(),
      worksNumber: '',
      owner: '',
      depot: '',
      description: '',
    },
    this.data,
  );

  readonly save = (): Promise<Vehicle> =>
    this.data
      ? this.api.call(vehicles.updateDetails, {
          ...versionOf(this.data),
          ...this.form.getRawValue(),
        })
      : this.api.call(vehicles.create, this.form.getRawValue());
}
