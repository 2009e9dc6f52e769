import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { daysBetween, formatDay, formatNumber } from '@remise/contracts';
import {
  METER_NAMES,
  readings,
  type Meter,
  type Reading,
} from '@remise/contracts/maintenance/meters';
import { pickers } from '@remise/contracts/maintenance/pickers';
import {
  KIT,
  Screen,
  choicesOf,
  filled,
  formOf,
  load,
  none,
  versionOf,
  dialogData,
} from '../../../../kit';
import { CORRECTING } from '../../corrections';
import { t } from './texts';

const MOST_A_DAY: Record<Meter, number> = { km: 800, hours: 24 };

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.reading ? t.correct : t.add" [form]="form" [save]="save">
      <rm-select
        class="wide"
        [control]="form.controls.meter"
        [label]="t.meter"
        [choices]="meters"
      />
      <rm-number
        required
        [unit]="meter() === 'km' ? 'km' : 'h'"
        [control]="form.controls.value"
        [label]="t.value"
      />
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      @if (leap(); as text) {
        <p class="note warn" role="status">{{ text }}</p>
      }
      <rm-check
        class="wide"
        [control]="form.controls.isNewMeter"
        [label]="t.newMeter"
        [hint]="t.newMeterHint"
      />
      <rm-text class="wide" [control]="form.controls.remark" [label]="t.remark" />
      @if (data.reading) {
        <rm-picker
          class="wide"
          [control]="form.controls.toVehicleId"
          [label]="t.otherVehicle"
          [options]="vehicles"
        />
        <rm-text class="wide" required [control]="form.controls.reason" [label]="reasonLabel" />
      }
    </rm-form-dialog>
  `,
})
export class ReadingDialog extends Screen {
  readonly data = dialogData<{ vehicleId: string; reading?: Reading }>();
  protected readonly t = t;
  protected readonly reasonLabel = CORRECTING.correctionReason;
  protected readonly vehicles = pickers.readingVehicles;
  protected readonly meters = choicesOf(METER_NAMES);
  protected readonly form = formOf(
    {
      meter: 'km' as Meter,
      value: none<number>() as number,
      day: this.session.today,
      isNewMeter: false,
      remark: '',
      toVehicleId: none<string>(),
      reason: '',
    },
    this.data.reading,
  );

  private readonly values = toSignal(this.form.valueChanges, { initialValue: this.form.value });
  protected readonly meter = computed(() => this.values().meter ?? 'km');
  private readonly known = load(readings.list, () => ({
    vehicleId: this.data.vehicleId,
    meter: this.meter(),
  }));
  /** A digit too many would make every rule overdue. */
  protected readonly leap = computed(() => {
    const { value, day, isNewMeter } = this.values();
    if (!value || !day || isNewMeter) return '';
    const last = this.known
      .value()
      ?.items.find((other) => other.day <= day && other.id !== this.data.reading?.id);
    if (!last || value - last.value <= MOST_A_DAY[last.meter] * (daysBetween(last.day, day) + 1))
      return '';
    return filled(t.leap, { value: formatNumber(last.value), day: formatDay(last.day) });
  });

  readonly save = (): Promise<Reading> => {
    const { vehicleId, reading } = this.data;
    const { toVehicleId, reason, ...values } = this.form.getRawValue();
    if (!reading) return this.api.call(readings.create, { vehicleId, ...values });
    const correction = { ...values, reason, toVehicleId: toVehicleId ?? undefined };
    return this.api.call(readings.correct, { vehicleId, ...versionOf(reading), ...correction });
  };
}
