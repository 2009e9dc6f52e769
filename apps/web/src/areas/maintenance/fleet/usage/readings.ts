import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { METER_NAMES, readings, type Reading } from '@remise/contracts/maintenance/meters';
import { KIT, Screen, say, amount, listOf, versionOf, type Column } from '../../../../kit';
import { CORRECTIONS, marked } from '../../corrections';
import { ReadingDialog } from './reading-dialog';
import { t } from './texts';

const shownValue = ({ value, meter }: Reading): string =>
  amount(value, meter === 'km' ? 'km' : 'h');
const remarkOf = ({ isNewMeter, remark }: Reading): string =>
  [isNewMeter && t.newMeter, remark].filter(Boolean).join(': ');

@Component({
  selector: 'rm-readings',
  imports: [KIT, CORRECTIONS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <h2>{{ t.readings }}</h2>
    <rm-list [source]="list" [columns]="columns" [empty]="t.empty">
      @if (editable()) {
        <button matButton="tonal" (click)="open()"><mat-icon>speed</mat-icon>{{ t.add }}</button>
      }
      <ng-template rmCell="remark" [of]="list" let-reading>
        <div>{{ remarkOf(reading) }}<rm-correction-notes [of]="reading" /></div>
      </ng-template>
      <ng-template rmCell="actions" [of]="list" let-reading>
        @if (editable()) {
          <rm-entry-buttons
            [of]="reading"
            [name]="shownValue(reading)"
            [correct]="open"
            [voidBy]="voidBy"
          />
        }
      </ng-template>
    </rm-list>
  `,
})
export class Readings extends Screen {
  readonly vehicleId = input.required<string>();
  readonly editable = input.required<boolean>();
  protected readonly t = t;
  protected readonly list = listOf(readings.list, () => ({
    vehicleId: this.vehicleId(),
    withVoided: true,
  }));
  protected readonly shownValue = shownValue;
  protected readonly remarkOf = remarkOf;
  protected readonly columns: Column<Reading>[] = [
    { label: t.day, sort: 'day', value: (reading) => marked(reading, formatDay(reading.day)) },
    { label: t.meter, value: ({ meter }) => say(METER_NAMES[meter]) },
    { label: t.value, numeric: true, value: shownValue },
    {
      label: t.remark,
      cell: 'remark',
      value: (reading) => remarkOf(reading) || reading.corrections.at(-1)?.reason,
    },
  ];

  protected readonly voidBy = (reading: Reading, reason: string): Promise<Reading> =>
    this.api.call(readings.void, { vehicleId: this.vehicleId(), ...versionOf(reading), reason });

  protected readonly open = (reading?: Reading): unknown =>
    this.dialogs.open(ReadingDialog, { vehicleId: this.vehicleId(), reading });
}
