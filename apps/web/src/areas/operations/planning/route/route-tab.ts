import { ChangeDetectionStrategy, Component } from '@angular/core';
import { route, type Route, type Stop } from '@remise/contracts/operations/route';
import { KIT, amount, load } from '../../../../kit';
import { RunTab } from '../runs/run-tab';
import { RouteDialog } from './route-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="planned" />
    @if (planned.value(); as planned) {
      <rm-card [heading]="t.route">
        @if (may(route.set)) {
          <button actions matButton (click)="edit(planned)">
            <mat-icon>edit</mat-icon>{{ t.edit }}
          </button>
        }
        <ol>
          @for (stop of planned.stops; track stop.id) {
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
        @if (planned.stops.length === 0) {
          <rm-empty icon="route" [text]="t.empty" />
        }
      </rm-card>
    }
  `,
  styles: `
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
