import { ChangeDetectionStrategy, Component } from '@angular/core';
import { myTime, type VolunteerHours } from '@remise/contracts/identity/time';
import { KIT, Screen, dialogData, formOf } from '../../../kit';
import { t } from './texts';

/** The control holds hours, under the name of the field at which the server reports. */
const inHours = (minutes: number | null | undefined): number | null =>
  minutes ? Math.round(minutes / 0.6) / 100 : null;

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.activity ?? t.record" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.activity" [label]="t.activity" />
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <rm-number required unit="h" [control]="form.controls.minutes" [label]="t.hours" />
      <rm-check class="wide" [control]="form.controls.driving" [label]="t.driving" />
    </rm-form-dialog>
  `,
})
export class HoursDialog extends Screen {
  readonly data = dialogData<VolunteerHours | undefined>();
  protected readonly t = t;
  protected readonly form = formOf(
    { activity: '', day: this.session.today, minutes: inHours(null), driving: false },
    { ...this.data, minutes: inHours(this.data?.minutes) },
  );

  readonly save = (): Promise<VolunteerHours> => {
    const typed = this.form.getRawValue();
    const values = { ...typed, minutes: Math.round((typed.minutes ?? 0) * 60) };
    return this.api.save(myTime, this.data, values);
  };
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.minimum" [form]="form" [save]="save">
      <rm-number
        class="wide"
        unit="h"
        [control]="form.controls.minimumMinutes"
        [label]="t.hours"
        [hint]="t.minimumHint"
      />
    </rm-form-dialog>
  `,
})
export class MinimumDialog extends Screen {
  readonly data = dialogData<number | null | undefined>();
  protected readonly t = t;
  protected readonly form = formOf({ minimumMinutes: inHours(this.data) });

  readonly save = (): Promise<unknown> => {
    const hours = this.form.getRawValue().minimumMinutes;
    return this.api.call(myTime.setMinimum, {
      minimumMinutes: hours ? Math.round(hours * 60) : null,
    });
  };
}
