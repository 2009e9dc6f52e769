import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { formatDay } from '@remise/contracts';
import { formatDuePoint } from '@remise/contracts/maintenance/formats';
import { DUE_STATE_NAMES, plans, type Plan } from '@remise/contracts/maintenance/plans';
import type { Scope } from '@remise/contracts/maintenance/rules';
import { KIT, Screen, say, type Column, type ListSource } from '../../../../kit';
import { DoneDialog } from './done-dialog';
import { DUE_TONES, linkToSubject, remainingOf, subjectOf } from './due-state';
import { PlanDialog } from './plan-dialog';
import { t } from './texts';

/** Plans, with what can be done about each. Its content goes into the toolbar. */
@Component({
  selector: 'rm-plan-list',
  imports: [KIT, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './plan-list.html',
  styles: '.badge { white-space: nowrap }',
})
export class PlanList extends Screen {
  readonly source = input.required<ListSource<Plan>>();
  /** Given where the list is one vehicle's or one component's own. */
  readonly scope = input<Scope>();
  protected readonly t = t;
  protected readonly plans = plans;
  protected readonly tones = DUE_TONES;
  protected readonly states = DUE_STATE_NAMES;
  protected readonly link = linkToSubject;

  protected readonly columns = computed((): Column<Plan>[] => [
    { label: t.rule, sort: 'ruleName', value: ({ ruleName }) => ruleName },
    ...(this.scope() ? [] : [{ label: t.vehicle, sort: 'vehicleName', value: subjectOf }]),
    { label: t.status, cell: 'state', value: ({ state }) => say(DUE_STATE_NAMES[state]) },
    {
      label: t.remaining,
      sort: 'remaining',
      value: (plan) => remainingOf(plan, this.session.today),
    },
    { label: t.dueAt, minor: true, value: formatDuePoint },
    {
      label: t.lastDone,
      sort: 'lastDoneOn',
      minor: true,
      value: ({ lastDoneOn }) => lastDoneOn && formatDay(lastDoneOn),
    },
  ]);

  protected openWork({ scope, id }: Plan): void {
    void this.feedback.run(this.api.call(plans[scope].openWork, { id }), t.opened);
  }

  protected recordDone(plan: Plan): void {
    void this.dialogs.open(DoneDialog, plan);
  }

  protected correct(plan: Plan): void {
    void this.dialogs.open(PlanDialog, plan);
  }
}
