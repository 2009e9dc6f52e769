import { ChangeDetectionStrategy, Component } from '@angular/core';
import { maintenanceEvents, type MaintenanceEvent } from '@remise/contracts/maintenance/rules';
import { KIT, Screen, listOf, type Column } from '../../../../kit';
import { EventDialog } from './event-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [open]="session.can(events.update) ? open : undefined"
      [lifecycle]="events"
      [empty]="t.noEvents"
    >
      @if (session.can(events.create)) {
        <button matButton="filled" (click)="open()">
          <mat-icon>add</mat-icon>{{ t.addEvent }}
        </button>
      }
    </rm-list>
  `,
})
export class EventsTab extends Screen {
  protected readonly t = t;
  protected readonly events = maintenanceEvents;
  protected readonly list = listOf(maintenanceEvents.list);
  protected readonly columns: Column<MaintenanceEvent>[] = [
    { label: t.event, sort: 'name', value: ({ name }) => name },
    { label: t.triggers, value: ({ rules }) => rules.map(({ name }) => name).join(', ') },
    { label: t.blocking, value: ({ blocking }) => (blocking ? t.yes : t.no) },
    { label: t.description, minor: true, value: ({ description }) => description },
  ];
  protected readonly open = (event?: MaintenanceEvent): unknown =>
    this.dialogs.open(EventDialog, event);
}
