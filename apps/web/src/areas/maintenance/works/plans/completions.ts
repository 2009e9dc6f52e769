import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import type { Completion } from '@remise/contracts/maintenance/plans';
import { KIT, Screen, type Column, type ListSource } from '../../../../kit';
import { t } from './texts';

@Component({
  selector: 'rm-completions',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template:
    '<rm-list [source]="source()" [columns]="columns" [link]="link" [empty]="t.noCompletions" />',
})
export class Completions extends Screen {
  readonly source = input.required<ListSource<Completion>>();
  protected readonly t = t;
  protected readonly link = ({ id }: Completion): string | undefined =>
    this.session.can('works.closed:view') ? `/works/closed/${id}` : undefined;
  protected readonly columns: Column<Completion>[] = [
    {
      label: t.work,
      sort: 'title',
      value: ({ title, componentName }) => [title, componentName].filter(Boolean).join(' · '),
    },
    { label: t.doneOn, sort: 'doneOn', value: ({ doneOn }) => formatDay(doneOn) },
    { label: t.dueAt, minor: true, value: ({ dueOn }) => dueOn && formatDay(dueOn) },
    { label: t.remark, value: ({ result }) => result },
    { label: t.by, minor: true, value: ({ closedByName }) => closedByName },
  ];
}
