import { ChangeDetectionStrategy, Component, output } from '@angular/core';
import { LIMITS } from '@remise/contracts';
import { VERDICT_NAMES } from '@remise/contracts/operations/readiness';
import { RUN_STATUS_NAMES } from '@remise/contracts/operations/run-names';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { KIT, Screen, load, say } from '../../../../kit';
import { MonthGrid, MonthSwitch, monthParam } from '../times/month';
import { VERDICT_LOOKS } from './badges';
import { t } from './texts';

@Component({
  selector: 'rm-run-calendar',
  imports: [KIT, MonthGrid, MonthSwitch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <rm-month-switch [month]="month" />
    <rm-loading [of]="found" />
    @if (found.value(); as page) {
      @if (page.total > page.items.length) {
        <p class="note warn">
          {{ t.tooMany | fill: { shown: page.items.length, total: page.total } }}
        </p>
      } @else if (page.total === 0) {
        <p class="note">{{ t.quietMonth }}</p>
      }
    }
    <rm-month-grid agenda [month]="month">
      <ng-template let-day>
        @for (run of runsOn(day); track run.id) {
          <a
            class="badge"
            [class]="[run.status, run.verdict ? looks[run.verdict].tone : '']"
            [routerLink]="['/runs', run.id]"
          >
            <strong>{{ run.title }}</strong>
            <span class="row">
              @if (run.verdict) {
                <mat-icon>{{ looks[run.verdict].icon }}</mat-icon>
              }
              <span class="grow">{{ stateOf(run) }}</span>
            </span>
          </a>
        }
        @if (runsOn(day).length > 0) {
          <a
            class="link small"
            [routerLink]="['/operating-days', day]"
            [attr.aria-label]="t.wholeDay + ' ' + (day | day)"
            >{{ t.wholeDay }}</a
          >
        }
        @if (session.can('runs:create')) {
          <button
            class="add link not-on-phone"
            [attr.aria-label]="t.newOn | fill: { day: day | day }"
            (click)="plan.emit(day)"
          >
            <mat-icon>add</mat-icon>
          </button>
        }
      </ng-template>
    </rm-month-grid>
  `,
  styles: `
    a.badge {
      display: block;
      padding: 4px 8px;
      border-radius: 8px;
      font-weight: 400;
      text-decoration: none;
    }
    a.closed,
    a.cancelled {
      color: var(--rm-muted);
    }
    a.draft {
      border: 1px dashed;
    }
    a.cancelled strong {
      text-decoration: line-through;
    }
    a .row {
      align-items: start;
      gap: 4px;
      font-size: 0.75rem;
      line-height: 16px;
    }
    .add {
      position: absolute;
      top: 2px;
      right: 2px;
      opacity: 0;
    }
    :hover > .add,
    .add:focus-visible {
      opacity: 1;
    }
  `,
})
export class RunCalendar extends Screen {
  /** Someone wants to plan a run on this day. */
  readonly plan = output<string>();

  protected readonly t = t;
  protected readonly looks = VERDICT_LOOKS;
  protected readonly month = monthParam();
  protected readonly found = load(runs.list, () => ({
    ...this.month.weeks(),
    sort: 'day',
    limit: LIMITS.pageRows,
  }));

  protected runsOn(day: string): Run[] {
    return this.found.value()?.items.filter((run) => run.day <= day && day <= run.lastDay) ?? [];
  }

  protected stateOf({ status, verdict }: Run): string {
    const names = [...(verdict ? [VERDICT_NAMES[verdict]] : []), RUN_STATUS_NAMES[status]];
    return names.map(say).join(' · ');
  }
}
