import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDay, formatInstant } from '@remise/contracts';
import {
  OUTCOME_NAMES,
  agenda,
  type Execution,
  type Outcome,
} from '@remise/contracts/maintenance/appointments';
import { CORRECTION_NAMES } from '@remise/contracts/maintenance/corrections';
import {
  KIT,
  Screen,
  choicesOf,
  listOf,
  queryParam,
  say,
  versionOf,
  type Column,
} from '../../../kit';
import { CORRECTIONS } from '../corrections';
import { t } from './texts';

@Component({
  imports: [KIT, CORRECTIONS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <rm-list [source]="list" [columns]="columns" [link]="link" [empty]="t.noneExecuted">
        <rm-filter [label]="t.status" [param]="outcome" [choices]="outcomes" />
        <ng-template rmCell="outcome" [of]="list" let-row>
          <span
            class="badge"
            [class]="row.voided ? 'muted' : row.outcome === 'done' ? 'good' : 'bad'"
            >{{ outcomeOf(row) }}</span
          >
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
            <rm-correction-notes [of]="row" />
          </div>
        </ng-template>
        <ng-template rmCell="actions" [of]="list" let-row>
          @if (!row.actionName && session.can('appointments:edit')) {
            <rm-entry-buttons
              [of]="row"
              [name]="row.title"
              [effect]="t.dueAgain"
              [voidBy]="voidBy"
            />
          }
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
  protected readonly outcomeOf = (row: Execution): string =>
    row.voided ? say(CORRECTION_NAMES.voided) : say(OUTCOME_NAMES[row.outcome]);
  protected readonly outcomes = choicesOf(OUTCOME_NAMES);
  protected readonly outcome = queryParam('outcome', '');
  protected readonly list = listOf(agenda.executed, () => ({
    outcome: (this.outcome() || undefined) as Outcome | undefined,
    withVoided: true,
  }));
  protected readonly link = ({ link }: Execution): string | undefined => link || undefined;
  protected readonly columns: Column<Execution>[] = [
    { label: t.title, sort: 'title', value: ({ title }) => title },
    { label: t.dueOn, sort: 'dueOn', value: ({ dueOn }) => formatDay(dueOn) },
    {
      label: t.status,
      sort: 'outcome',
      cell: 'outcome',
      value: this.outcomeOf,
    },
    {
      label: t.result,
      cell: 'result',
      value: ({ result, corrections }) => say(result) || corrections.at(-1)?.reason,
    },
    { label: t.action, minor: true, value: ({ actionName }) => actionName },
    {
      label: t.executed,
      sort: 'executedAt',
      minor: true,
      value: ({ executedAt, actorName }) =>
        `${formatInstant(executedAt, this.session.club.timeZone)}, ${actorName}`,
    },
  ];

  protected readonly voidBy = (row: Execution, reason: string): Promise<Execution> =>
    this.api.call(agenda.voidTick, { ...versionOf(row), reason });

  protected async retry({ id }: Execution): Promise<void> {
    const execution = await this.feedback.run(this.api.call(agenda.retry, { id }));
    if (execution) this.feedback.tell(say(execution.result));
  }
}
