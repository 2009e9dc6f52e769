import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import { compareNames, formatInstant } from '@remise/contracts';
import { changes, type Change } from '@remise/contracts/identity/logs';
import { TABLE_NAMES } from '@remise/contracts/tables';
import {
  KIT,
  LANGUAGE,
  Screen,
  choicesOf,
  formOf,
  listOf,
  queryParam,
  say,
  type Column,
} from '../../../../kit';
import type { PageSpec } from '../../../../kit/core/area';
import { ChangeValues } from '../../../../kit/history/change-values';
import { linesOf } from '../../../../kit/history/lines';
import { ACTION_NAMES, recordOf, t } from '../../../../kit/history/wording';

/** The database log: the club's, or one's own part of it. */
@Component({
  imports: [KIT, ChangeValues],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list [source]="list" [columns]="columns" [empty]="t.empty">
      <rm-filter [label]="t.record" [param]="entity" [choices]="entities" />
      <rm-filter [label]="t.action" [param]="action" [choices]="actions" />
      <rm-day class="filter" [control]="period.controls.from" [label]="t.from" />
      <rm-day class="filter" [control]="period.controls.to" [label]="t.to" />
      <ng-template rmCell="values" [of]="list" let-change
        ><rm-change-values [change]="change"
      /></ng-template>
    </rm-list>
  `,
})
export class ChangesTab extends Screen {
  private readonly tab = inject(ActivatedRoute).routeConfig?.data?.['page'] as PageSpec;
  private readonly zone = this.session.club.timeZone;
  private readonly from = queryParam('from', '');
  private readonly to = queryParam('to', '');
  protected readonly t = t;
  protected readonly entity = queryParam('entity', '');
  protected readonly action = queryParam('action', '');
  protected readonly entities = choicesOf(TABLE_NAMES).toSorted((a, b) =>
    compareNames(a.name, b.name),
  );
  protected readonly actions = choicesOf(ACTION_NAMES);
  protected readonly period = formOf({ from: this.from() || null, to: this.to() || null });
  protected readonly list = listOf(
    this.tab.access === 'logs:view' ? changes.list : changes.mine,
    () => ({
      entity: this.entity() || undefined,
      action: (this.action() || undefined) as Change['action'] | undefined,
      from: this.from() || undefined,
      to: this.to() || undefined,
    }),
  );
  protected readonly columns: Column<Change>[] = [
    { label: t.record, value: recordOf },
    { label: t.action, value: ({ action }) => say(ACTION_NAMES[action]) },
    {
      label: t.history,
      cell: 'values',
      value: (change) =>
        linesOf(change, { language: LANGUAGE, timeZone: this.zone })
          .map(({ label, before, after }) => `${label}: ${before} → ${after}`)
          .join('\n'),
    },
    { label: t.person, value: ({ actorName }) => actorName },
    { label: t.day, sort: 'at', value: ({ at }) => formatInstant(at, this.zone) },
  ];

  constructor() {
    super();
    this.period.valueChanges.pipe(takeUntilDestroyed()).subscribe(({ from, to }) => {
      this.from.set(from ?? null);
      this.to.set(to ?? null);
    });
  }
}
