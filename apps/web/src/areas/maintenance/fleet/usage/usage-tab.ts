import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatHours, formatKm } from '@remise/contracts/maintenance/formats';
import { usage } from '@remise/contracts/maintenance/meters';
import { KIT, load } from '../../../../kit';
import { t } from './texts';
import { UsageCard } from './usage-card';

@Component({
  imports: [KIT, UsageCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'cards' },
  template: `
    <rm-loading [of]="usage" />
    @if (usage.value(); as usage) {
      <rm-usage-card [usage]="usage" />
      <rm-card [heading]="t.stints">
        <ol class="timeline">
          @for (stint of usage.stints; track $index) {
            <li>
              <div class="grow">
                <a class="link" [routerLink]="['/vehicles', stint.vehicleId]">{{
                  stint.vehicleName
                }}</a>
                <p class="muted small">
                  {{ stint.from | instant: 'day' }} – {{ (stint.to | instant: 'day') || '…' }}
                </p>
              </div>
              <div class="numeric">
                {{ formatKm(stint.metres) }}<br />{{ formatHours(stint.minutes) }}
              </div>
            </li>
          }
        </ol>
        @if (!usage.stints.length) {
          <p class="muted">{{ t.noStints }}</p>
        }
      </rm-card>
    }
  `,
  styleUrl: '../workshop/timeline.scss',
})
export class UsageTab {
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly formatKm = formatKm;
  protected readonly formatHours = formatHours;
  protected readonly usage = load(usage.ofComponent, () => ({ id: this.id() }));
}
