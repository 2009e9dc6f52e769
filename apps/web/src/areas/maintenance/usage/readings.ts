import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { METER_NAMES, readings, type Reading } from '@remise/contracts/maintenance/meters';
import { KIT, Screen, say, amount, listOf, type Column } from '../../../kit';
import { ReadingDialog } from './reading-dialog';
import { t } from './texts';

@Component({
  selector: 'rm-readings',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <h2>{{ t.readings }}</h2>
    <rm-list
      [source]="list"
      [columns]="columns"
      [open]="editable() ? open : undefined"
      [empty]="t.empty"
    >
      @if (editable()) {
        <button matButton="tonal" (click)="open()"><mat-icon>speed</mat-icon>{{ t.add }}</button>
      }
    </rm-list>
  `,
})
export class Readings extends Screen {
  readonly vehicleId = input.required<string>();
  readonly editable = input.required<boolean>();
  protected readonly t = t;
  protected readonly list = listOf(readings.list, () => ({ vehicleId: this.vehicleId() }));
  protected readonly columns: Column<Reading>[] = [
    { label: t.day, sort: 'day', value: ({ day }) => formatDay(day) },
    { label: t.meter, value: ({ meter }) => say(METER_NAMES[meter]) },
    {
      label: t.value,
      numeric: true,
      value: ({ value, meter }) => amount(value, meter === 'km' ? 'km' : 'h'),
    },
    {
      label: t.remark,
      value: ({ isNewMeter, remark }) =>
        [isNewMeter && t.newMeter, remark].filter(Boolean).join(': '),
    },
  ];

  protected readonly open = (reading?: Reading): unknown =>
    this.dialogs.open(ReadingDialog, { vehicleId: this.vehicleId(), reading });
}
