import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { addToDay, formatDay, formatInstant } from '@remise/contracts';
import { UNDO_DAYS, runChanges, type RunChange } from '@remise/contracts/operations/run-changes';
import { KIT, Screen, listOf, say, type Column } from '../../../../kit';
import { ChangeFeedback } from './change-feedback';
import { t } from './texts';

/** The changes that were made to many runs at once, each with its way back. */
@Component({
  selector: 'rm-change-list',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list [source]="list" [columns]="columns" [empty]="t.noChanges">
      <ng-template rmCell="actions" [of]="list" let-change>
        @if (change.undoneAt) {
          <span class="badge">{{ t.undone }}</span>
        } @else if (change.createdAt > oldest && session.can('runs:edit')) {
          <button
            matIconButton
            [attr.aria-label]="t.undo + ': ' + (change.summary | say)"
            [matTooltip]="t.undo"
            (click)="undo(change)"
          >
            <mat-icon>undo</mat-icon>
          </button>
        }
      </ng-template>
    </rm-list>
  `,
})
export class ChangeList extends Screen {
  protected readonly t = t;
  protected readonly list = listOf(runChanges.list);
  protected readonly oldest = addToDay(this.session.today, { days: -UNDO_DAYS });
  protected readonly columns: Column<RunChange>[] = [
    { label: t.what, value: ({ summary }) => say(summary) },
    { label: t.which, numeric: true, value: ({ runCount }) => runCount },
    {
      label: t.days,
      value: ({ firstDay, lastDay }) =>
        [...new Set([firstDay, lastDay])].map(formatDay).join(' – '),
    },
    {
      label: t.when,
      sort: 'createdAt',
      value: ({ createdAt }) => formatInstant(createdAt, this.session.club.timeZone),
    },
  ];
  private readonly changes = inject(ChangeFeedback);

  protected async undo(change: RunChange): Promise<void> {
    if (
      await this.dialogs.confirm({
        heading: say(change.summary),
        text: t.undoText,
        action: t.undoNow,
      })
    )
      await this.changes.undo(change);
  }
}
