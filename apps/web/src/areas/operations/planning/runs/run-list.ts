import { ChangeDetectionStrategy, Component } from '@angular/core';
import { addToDay, formatDay } from '@remise/contracts';
import { VERDICT_NAMES } from '@remise/contracts/operations/readiness';
import { RUN_KIND_NAMES, RUN_STATUS_NAMES } from '@remise/contracts/operations/run-names';
import type { RunKind, RunStatus } from '@remise/contracts/operations/run-names';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { KIT, Screen, choicesOf, listOf, queryParam, say, type Column } from '../../../../kit';
import { RunStatusBadge, UntoldBadge, VerdictBadge } from './badges';
import { runLifecycle } from './deactivate-dialog';
import { t } from './texts';

@Component({
  selector: 'rm-run-list',
  imports: [KIT, RunStatusBadge, UntoldBadge, VerdictBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [lifecycle]="lifecycle"
      [empty]="t.empty"
      [link]="link"
    >
      <rm-filter [label]="t.period" [param]="period" [choices]="periods" />
      <rm-filter [label]="t.status" [param]="status" [choices]="statuses" />
      <rm-filter [label]="t.kind" [param]="kind" [choices]="kinds" />
      <ng-template rmCell="status" [of]="list" let-run
        ><rm-run-status [status]="run.status" />&ngsp;<rm-untold [count]="run.untold"
      /></ng-template>
      <ng-template rmCell="verdict" [of]="list" let-run
        ><rm-verdict [verdict]="run.verdict"
      /></ng-template>
    </rm-list>
  `,
})
export class RunList extends Screen {
  protected readonly t = t;
  protected readonly lifecycle = runLifecycle(this.dialogs);
  protected readonly period = queryParam('period', '');
  protected readonly status = queryParam<RunStatus | ''>('status', '');
  protected readonly kind = queryParam<RunKind | ''>('kind', '');
  protected readonly periods = [
    { id: 'coming', name: t.coming },
    { id: 'past', name: t.past },
  ];
  protected readonly statuses = choicesOf(RUN_STATUS_NAMES);
  protected readonly kinds = choicesOf(RUN_KIND_NAMES);
  protected readonly list = listOf(runs.list, () => {
    const [status, { today }] = [this.status(), this.session];
    return {
      ...(this.period() === 'coming' && { from: today, sort: 'day' }),
      ...(this.period() === 'past' && { to: addToDay(today, { days: -1 }) }),
      status: status ? [status] : undefined,
      kind: this.kind() || undefined,
    };
  });
  protected readonly link = ({ id }: Run): string => `/runs/${id}`;
  protected readonly columns: Column<Run>[] = [
    { label: t.title, sort: 'title', value: (run) => run.title },
    { label: t.day, sort: 'day', value: (run) => formatDay(run.day) },
    { label: t.kind, sort: 'kind', minor: true, value: (run) => say(RUN_KIND_NAMES[run.kind]) },
    { label: t.route, minor: true, value: (run) => [...new Set(run.stopNames)].join(' – ') },
    {
      label: t.status,
      sort: 'status',
      cell: 'status',
      value: (run) => say(RUN_STATUS_NAMES[run.status]),
    },
    {
      label: t.readiness,
      cell: 'verdict',
      value: ({ verdict }) => verdict && say(VERDICT_NAMES[verdict]),
    },
  ];
}
