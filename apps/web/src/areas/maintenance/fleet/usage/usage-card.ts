import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { formatHours, formatKm } from '@remise/contracts/maintenance/formats';
import { METER_NAMES, type Usage } from '@remise/contracts/maintenance/meters';
import { KIT, type Bar } from '../../../../kit';
import { t } from './texts';

@Component({
  selector: 'rm-usage-card',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.usage">
      <rm-fact [label]="meters.km | say" [value]="formatKm(usage().metres)" />
      <rm-fact [label]="meters.hours | say" [value]="formatHours(usage().minutes)" />
      <rm-fact [label]="t.days" [value]="usage().days" />
      <div class="row">
        <h3 class="grow">
          {{ t.byQuarter | fill: { meter: meters[showsKm() ? 'km' : 'hours'] } }}
        </h3>
        <button matButton (click)="showsKm.set(!showsKm())">
          <mat-icon>swap_horiz</mat-icon>{{ meters[showsKm() ? 'hours' : 'km'] | say }}
        </button>
      </div>
      @if (bars().length > 0) {
        <rm-bar-chart [bars]="bars()" />
      } @else {
        <p class="muted">{{ t.noUsage }}</p>
      }
    </rm-card>
  `,
})
export class UsageCard {
  readonly usage = input.required<Usage>();
  protected readonly t = t;
  protected readonly meters = METER_NAMES;
  protected readonly formatKm = formatKm;
  protected readonly formatHours = formatHours;
  protected readonly showsKm = signal(true);

  protected readonly bars = computed(() => {
    const quarters = new Map<string, number>();
    for (const { month, metres, minutes } of this.usage().months) {
      const label = `${month.slice(0, 4)} Q${Math.ceil(Number(month.slice(5)) / 3)}`;
      quarters.set(label, (quarters.get(label) ?? 0) + (this.showsKm() ? metres : minutes));
    }
    const format = this.showsKm() ? formatKm : formatHours;
    // A thirteenth quarter would be only partly there.
    const shown = [...quarters].slice(-12);
    const first = shown.findIndex(([, value]) => value > 0);
    return (first < 0 ? [] : shown.slice(first)).map(([label, value]): Bar => ({
      label,
      value: Math.max(0, value),
      text: format(value),
    }));
  });
}
