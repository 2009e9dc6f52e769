import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { toSignal } from '@angular/core/rxjs-interop';
import { formatInstant } from '@remise/contracts';
import { checklists, type ChecklistHead } from '@remise/contracts/maintenance/checklists';
import { KIT, Screen, filled, listOf, queryParam, type Column } from '../../../kit';
import { ChecklistState } from './checklist-state';
import { checklistLifecycle } from './lifecycle';
import { checklistStarter, type Subject } from './start-dialog';
import { t } from './texts';

/** All of the club's checklists; or, as a tab of a vehicle or a run, its own. */
@Component({
  imports: [KIT, ChecklistState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [link]="link"
      [lifecycle]="lifecycle"
      [empty]="t.empty"
    >
      <rm-filter [label]="t.status" [param]="state" [choices]="states" />
      @if (session.can(checklists.start)) {
        <button matButton="filled" (click)="start(subject())">
          <mat-icon>add</mat-icon>{{ t.start }}
        </button>
      }
      <ng-template rmCell="state" [of]="list" let-row
        ><rm-checklist-state [of]="row"
      /></ng-template>
    </rm-list>
  `,
})
export class ChecklistsTab extends Screen {
  private readonly page = inject(ActivatedRoute).parent as ActivatedRoute;
  private readonly params = toSignal(this.page.paramMap, { requireSync: true });
  protected readonly subject = computed((): Subject => {
    const id = this.params().get('id');
    if (!id) return {};
    return this.page.routeConfig?.path?.startsWith('runs') ? { runId: id } : { vehicleId: id };
  });

  protected readonly t = t;
  protected readonly checklists = checklists;
  protected readonly lifecycle = checklistLifecycle();
  protected readonly start = checklistStarter();
  protected readonly state = queryParam('state', '');
  protected readonly states = [
    { id: 'running', name: t.running },
    { id: 'completed', name: t.completed },
  ];
  protected readonly list = listOf(checklists.list, () => ({
    ...this.subject(),
    completed: this.state() ? this.state() === 'completed' : undefined,
  }));
  protected readonly link = ({ id }: ChecklistHead): string => `/checklist/${id}`;
  protected readonly columns: Column<ChecklistHead>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.vehicle, sort: 'vehicleName', value: ({ vehicleName }) => vehicleName },
    {
      label: t.subject,
      minor: true,
      value: ({ workNumber: number, runName }) => (number ? filled(t.work, { number }) : runName),
    },
    {
      label: t.started,
      sort: 'createdAt',
      value: (row) =>
        `${formatInstant(row.createdAt, this.session.club.timeZone)}, ${row.startedByName}`,
    },
    {
      label: t.status,
      sort: 'completedAt',
      cell: 'state',
      value: ({ completedAt }) => (completedAt ? t.completed : t.running),
    },
  ];
}
