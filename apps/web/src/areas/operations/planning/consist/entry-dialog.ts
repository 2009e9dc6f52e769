import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BRAKE_POSITIONS, type ConsistVehicle } from '@remise/contracts/operations/consist';
import { KIT, dialogData, formOf, zeroIfEmpty } from '../../../../kit';
import { t } from './texts';

/** How a vehicle runs in this train. The tab saves the result with the rest of the consist. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.name" [form]="form" [save]="save">
      <rm-select
        [control]="form.controls.brakePosition"
        [label]="t.position"
        [choices]="positions"
      />
      <rm-number scale="3" unit="t" [control]="form.controls.loadKg" [label]="t.payload" />
      <rm-check [control]="form.controls.brakeCutOut" [label]="t.cutOut" />
      <rm-check [control]="form.controls.hauledDead" [label]="t.hauledDead" />
    </rm-form-dialog>
  `,
})
export class EntryDialog {
  readonly data = dialogData<ConsistVehicle>();
  protected readonly t = t;
  protected readonly positions = BRAKE_POSITIONS.map((id) => ({ id, name: id }));
  protected readonly form = formOf(this.data);

  readonly save = (): Promise<ConsistVehicle> =>
    Promise.resolve(zeroIfEmpty(this.form.getRawValue(), ['loadKg']));
}
