import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TRAIN_CATEGORIES, VEHICLE_KIND_NAMES } from '@remise/contracts/maintenance/vehicles';
import type { TrainCategory, VehicleKind } from '@remise/contracts/maintenance/vehicles';
import { guestVehicles, type GuestVehicle } from '@remise/contracts/operations/guest-vehicles';
import { TRAVEL_CLASS_NAMES } from '@remise/contracts/operations/reservations';
import { KIT, Screen, choicesOf, dialogData, formOf, none, zeroIfEmpty } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = form.controls;
    <rm-form-dialog [heading]="data.guest?.name ?? t.newGuest" [form]="form" [save]="save">
      <rm-text required [control]="c.name" [label]="t.name" />
      <rm-text [control]="c.owner" [label]="t.owner" />
      <rm-select [control]="c.kind" [label]="t.kind" [choices]="kinds" />
      <rm-text [control]="c.evn" [label]="t.evn" />
      <rm-number scale="3" unit="t" [control]="c.weightKg" [label]="t.weightKg" />
      <rm-number scale="3" unit="m" [control]="c.lengthMm" [label]="t.lengthMm" />
      <rm-number [control]="c.axles" [label]="t.axles" />
      <rm-number unit="km/h" [control]="c.topSpeedKmh" [label]="t.topSpeedKmh" />
      <rm-select
        multiple
        [control]="c.trainCategories"
        [label]="t.approved"
        [choices]="categories"
      />
      <rm-number unit="kN" [control]="c.holdingForceKn" [label]="t.holdingForceKn" />
      <h3>{{ t.brakeWeightKg }}</h3>
      <rm-number scale="3" unit="t" [control]="c.brakeWeightGKg" [label]="t.position + ' G'" />
      <rm-number scale="3" unit="t" [control]="c.brakeWeightPKg" [label]="t.position + ' P'" />
      <rm-number scale="3" unit="t" [control]="c.brakeWeightRKg" [label]="t.position + ' R'" />
      <rm-number scale="3" unit="t" [control]="c.brakeWeightMgKg" [label]="t.position + ' R+Mg'" />
      <rm-number scale="3" unit="t" [control]="c.brakeWeightDeadKg" [label]="t.hauledDead" />
      <h3>{{ t.seats }}</h3>
      <rm-number [control]="c.seatsFirst" [label]="classes.first | say" />
      <rm-number [control]="c.seatsSecond" [label]="classes.second | say" />
      <rm-number [control]="c.seatsThird" [label]="classes.third | say" />
    </rm-form-dialog>
  `,
})
export class GuestDialog extends Screen {
  readonly data = dialogData<{ runId: string; guest?: GuestVehicle }>();
  protected readonly t = t;
  protected readonly classes = TRAVEL_CLASS_NAMES;
  protected readonly kinds = choicesOf(VEHICLE_KIND_NAMES);
  protected readonly categories = TRAIN_CATEGORIES.map((id) => ({ id, name: id }));
  protected readonly form = formOf(
    {
      name: '',
      owner: '',
      kind: 'coach' as VehicleKind,
      evn: '',
      weightKg: none<number>(),
      lengthMm: none<number>(),
      axles: none<number>(),
      topSpeedKmh: none<number>(),
      trainCategories: [] as TrainCategory[],
      holdingForceKn: none<number>(),
      brakeWeightGKg: none<number>(),
      brakeWeightPKg: none<number>(),
      brakeWeightRKg: none<number>(),
      brakeWeightMgKg: none<number>(),
      brakeWeightDeadKg: none<number>(),
      seatsFirst: 0,
      seatsSecond: 0,
      seatsThird: 0,
    },
    this.data.guest,
  );

  readonly save = (): Promise<GuestVehicle> => {
    const { runId, guest } = this.data;
    const values = {
      runId,
      ...zeroIfEmpty(this.form.getRawValue(), ['seatsFirst', 'seatsSecond', 'seatsThird']),
    };
    return this.api.save(guestVehicles, guest, values);
  };
}
