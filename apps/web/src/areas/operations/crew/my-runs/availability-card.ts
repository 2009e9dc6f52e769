import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import type { Availability } from '@remise/contracts/operations/crew';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { KIT, Screen, load } from '../../../../kit';
import { MonthGrid, MonthSwitch, monthParam } from '../../planning/times/month';
import { AvailabilityDialog } from './availability-dialog';
import { t } from './texts';

const NEXT = { open: 'available', available: 'unavailable', unavailable: 'open' } as const;

@Component({
  selector: 'rm-my-availability',
  imports: [KIT, MonthGrid, MonthSwitch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let editable = session.can('account.runs:edit');
    <rm-card [heading]="t.availability">
      @if (editable) {
        <button actions matButton (click)="setPeriod()">{{ t.setPeriod }}</button>
      }
      <rm-month-switch [month]="month" />
      <rm-loading [of]="stated" />
      <rm-month-grid [month]="month">
        <ng-template let-day>
          @let state = on(day);
          <button
            class="choice"
            [class]="state"
            [disabled]="!editable"
            [attr.aria-label]="(day | day) + ': ' + t[state]"
            (click)="turn(day)"
          >
            @if (state !== 'open') {
              <mat-icon>{{ state === 'available' ? 'check' : 'close' }}</mat-icon>
            }
          </button>
        </ng-template>
      </rm-month-grid>
      @if (editable) {
        <p class="small muted">{{ t.howTo }}</p>
      }
    </rm-card>
  `,
  styles: `
    .choice {
      position: absolute;
      inset: 0;
      display: flex;
      align-items: end;
      justify-content: end;
      padding: 3px;
      border: 0;
      background: none;
      outline-offset: -2px;
      touch-action: manipulation;
    }
    .choice:enabled {
      cursor: pointer;
    }
    .available {
      color: var(--rm-good);
    }
    .unavailable {
      color: var(--rm-bad);
    }
    .available,
    .unavailable {
      background: color-mix(in srgb, currentcolor 16%, transparent);
    }
  `,
})
export class AvailabilityCard extends Screen {
  protected readonly t = t;
  protected readonly month = monthParam();
  protected readonly stated = load(myRuns.availability, () => this.month.weeks());
  /** What has been tapped here, so that a second tap need not wait for the first one's answer. */
  private readonly tapped = signal<Partial<Record<string, Availability>>>({});
  private saving: Promise<unknown> = Promise.resolve();

  protected on(day: string): Availability {
    const stated = this.stated.value()?.items.find((item) => item.day === day);
    return this.tapped()[day] ?? stated?.availability ?? 'open';
  }

  protected turn(day: string): void {
    const availability = NEXT[this.on(day)];
    this.tapped.update((days) => ({ ...days, [day]: availability }));
    this.saving = this.saving.then(async () => {
      const request = this.api.call(myRuns.setAvailability, { from: day, to: day, availability });
      if (!(await this.feedback.run(request))) this.tapped.set({});
    });
  }

  protected async setPeriod(): Promise<void> {
    if (await this.dialogs.open(AvailabilityDialog, undefined)) this.tapped.set({});
  }
}
