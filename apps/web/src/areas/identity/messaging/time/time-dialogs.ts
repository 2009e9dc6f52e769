import { ChangeDetectionStrategy, Component } from '@angular/core';
import { myTime, type VolunteerHours } from '@remise/contracts/identity/time';
import { KIT, Screen, dialogData, formOf, none } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.activity ?? t.record" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.activity" [label]="t.activity" />
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <rm-hours required [control]="form.controls.minutes" [label]="t.hours" />
      <rm-check class="wide" [control]="form.controls.driving" [label]="t.driving" />
    </rm-form-dialog>
  `,
})
export class HoursDialog extends Screen {
  readonly data = dialogData<VolunteerHours | undefined>();
  protected readonly t = t;
  protected readonly form = formOf(
    { activity: '', day: this.session.today, minutes: none<number>(), driving: false },
    this.data,
  );

  readonly save = (): Promise<VolunteerHours> => {
    const typed = this.form.getRawValue();
    const values = { ...typed, minutes: typed.minutes ?? 0 };
    return this.api.save(myTime, this.data, values);
  };
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.minimum" [form]="form" [save]="save">
      <rm-hours
        class="wide"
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
  protected readonly form = formOf({ minimumMinutes: this.data ?? null });

  readonly save = (): Promise<unknown> => {
    const { minimumMinutes } = this.form.getRawValue();
    return this.api.call(myTime.setMinimum, {
      minimumMinutes: minimumMinutes || null,
    });
  };
}
