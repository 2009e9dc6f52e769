import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { timetablesOf } from '@remise/contracts/operations/graph-layout';
import type { TrainGraph } from '@remise/contracts/operations/train-graph';
import { KIT } from '../../../../kit';
import { t } from './texts';
import { TrainGraphView } from './train-graph';

/** A line's trains of the day, as a graph and as a timetable. */
@Component({
  selector: 'rm-line-card',
  imports: [KIT, TrainGraphView],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.graph + ' ' + graph().name">
      <span actions class="row small">
        @for (run of trainsets(); track run[0]) {
          <span class="key" [class]="penOf()(run[0])">{{ run[1] }}</span>
        }
      </span>
      <rm-train-graph [graph]="graph()" [penOf]="penOf()" />
      <p class="small muted">{{ graph().isLine ? t.crossingPlaces : '' }} {{ t.planningAid }}</p>
      <div class="cards">
        @for (timetable of timetables(); track $index) {
          <div
            class="scrolls"
            tabindex="0"
            role="group"
            [attr.aria-label]="t.timetable + ' ' + timetable.heading"
          >
            <table class="table">
              <caption>
                {{
                  timetable.heading
                }}
              </caption>
              <thead>
                <tr>
                  <th scope="col">{{ t.train }}</th>
                  @for (course of timetable.courses; track $index) {
                    <th
                      scope="col"
                      class="numeric number"
                      [class]="penOf()(course.runId)"
                      [class.cancelled]="course.cancelled"
                    >
                      {{ course.number || course.title }}
                    </th>
                  }
                </tr>
              </thead>
              <tbody>
                @for (row of timetable.rows; track $index) {
                  <tr>
                    <th scope="row">{{ row.name }}</th>
                    @for (time of row.times; track $index) {
                      <td class="numeric" [class.cancelled]="timetable.courses[$index]?.cancelled">
                        {{ time }}
                      </td>
                    }
                  </tr>
                }
              </tbody>
            </table>
          </div>
        }
      </div>
    </rm-card>
  `,
  styleUrl: '../pens.scss',
  styles: `
    .key::before {
      content: '';
      display: inline-block;
      width: 18px;
      margin: 0 6px 3px 8px;
      border-top: 3px solid var(--pen);
    }
    .cards {
      gap: 16px 32px;
    }
    caption {
      padding-bottom: 4px;
      font-weight: 600;
      text-align: left;
    }
    .table {
      font-size: 0.8125rem;
      line-height: 1.3;
    }
    .table :is(th, td) {
      padding: 5px 4px;
    }
    .table td {
      white-space: pre-line;
    }
    .table tr > :first-child {
      position: sticky;
      left: 0;
      padding-left: 0;
      background: var(--mat-sys-surface);
      font-weight: 400;
    }
    .table thead .number {
      color: var(--pen);
    }
    .cancelled {
      text-decoration: line-through;
    }
  `,
})
export class LineCard {
  readonly graph = input.required<TrainGraph>();
  readonly penOf = input.required<(runId: string) => string>();

  protected readonly t = t;
  protected readonly timetables = computed(() => timetablesOf(this.graph()));
  protected readonly trainsets = computed(() => [
    ...new Map(this.graph().courses.map(({ runId, title }) => [runId, title])),
  ]);
}
