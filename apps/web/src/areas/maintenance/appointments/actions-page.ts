import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ACTION_KIND_NAMES, actions, type Action } from '@remise/contracts/maintenance/actions';
import { KIT, Screen, listOf, say, type Column } from '../../../kit';
import { roleChoices } from '../../identity/members/users/role-choices';
import { ActionDialog } from './action-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(actions.create)) {
        <button actions matButton="filled" (click)="open()">
          <mat-icon>add</mat-icon>{{ t.newAction }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [open]="session.can(actions.update) ? open : undefined"
        [lifecycle]="actions"
        [empty]="t.noActions"
      />
    </rm-page>
  `,
})
export class ActionsPage extends Screen {
  private readonly roles = roleChoices();
  protected readonly t = t;
  protected readonly actions = actions;
  protected readonly list = listOf(actions.list);
  protected readonly columns: Column<Action>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.kind, sort: 'kind', value: ({ kind }) => say(ACTION_KIND_NAMES[kind]) },
    {
      label: t.description,
      minor: true,
      value: (action) => this.summaryOf(action),
    },
    { label: t.uses, sort: 'uses', numeric: true, value: ({ uses }) => uses },
  ];
  protected readonly open = (action?: Action): unknown => this.dialogs.open(ActionDialog, action);

  private summaryOf({
    kind,
    people,
    groups,
    roles,
    blocking,
    checklistName,
    statusName,
  }: Action): string | null {
    if (kind === 'openWork') return blocking ? t.blocking : null;
    if (kind !== 'notify') return kind === 'setStatus' ? statusName : checklistName;
    return [
      ...[...people, ...groups].map(({ name }) => name),
      ...roles.map((role) => this.roles.nameOf(role)),
    ].join(', ');
  }
}
