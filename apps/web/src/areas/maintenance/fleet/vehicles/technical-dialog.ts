import { ChangeDetectionStrategy, Component } from '@angular/core';
import { VEHICLE_MEASURES } from '@remise/contracts/maintenance/vehicle-labels';
import {
  TRAIN_CATEGORIES,
  vehicles,
  type TrainCategory,
  type Vehicle,
} from '@remise/contracts/maintenance/vehicles';
import { KIT, Screen, formOf, versionOf, dialogData } from '../../../../kit';
import { t } from './texts';

type Measures = Record<(typeof VEHICLE_MEASURES)[number]['field'], number | null>;

const UNKNOWN = Object.fromEntries(VEHICLE_MEASURES.map(({ field }) => [field, null])) as Measures;

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.technical" [form]="form" [save]="save">
      @for (measure of measures; track measure.field) {
        <rm-number
          [control]="form.controls[measure.field]"
          [label]="t[measure.field]"
          [scale]="measure.scale"
          [unit]="measure.unit"
        />
      }
      <rm-select
        multiple
        [control]="form.controls.trainCategories"
        [label]="t.trainCategories"
        [choices]="categories"
      />
      <rm-text class="wide" [control]="form.controls.brakeType" [label]="t.brakeType" />
    </rm-form-dialog>
  `,
})
export class TechnicalDialog extends Screen {
  readonly data = dialogData<Vehicle>();
  protected readonly t = t;
  protected readonly measures = VEHICLE_MEASURES;
  protected readonly categories = TRAIN_CATEGORIES.map((id) => ({ id, name: id }));
  protected readonly form = formOf(
    { ...UNKNOWN, trainCategories: [] as TrainCategory[], brakeType: '' },
    this.data,
  );

  readonly save = (): Promise<Vehicle> =>
    this.api.call(vehicles.updateTechnical, {
      ...versionOf(this.data),
      ...this.form.getRawValue(),
    });
}
