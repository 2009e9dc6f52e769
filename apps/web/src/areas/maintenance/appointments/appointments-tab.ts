import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDay } from '@remise/contracts';
import {
  APPOINTMENT_MODES,
  appointments,
  type Appointment,
} from '@remise/contracts/maintenance/appointments';
import { KIT, Screen, listOf, queryParam, type Column } from '../../../kit';
import { variantOf } from '../fleet/workshop/address';
import { AppointmentDialog } from './appointment-dialog';
import { repeatOf, t } from './texts';
import { TickDialog } from './tick-dialog';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [open]="session.can(operations.update) ? open : undefined"
      [lifecycle]="operations"
      [empty]="t.empty[mode]"
    >
      <rm-filter [label]="t.status" [param]="state" [choices]="states" />
      <ng-template rmCell="actions" [of]="list" let-row>
        @if (row.active && row.nextOn && !row.actionId && session.can('appointments:edit')) {
          <button
            matIconButton
            [attr.aria-label]="t.finished + ': ' + row.title"
            [matTooltip]="t.finished"
            (click)="tick(row)"
          >
            <mat-icon>task_alt</mat-icon>
          </button>
        }
      </ng-template>
    </rm-list>
  `,
})
export class AppointmentsTab extends Screen {
  protected readonly mode = variantOf(APPOINTMENT_MODES);
  protected readonly t = t;
  protected readonly operations = appointments[this.mode];
  protected readonly state = queryParam('state', '');
  protected readonly states = [
    { id: 'coming', name: t.coming },
    { id: 'finished', name: t.finished },
  ];
  protected readonly list = listOf(this.operations.list, () => ({
    finished: this.state() ? this.state() === 'finished' : undefined,
  }));
  protected readonly columns: Column<Appointment>[] = [
    { label: t.title, sort: 'title', value: ({ title }) => title },
    {
      label: t.next,
      sort: 'nextOn',
      value: ({ nextOn, time }) => (nextOn ? `${formatDay(nextOn)} ${time ?? ''}` : t.finished),
    },
    { label: t.repeat, value: repeatOf },
    this.mode === 'manual'
      ? { label: t.description, value: ({ description }) => description }
      : { label: t.action, value: ({ actionName }) => actionName },
    { label: t.vehicle, sort: 'vehicleName', value: ({ vehicleName }) => vehicleName },
    { label: t.author, minor: true, value: ({ authorName }) => authorName },
  ];
  protected readonly open = (appointment: Appointment): unknown =>
    this.dialogs.open(AppointmentDialog, { appointment });
  protected readonly tick = (appointment: Appointment): unknown =>
    this.dialogs.open(TickDialog, appointment, 460);
}
