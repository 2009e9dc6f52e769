import { computed, ChangeDetectionStrategy, Component } from '@angular/core';
import { route, type Route, type Stop } from '@remise/contracts/operations/route';
import { trainLabel, trains, type Train } from '@remise/contracts/operations/trains';
import { LANGUAGE, KIT, amount, load } from '../../../../kit';
import { RunTab } from '../runs/run-tab';
import { RouteDialog } from './route-dialog';
import { t } from './texts';
import { FillDialog } from './fill-dialog';
import { TrainDialog } from './train-dialog';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="planned" />
    @if (planned.value(); as planned) {
      <rm-card [heading]="t.route">
        @if (may(route.set)) {
          <span actions class="row">
            @if (run()?.kind !== 'event') {
              <button matButton (click)="fill(planned)">
                <mat-icon>route</mat-icon>{{ t.fromLine }}
              </button>
            }
            <button matButton (click)="edit(planned)"><mat-icon>edit</mat-icon>{{ t.edit }}</button>
          </span>
        }
        <div class="trains">
          @for (part of parts(); track $index) {
            <section class="stack" [class.cancelled]="part.train?.cancelled">
              @if (part.train; as train) {
                <header class="row">
                  <h3>{{ labelOf(train) }}</h3>
                  @if (train.cancelled) {
                    <span class="badge warn">{{ t.trainCancelled }}</span>
                  }
                  @if (parts().length > 1 && may(trains.cancel)) {
                    @let action = train.cancelled ? t.reinstate : t.cancelTrain;
                    <button
                      matIconButton
                      [attr.aria-label]="action + ': ' + labelOf(train)"
                      [matTooltip]="action"
                      (click)="toggle(train)"
                    >
                      <mat-icon>{{ train.cancelled ? 'undo' : 'event_busy' }}</mat-icon>
                    </button>
                  }
                </header>
              }
              <ol>
                @for (stop of part.stops; track stop.id) {
                  <li>
                    <div class="numeric">
                      <p class="muted" [attr.title]="t.arrival">{{ stop.arrival }}</p>
                      <p [attr.title]="t.departure">{{ stop.departure }}</p>
                    </div>
                    <div class="stop">
                      <p>
                        <strong>{{ stop.name }}</strong>&ngsp;<span class="muted">{{
                          stop.metres | amount: 'km' : 3
                        }}</span>
                      </p>
                      <p>{{ stop.note }}</p>
                      @if (!$last) {
                        <p class="small muted">{{ sectionOf(stop) }}</p>
                      }
                    </div>
                  </li>
                }
              </ol>
            </section>
          }
        </div>
        @if (planned.stops.length === 0) {
          <rm-empty icon="route" [text]="t.empty" />
        }
      </rm-card>
    }
  `,
  styles: `
    .trains {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr));
      gap: 28px;
    }
    .cancelled ol {
      text-decoration: line-through;
    }
    ol {
      margin: 0;
      padding: 0;
    }
    li {
      display: grid;
      grid-template-columns: 4.2em 1fr;
      gap: 18px;
    }
    .stop {
      position: relative;
      min-height: 44px;
      padding: 0 0 18px 18px;
      border-left: 3px solid var(--mat-sys-primary);
    }
    li:last-child .stop {
      min-height: 0;
      padding-bottom: 0;
      border-color: transparent;
    }
    .stop::before {
      content: '';
      position: absolute;
      top: 0;
      left: -10px;
      width: 11px;
      height: 11px;
      border: 3px solid var(--mat-sys-primary);
      border-radius: 50%;
      background: var(--mat-sys-surface);
    }
  `,
})
export class RouteTab extends RunTab {
  protected readonly t = t;
  protected readonly route = route;
  protected readonly planned = load(route.get, () => ({ id: this.id() }));

  protected readonly trains = trains;
  private readonly divided = load(trains.list, () => ({ id: this.id() }));

  /** The route by trains, or whole if it is one train without a number. */
  protected readonly parts = computed((): { train?: Train; stops: Stop[] }[] => {
    const stops = this.planned.value()?.stops ?? [];
    const all = this.divided.value()?.items ?? [];
    if (!all.some(({ number }) => number)) return [{ stops }];
    return all.map((train) => ({
      train,
      stops: train.stops.flatMap((call) =>
        stops.filter(({ id }) => id === call.id).map((stop) => ({ ...stop, ...call })),
      ),
    }));
  });

  protected labelOf(train: Train): string {
    return trainLabel(train, LANGUAGE);
  }

  protected toggle(train: Train): void {
    void this.dialogs.open(TrainDialog, { runId: this.id(), train });
  }

  protected fill(planned: Route): void {
    void this.dialogs.open(FillDialog, planned, 720);
  }

  protected sectionOf(stop: Stop): string {
    const figures = [
      [t.gradient, amount(stop.gradientPermille, '‰')],
      [t.requiredRatio, amount(stop.requiredRatio, '%')],
      [t.requiredHolding, amount(stop.requiredHoldingKn, 'kN')],
    ];
    return figures.flatMap(([label, value]) => (value ? `${label} ${value}` : [])).join(' · ');
  }

  protected edit(planned: Route): void {
    void this.dialogs.open(RouteDialog, planned, 1080);
  }
}
