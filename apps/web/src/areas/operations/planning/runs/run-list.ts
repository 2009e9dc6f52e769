import { computed, signal, ChangeDetectionStrategy, Component } from '@angular/core';
import { addToDay, formatDay } from '@remise/contracts';
import { VERDICT_NAMES } from '@remise/contracts/operations/readiness';
import {
  isPlanned,
  RUN_KIND_NAMES,
  RUN_STATUS_NAMES,
} from '@remise/contracts/operations/run-names';
import type { RunKind, RunStatus } from '@remise/contracts/operations/run-names';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { MatCheckbox } from '@angular/material/checkbox';
import { KIT, Screen, choicesOf, listOf, queryParam, say, type Column } from '../../../../kit';
import { RunStatusBadge, UntoldBadge, VerdictBadge } from './badges';
import { runLifecycle } from './deactivate-dialog';
import { t } from './texts';
import { ChangeDialog } from '../../season/changes/change-dialog';

@Component({
  selector: 'rm-run-list',
  imports: [KIT, MatCheckbox, RunStatusBadge, UntoldBadge, VerdictBadge],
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
      @if (changeable().length > 0) {
        <button matButton (click)="chooseAll()">{{ t.chooseAll }}</button>
      }
      @if (chosen().length > 0) {
        <button matButton="tonal" (click)="change()">
          {{ t.changeChosen | fill: { count: chosen().length } }}
        </button>
      }
      <ng-template rmCell="actions" [of]="list" let-run>
        @if (changeable().includes(run)) {
          <mat-checkbox
            class="not-in-print"
            [aria-label]="t.choose + ': ' + run.title + ', ' + (run.day | day)"
            [checked]="isChosen(run)"
            (change)="toggle(run)"
          />
        }
      </ng-template>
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

  /** It stays across pages and filters. */
  protected readonly chosen = signal<Run[]>([]);
  protected readonly changeable = computed(() =>
    this.session.can('runs:edit') ? (this.list.value()?.items.filter(isPlanned) ?? []) : [],
  );

  protected isChosen(run: Run): boolean {
    return this.chosen().some(({ id }) => id === run.id);
  }

  protected toggle(run: Run): void {
    this.chosen.update((chosen) =>
      this.isChosen(run) ? chosen.filter(({ id }) => id !== run.id) : [...chosen, run],
    );
  }

  protected chooseAll(): void {
    this.chosen.update((chosen) => [
      ...chosen,
      ...this.changeable().filter((run) => !this.isChosen(run)),
    ]);
  }

  protected async change(): Promise<void> {
    if (await this.dialogs.open(ChangeDialog, { runs: this.chosen() }, 720)) this.chosen.set([]);
  }
}
