import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { daysBetween, formatDay } from '@remise/contracts';
import { operatingDays, type VehicleOutlook } from '@remise/contracts/operations/operating-days';
import { KIT, Screen, filled, load } from '../../../../kit';
import { ChangeDialog } from '../changes/change-dialog';
import { t } from './texts';

type DuePoint = VehicleOutlook['duePoints'][number];

/** Each vehicle's runs along the season, and the due points that they pass. */
@Component({
  selector: 'rm-vehicle-outlook',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <p class="muted">{{ t.outlookText }}</p>
    <rm-loading [of]="loaded" />
    @if (loaded.value()?.total === 0) {
      <rm-empty class="card" icon="train" [text]="t.noVehicles" />
    }
    @for (vehicle of loaded.value()?.items; track vehicle.id) {
      <rm-card [heading]="vehicle.name">
        <span actions class="muted">
          {{ t.plannedRuns | fill: { count: vehicle.runs.length } }} ·
          {{ vehicle.metres | amount: 'km' : 3 : 0 }} ·
          {{ vehicle.minutes / 60 | amount: 'h' : 0 : 0 }}
        </span>
        <div aria-hidden="true">
          <div class="season">
            @for (run of vehicle.runs; track run.id) {
              <i
                [class.late]="vehicle.duePoints[0]?.laterRunIds?.includes(run.id)"
                [style.left.%]="shareOf(run.day)"
                [title]="(run.day | day) + ' ' + run.title"
              ></i>
            }
            @for (point of vehicle.duePoints; track $index) {
              <b [style.left.%]="shareOf(point.passedOn ?? span().from)" [title]="point.name"></b>
            }
          </div>
          <p class="row small muted">
            <span class="grow">{{ span().from | day }}</span>{{ span().to | day }}
          </p>
        </div>
        @for (point of vehicle.duePoints; track $index) {
          @let later = runsAfter(vehicle, point);
          <details>
            <summary>
              <strong>{{ point.name }}</strong>: {{ whenOf(point) }} ·
              {{ t.runsAfter | fill: { count: later.length } }}
            </summary>
            <p class="row">
              @for (run of later; track run.id) {
                <a class="badge" [routerLink]="['/runs', run.id]" [title]="run.title">{{
                  run.day | day
                }}</a>
              }
              @if (
                later.length > 0 && session.can('runs:edit') && session.can('runs.consist:edit')
              ) {
                <button matButton="tonal" (click)="replace(vehicle, later)">
                  {{ t.replaceThere }}
                </button>
              }
            </p>
          </details>
        }
      </rm-card>
    }
  `,
  styles: `
    .season {
      position: relative;
      height: 28px;
      margin: 0 6px;
      background: linear-gradient(var(--mat-sys-outline-variant) 0 0) center / 100% 2px no-repeat;
    }
    i,
    b {
      position: absolute;
      translate: -50%;
    }
    i {
      top: 7px;
      width: 6px;
      height: 14px;
      border-radius: 3px;
      background: var(--mat-sys-primary);
    }
    i.late {
      background: var(--rm-warn);
    }
    b {
      width: 2px;
      height: 100%;
      background: var(--rm-bad);
    }
    summary {
      cursor: pointer;
    }
    details {
      margin-top: -8px;
    }
    details p {
      margin: 8px 0;
    }
    .badge {
      color: inherit;
      text-decoration: none;
    }
  `,
})
export class VehicleOutlookView extends Screen {
  protected readonly t = t;
  protected readonly loaded = load(operatingDays.vehicles, () => ({}));
  protected readonly span = computed(() => {
    const days = [
      this.session.today,
      ...(this.loaded.value()?.items ?? []).flatMap(({ runs }) => runs.map(({ day }) => day)),
    ].sort();
    return { from: days[0] ?? '', to: days.at(-1) ?? '' };
  });

  protected shareOf(day: string): number {
    const { from, to } = this.span();
    return (100 * daysBetween(from, day)) / Math.max(1, daysBetween(from, to));
  }

  protected whenOf({ by, passedOn }: DuePoint): string {
    return passedOn ? filled(t.passed[by], { day: formatDay(passedOn) }) : t.alreadyDue;
  }

  protected runsAfter({ runs }: VehicleOutlook, { laterRunIds }: DuePoint): VehicleOutlook['runs'] {
    return runs.filter(({ id }) => laterRunIds.includes(id));
  }

  /** A run that is over was made with the vehicle that it had. */
  protected replace({ id }: VehicleOutlook, later: VehicleOutlook['runs']): void {
    const coming = later.filter(({ day }) => day >= this.session.today);
    void this.dialogs.open(
      ChangeDialog,
      { runs: coming.length > 0 ? coming : later, kind: 'replace', fromId: id },
      720,
    );
  }
}
