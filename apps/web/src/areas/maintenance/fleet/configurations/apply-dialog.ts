import { ChangeDetectionStrategy, Component } from '@angular/core';
import { configurations } from '@remise/contracts/maintenance/configurations';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { KIT, Screen, formOf, dialogData } from '../../../../kit';
import { t } from './texts';

/** Asks for whichever of the configuration and the vehicle is not given. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.apply" [form]="form" [save]="save">
      @if (data.id) {
        <rm-picker
          required
          [control]="form.controls.vehicleId"
          [label]="t.vehicle"
          [options]="pickers.componentVehicles"
        />
      } @else {
        <rm-picker
          required
          [control]="form.controls.id"
          [label]="t.configuration"
          [options]="pickers.configurations"
        />
      }
      <rm-day required [control]="form.controls.day" [label]="t.fittedOn" />
    </rm-form-dialog>
  `,
})
export class ApplyDialog extends Screen {
  readonly data = dialogData<{ id?: string; vehicleId?: string }>();
  protected readonly t = t;
  protected readonly pickers = pickers;
  protected readonly form = formOf({ id: '', vehicleId: '', day: this.session.today }, this.data);

  /** Resolves with the vehicle. */
  readonly save = async (): Promise<string> => {
    const values = this.form.getRawValue();
    await this.api.call(configurations.apply, values);
    return values.vehicleId;
  };
}
