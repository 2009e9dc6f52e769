import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { daysBetween } from '@remise/contracts';
import type { Work } from '@remise/contracts/maintenance/works';
import { KIT, Screen, amount } from '../../../../kit';
import { assigneesOf, linkTo, periodOf } from '../works/phases';
import { t } from './texts';

/** Works as bars on one time axis, each filled as far as it has come. A line marks today. */
@Component({
  selector: 'rm-schedule',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (rows().length > 0) {
      <div class="scale small muted" aria-hidden="true">
        <span>{{ ends()[0] | day }}</span>

        <span>{{ ends()[1] | day }}</span>
      </div>
    }
    @for (row of rows(); track row.work.id) {
      <div>
        <a class="link" [routerLink]="link(row.work)">{{ row.work.title }}</a>
        <p class="muted small">{{ row.caption }}</p>
      </div>
      <div class="track" aria-hidden="true">
        @if (row.width) {
          <div
            class="bar"
            [class.late]="row.isLate"
            [style.left.%]="row.left"
            [style.width.%]="row.width"
          >
            <div [style.width.%]="row.work.progress"></div>
          </div>
        }
        <div class="today" [title]="t.today" [style.left.%]="axis()(session.today)"></div>
      </div>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
      align-items: center;
      gap: 10px 16px;
    }
    @media (width < 700px) {
      :host {
        grid-template-columns: 1fr;
      }
    }
    .scale {
      display: flex;
      grid-column: -2;
      justify-content: space-between;
    }

    .track {
      position: relative;
      height: 22px;
      border-radius: 6px;
      background: var(--mat-sys-surface-container);
    }
    .bar,
    .today {
      position: absolute;
      height: 100%;
    }
    .bar {
      min-width: 4px;
      overflow: hidden;
      border-radius: 6px;
      background: var(--mat-sys-primary-container);
    }
    .bar.late {
      background: var(--rm-bad-ground);
      outline: 1px solid var(--rm-bad);
    }
    .bar div {
      height: 100%;
      background: var(--mat-sys-primary);
    }
    .today {
      border-left: 2px solid var(--rm-warn);
    }
  `,
})
export class Schedule extends Screen {
  readonly works = input.required<readonly Work[]>();
  protected readonly t = t;
  protected readonly link = linkTo;

  private readonly spans = computed(() =>
    this.works()
      .map((work) => {
        const from = work.plannedFrom ?? work.plannedTo ?? work.doneOn;
        return { work, from, to: work.plannedTo ?? from };
      })
      .sort((a, b) => (a.from ?? '9').localeCompare(b.from ?? '9')),
  );

  /** The first and the last day on the axis. */
  protected readonly ends = computed(() => {
    const { today } = this.session;
    const days = [
      today,
      ...this.spans().flatMap(({ from, to }) => (from && to ? [from, to] : [])),
    ].sort();
    return [days[0] ?? today, days.at(-1) ?? today] as const;
  });
  /** Where a day begins, in percent. */
  protected readonly axis = computed(() => {
    const [first, last] = this.ends();
    return (day: string, later = 0): number =>
      (100 * (daysBetween(first, day) + later)) / (daysBetween(first, last) + 1);
  });

  protected readonly rows = computed(() =>
    this.spans().map(({ work, from, to }) => ({
      work,
      caption: [periodOf(from, to), amount(work.progress, '%'), assigneesOf(work)]
        .filter(Boolean)
        .join(' · '),
      left: from && this.axis()(from),
      width: from && to && this.axis()(to, 1) - this.axis()(from),
      isLate: work.phase !== 'closed' && to !== null && to < this.session.today,
    })),
  );
}
