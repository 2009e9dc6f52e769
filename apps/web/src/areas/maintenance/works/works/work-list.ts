import {
  ChangeDetectionStrategy,
  Component,
  booleanAttribute,
  computed,
  input,
} from '@angular/core';
import { formatDay } from '@remise/contracts';
import { WORK_KIND_NAMES, type Phase, type Work } from '@remise/contracts/maintenance/works';
import { KIT, say, amount, type Column, type ListSource } from '../../../../kit';
import { OF_PHASE, assigneesOf, linkTo, periodOf } from './phases';
import { t } from './texts';
import { WorkBadges } from './work-badges';

/** One phase's works. Its content goes into the toolbar. */
@Component({
  selector: 'rm-work-list',
  imports: [KIT, WorkBadges],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      importsAs="works"
      [source]="source()"
      [columns]="columns()"
      [link]="link"
      [lifecycle]="phases[phase()].lifecycle"
      [empty]="t.empty[phase()]"
    >
      <ng-content />
      <ng-template rmCell="kind" [of]="source()" let-work
        ><rm-work-badges [work]="work"
      /></ng-template>
    </rm-list>
  `,
})
export class WorkList {
  readonly phase = input.required<Phase>();
  readonly source = input.required<ListSource<Work>>();
  /** All works are one vehicle's, so its name would only repeat. */
  readonly ofVehicle = input(false, { transform: booleanAttribute });
  protected readonly t = t;
  protected readonly phases = OF_PHASE;
  protected readonly link = linkTo;

  private readonly ofPhase: Record<Phase, Column<Work>[]> = {
    open: [
      {
        label: t.reported,
        sort: 'createdAt',
        minor: true,
        value: ({ openedOn }) => formatDay(openedOn),
      },
    ],
    planned: [
      {
        label: t.period,
        sort: 'plannedFrom',
        value: ({ plannedFrom, plannedTo }) => periodOf(plannedFrom, plannedTo),
      },
      { label: t.assignees, minor: true, value: assigneesOf },
      {
        label: t.progress,
        sort: 'progress',
        numeric: true,
        value: ({ progress }) => amount(progress, '%'),
      },
    ],
    closed: [
      { label: t.doneOn, sort: 'doneOn', value: ({ doneOn }) => doneOn && formatDay(doneOn) },
      { label: t.by, minor: true, value: ({ closedByName }) => closedByName },
    ],
  };

  protected readonly columns = computed((): Column<Work>[] => [
    { label: t.work, sort: 'title', value: ({ title }) => title },
    this.ofVehicle()
      ? { label: t.component, value: ({ componentName }) => componentName }
      : {
          label: t.vehicle,
          sort: 'vehicleName',
          value: ({ vehicleName, componentName }) =>
            [vehicleName, componentName].filter(Boolean).join(' › '),
        },
    {
      label: t.kind,
      sort: 'severity',
      cell: 'kind',
      value: ({ kind, statusName }) =>
        [say(WORK_KIND_NAMES[kind]), statusName].filter(Boolean).join(', '),
    },
    ...this.ofPhase[this.phase()],
    { label: t.number, sort: 'number', numeric: true, minor: true, value: ({ number }) => number },
  ]);
}
