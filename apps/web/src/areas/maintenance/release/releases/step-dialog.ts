import { ChangeDetectionStrategy, Component } from '@angular/core';
import { releases, type Release } from '@remise/contracts/maintenance/releases';
import { KIT, Screen, formOf, dialogData } from '../../../../kit';
import { t } from './texts';

export type Command = keyof typeof t.commands;

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let isOut = data.command === 'takeOut';
    <rm-form-dialog [heading]="data.heading" [action]="t.confirm" [form]="form" [save]="save">
      <rm-prose
        [required]="isOut"
        [control]="form.controls.remark"
        [label]="isOut ? t.reason : t.remark"
      />
      @if (!isOut) {
        <rm-prose
          [control]="form.controls.restrictions"
          [label]="t.restrictions"
          [hint]="t.restrictionsHint"
        />
      }
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <p class="muted small">{{ t.final }}</p>
    </rm-form-dialog>
  `,
})
export class StepDialog extends Screen {
  readonly data = dialogData<{
    command: Command;
    heading: string;
    vehicleId: string;
    restrictions: string;
  }>();
  protected readonly t = t;
  protected readonly form = formOf({
    day: this.session.today,
    remark: '',
    restrictions: this.data.restrictions,
  });

  readonly save = (): Promise<Release> => {
    const [{ command, vehicleId }, { restrictions, ...values }] = [
      this.data,
      this.form.getRawValue(),
    ];
    return command === 'takeOut'
      ? this.api.call(releases.takeOut, { vehicleId, ...values })
      : this.api.call(releases[command], { vehicleId, restrictions, ...values });
  };
}
