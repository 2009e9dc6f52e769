import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDay, formatInstant } from '@remise/contracts';
import {
  OUTCOME_NAMES,
  agenda,
  type Execution,
  type Outcome,
} from '@remise/contracts/maintenance/appointments';
import { KIT, Screen, choicesOf, listOf, queryParam, say, type Column } from '../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <rm-list [source]="list" [columns]="columns" [link]="link" [empty]="t.noneExecuted">
        <rm-filter [label]="t.status" [param]="outcome" [choices]="outcomes" />
        <ng-template rmCell="outcome" [of]="list" let-row>
          <span class="badge" [class]="row.outcome === 'done' ? 'good' : 'bad'">{{
            names[row.outcome] | say
          }}</span>
        </ng-template>
        <ng-template rmCell="result" [of]="list" let-row>
          <div>
            {{ row.result | say }}
            @if (row.missed > 0) {
              <p class="small muted">{{ t.missed | fill: { missed: row.missed } }}</p>
            }
            @if (row.attempts > 1) {
              <p class="small muted">{{ t.attempts | fill: { attempts: row.attempts } }}</p>
            }
          </div>
        </ng-template>
        <ng-template rmCell="actions" [of]="list" let-row>
          @if (row.outcome === 'failed' && session.can('appointments.automated:edit')) {
            <button
              matIconButton
              [attr.aria-label]="t.retry"
              [matTooltip]="t.retry"
              (click)="retry(row)"
            >
              <mat-icon>replay</mat-icon>
            </button>
          }
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class ExecutedPage extends Screen {
  protected readonly t = t;
  protected readonly names = OUTCOME_NAMES;
  protected readonly outcomes = choicesOf(OUTCOME_NAMES);
  protected readonly outcome = queryParam('outcome', '');
  protected readonly list = listOf(agenda.executed, () => ({
    outcome: (this.outcome() || undefined) as Outcome | undefined,
  }));
  protected readonly link = ({ link }: Execution): string | undefined => link || undefined;
  protected readonly columns: Column<Execution>[] = [
    { label: t.title, sort: 'title', value: ({ title }) => title },
    { label: t.dueOn, sort: 'dueOn', value: ({ dueOn }) => formatDay(dueOn) },
    {
      label: t.status,
      sort: 'outcome',
      cell: 'outcome',
      value: ({ outcome }) => say(OUTCOME_NAMES[outcome]),
    },
    { label: t.result, cell: 'result', value: ({ result }) => say(result) },
    { label: t.action, minor: true, value: ({ actionName }) => actionName },
    {
      label: t.executed,
      sort: 'executedAt',
      minor: true,
      value: ({ executedAt, actorName }) =>
        `${formatInstant(executedAt, this.session.club.timeZone)}, ${actorName}`,
    },
  ];

  protected async retry({ id }: Execution): Promise<void> {
    const execution = await this.feedback.run(this.api.call(agenda.retry, { id }));
    if (execution) this.feedback.tell(say(execution.result));
  }
}
