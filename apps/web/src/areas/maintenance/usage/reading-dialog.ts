import { ChangeDetectionStrategy, Component } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import {
  METER_NAMES,
  readings,
  type Meter,
  type Reading,
} from '@remise/contracts/maintenance/meters';
import { KIT, Screen, choicesOf, formOf, none, versionOf, dialogData } from '../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.reading ? t.correct : t.add" [form]="form" [save]="save">
      @if (!data.reading) {
        <rm-select
          class="wide"
          [control]="form.controls.meter"
          [label]="t.meter"
          [choices]="meters"
        />
      }
      <rm-number
        required
        [unit]="meter() === 'km' ? 'km' : 'h'"
        [control]="form.controls.value"
        [label]="t.value"
      />
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <rm-check
        class="wide"
        [control]="form.controls.isNewMeter"
        [label]="t.newMeter"
        [hint]="t.newMeterHint"
      />
      <rm-text class="wide" [control]="form.controls.remark" [label]="t.remark" />
    </rm-form-dialog>
  `,
})
export class ReadingDialog extends Screen {
  readonly data = dialogData<{ vehicleId: string; reading?: Reading }>();
  protected readonly t = t;
  protected readonly meters = choicesOf(METER_NAMES);
  protected readonly form = formOf(
    {
      meter: 'km' as Meter,
      value: none<number>() as number,
      day: this.session.today,
      isNewMeter: false,
      remark: '',
    },
    this.data.reading,
  );

  protected readonly meter = toSignal(this.form.controls.meter.valueChanges, {
    initialValue: this.form.controls.meter.value,
  });

  readonly save = (): Promise<Reading> => {
    const [{ vehicleId, reading }, { meter, ...values }] = [this.data, this.form.getRawValue()];
    return reading
      ? this.api.call(readings.correct, { vehicleId, ...versionOf(reading), ...values })
      : this.api.call(readings.create, { vehicleId, meter, ...values });
  };
}
