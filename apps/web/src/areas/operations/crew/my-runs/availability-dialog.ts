import { ChangeDetectionStrategy, Component } from '@angular/core';
import { AVAILABILITIES, type Availability } from '@remise/contracts/operations/crew';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { KIT, Screen, formOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.setPeriod" [form]="form" [save]="save">
      <rm-day required [control]="form.controls.from" [label]="t.from" />
      <rm-day required [control]="form.controls.to" [label]="t.to" />
      <rm-select
        [control]="form.controls.availability"
        [label]="t.availability"
        [choices]="choices"
      />
    </rm-form-dialog>
  `,
})
export class AvailabilityDialog extends Screen {
  protected readonly t = t;
  protected readonly choices = AVAILABILITIES.map((id) => ({ id, name: t[id] }));
  protected readonly form = formOf({
    from: '',
    to: '',
    availability: 'unavailable' as Availability,
  });

  readonly save = (): Promise<unknown> =>
    this.api.call(myRuns.setAvailability, this.form.getRawValue());
}
