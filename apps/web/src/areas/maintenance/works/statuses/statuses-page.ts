import { ChangeDetectionStrategy, Component } from '@angular/core';
import { statuses, type WorkStatus } from '@remise/contracts/maintenance/statuses';
import { PHASE_NAMES } from '@remise/contracts/maintenance/works';
import { KIT, Screen, say, listOf, type Column } from '../../../../kit';
import { StatusNameDialog } from './status-name-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(statuses.create)) {
        <button actions matButton="filled" (click)="open()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [open]="session.can(statuses.rename) ? open : undefined"
        [lifecycle]="statuses"
        [empty]="t.empty"
      />
    </rm-page>
  `,
})
export class StatusesPage extends Screen {
  protected readonly t = t;
  protected readonly statuses = statuses;
  protected readonly list = listOf(statuses.list);
  protected readonly columns: Column<WorkStatus>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.phase, sort: 'phase', value: ({ phase }) => say(PHASE_NAMES[phase]) },
  ];
  protected readonly open = (status?: WorkStatus): unknown =>
    this.dialogs.open(StatusNameDialog, status);
}
