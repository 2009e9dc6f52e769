import { ChangeDetectionStrategy, Component } from '@angular/core';
import { SEAT_FIELDS } from '@remise/contracts/maintenance/vehicle-labels';
import { vehicles, type Vehicle } from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, dialogData, formOf, versionOf, zeroIfEmpty } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.seats" [form]="form" [save]="save">
      @for (field of fields; track field) {
        <rm-number [control]="form.controls[field]" [label]="t[field]" />
      }
    </rm-form-dialog>
  `,
})
export class SeatsDialog extends Screen {
  readonly data = dialogData<Vehicle>();
  protected readonly t = t;
  protected readonly fields = SEAT_FIELDS;
  protected readonly form = formOf(
    { seatsFirst: 0, seatsSecond: 0, seatsThird: 0, standingPlaces: 0, wheelchairPlaces: 0 },
    this.data,
  );

  readonly save = (): Promise<Vehicle> =>
    this.api.call(vehicles.updateSeats, {
      ...versionOf(this.data),
      ...zeroIfEmpty(this.form.getRawValue(), SEAT_FIELDS),
    });
}
