import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pageName } from '@remise/authz';
import { formatInstant } from '@remise/contracts';
import { roles, type MatrixLevel, type MatrixRevision } from '@remise/contracts/identity/roles';
import { KIT, Screen, listOf, queryParam, say, type Column } from '../../../../kit';
import { LevelSwitch } from './level-switch';
import { t } from './texts';

const linesOf = ({ changes }: MatrixRevision): string =>
  changes
    .map(
      ({ resource, role, before, after }) =>
        `${say(pageName(resource))} · ${t.role} ${role}: ${before || '–'} → ${after || '–'}`,
    )
    .join('\n');

@Component({
  imports: [KIT, LevelSwitch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list [source]="list" [columns]="columns" [empty]="t.noHistory">
      <rm-level-switch [level]="level" />
      <ng-template rmCell="changes" [of]="list" let-revision>
        <div class="prose small">{{ linesOf(revision) }}</div>
      </ng-template>
    </rm-list>
  `,
})
export class HistoryTab extends Screen {
  protected readonly t = t;
  protected readonly linesOf = linesOf;
  protected readonly level = queryParam<MatrixLevel>('level', 'club');
  protected readonly list = listOf(roles.history, () => ({ level: this.level() }));
  protected readonly columns: Column<MatrixRevision>[] = [
    {
      label: t.when,
      sort: 'createdAt',
      value: ({ createdAt }) => formatInstant(createdAt, this.session.club.timeZone),
    },
    { label: t.who, value: ({ actorName }) => actorName },
    { label: t.reason, value: ({ note }) => note },
    { label: t.cells, cell: 'changes', value: linesOf },
  ];
}
