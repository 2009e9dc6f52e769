import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { isStationDuty, type DayRun } from '@remise/contracts/operations/operating-days';
import { trainLabel } from '@remise/contracts/operations/trains';
import { KIT, LANGUAGE } from '../../../../kit';
import { VehicleDrawing } from '../../planning/consist/vehicle-drawing';
import { RunStatusBadge, UntoldBadge, VerdictBadge } from '../../planning/runs/badges';
import { SpanPipe } from '../../planning/times/day-names';
import { DayDuties } from './day-duties';
import { t } from './texts';

/** A run of the day: its train as drawn, its trains with their seats, and its crew. */
@Component({
  selector: 'rm-trainset-card',
  imports: [KIT, DayDuties, RunStatusBadge, SpanPipe, UntoldBadge, VehicleDrawing, VerdictBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    @let r = run();
    <header class="row">
      <h2>
        <a class="link" [routerLink]="['/runs', r.id]">{{ r.title }}</a>
      </h2>
      <span class="muted grow">{{ r | span }}</span>
      <rm-run-status [status]="r.status" /><rm-verdict [verdict]="r.verdict" /><rm-untold
        [count]="r.untold"
      />
    </header>
    @if (r.status !== 'cancelled') {
      @if (r.vehicles?.length) {
        <ol class="consist">
          @for (vehicle of r.vehicles; track vehicle.vehicleId) {
            <li>
              <rm-vehicle-drawing [kind]="vehicle.kind" /><span>{{ vehicle.name }}</span>
            </li>
          }
        </ol>
      }
      @if (r.trains.length > 0) {
        <ol class="stack tight">
          @for (train of r.trains; track train.id) {
            <li class="train">
              <span [class.cancelled]="train.cancelled">{{ labelOf(train) }}</span>
              @if (train.cancelled) {
                <span class="badge warn">{{ t.trainCancelled }}</span>
              } @else if (train.seats !== undefined) {
                @let booked = train.passengers ?? train.booked ?? 0;
                <span class="bar" [class.over]="booked > train.seats"
                  ><span [style.width.%]="(100 * booked) / (train.seats || 1)"></span
                ></span>
                <a
                  class="link small numeric"
                  [routerLink]="['/runs', r.id, 'reservations']"
                  [queryParams]="{ train: train.id }"
                  [title]="
                    (train.passengers === null || train.passengers === undefined
                      ? t.booked
                      : t.passengers) +
                    (train.waiting ? ' · ' + t.waiting + ': ' + train.waiting : '')
                  "
                  >{{ booked }} / {{ train.seats }}</a
                >
              }
            </li>
          }
        </ol>
      }
      @if (crew().length > 0) {
        <rm-day-duties [duties]="crew()" />
      }
    } @else if (r.statusReason) {
      <p class="prose">{{ r.statusReason }}</p>
    }
  `,
  styles: `
    :host {
      border-top: 4px solid var(--pen, var(--mat-sys-outline-variant));
      break-inside: avoid;
    }
    h2 {
      min-width: 0;
    }
    h2 .link {
      color: inherit;
      font-weight: 600;
    }
    header .grow {
      flex-basis: max-content;
    }
    ol {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    .consist {
      display: flex;
      flex-wrap: wrap;
      row-gap: 8px;
    }
    .consist li {
      display: grid;
      align-content: start;
      gap: 2px;
      width: min(112px, 25%);
      font-size: 0.75rem;
      line-height: 1.2;
      text-align: center;
    }
    .train {
      display: grid;
      grid-template-columns: minmax(0, 16em) minmax(24px, 1fr) 4.4em;
      align-items: center;
      gap: 8px;
    }
    .train .badge {
      grid-column: span 2;
      justify-self: end;
    }
    .cancelled {
      text-decoration: line-through;
    }
    .bar {
      display: flex;
      height: 8px;
      overflow: hidden;
      border-radius: 4px;
      background: var(--mat-sys-surface-container-highest);
    }
    .bar span {
      background: var(--pen, var(--mat-sys-primary));
    }
    .bar.over span {
      background: var(--rm-bad);
    }
    .train .link {
      text-align: right;
    }
  `,
})
export class TrainsetCard {
  readonly run = input.required<DayRun>();

  protected readonly t = t;
  protected readonly crew = computed(
    () => this.run().duties?.filter((duty) => !isStationDuty(this.run(), duty)) ?? [],
  );

  protected labelOf(train: DayRun['trains'][number]): string {
    return trainLabel(train, LANGUAGE);
  }
}
