import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import {
  CORRECTABLE_NAMES,
  WORK_STEP_NAMES,
  workflow,
  type Work,
} from '@remise/contracts/maintenance/works';
import { KIT, Screen, load } from '../../../../kit';
import { t } from './texts';

@Component({
  selector: 'rm-work-history',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (work().corrections.length) {
      <rm-card [heading]="t.corrections">
        <ol class="timeline">
          @for (correction of work().corrections; track $index) {
            <li>
              <div class="grow">
                <p class="muted small">{{ correction.at | instant }} · {{ correction.byName }}</p>
                @for (change of correction.changes; track change.field) {
                  @let isDay = change.field === 'doneOn' || change.field === 'openedOn';
                  <p class="prose">
                    <strong>{{ fields[change.field] | say }}:</strong>&ngsp;<del>{{
                      isDay ? (change.before | day) : change.before
                    }}</del
                    >&ngsp;<ins>{{ isDay ? (change.after | day) : change.after }}</ins>
                  </p>
                }
                <p>{{ correction.reason }}</p>
              </div>
            </li>
          }
        </ol>
      </rm-card>
    }
    @if (history.value(); as history) {
      <rm-card [heading]="t.history">
        <ol class="timeline">
          @for (step of history; track step.id) {
            <li>
              <div class="grow">
                <h3>{{ steps[step.kind] | say }}{{ step.statusName && ': ' + step.statusName }}</h3>
                <p class="muted small">{{ step.createdAt | instant }} · {{ step.actorName }}</p>
                <p class="prose">{{ step.remark }}</p>
              </div>
            </li>
          }
        </ol>
      </rm-card>
    }
  `,
  styleUrl: '../../fleet/workshop/timeline.scss',
})
export class WorkHistory extends Screen {
  readonly work = input.required<Work>();
  protected readonly t = t;
  protected readonly steps = WORK_STEP_NAMES;
  protected readonly fields = CORRECTABLE_NAMES;
  protected readonly history = load(workflow.history, () =>
    this.session.can(workflow.history) ? { id: this.work().id } : undefined,
  );
}
