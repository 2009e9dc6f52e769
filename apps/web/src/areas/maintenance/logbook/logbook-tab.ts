import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import {
  LOG_KIND_NAMES,
  logbook,
  type LogEntry,
  type LogKind,
} from '@remise/contracts/maintenance/logbook';
import {
  KIT,
  Screen,
  say,
  listOf,
  queryParam,
  choicesOf,
  versionOf,
  type Column,
  type ListSource,
} from '../../../kit';
import { chosen, variantOf } from '../workshop/address';
import { RemarkDialog } from './remark-dialog';
import { t } from './texts';

/** The transactions of a vehicle, or of a component. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [importsAs]="isVehicle ? 'transactions' : undefined"
      [source]="list"
      [columns]="columns"
      [empty]="t.empty"
    >
      <rm-filter [label]="t.step" [param]="kind" [choices]="kinds" />
      <ng-template rmCell="remark" [of]="list" let-entry>
        <span class="prose">{{ entry.remark }}</span>
        @for (earlier of entry.earlierRemarks; track $index) {
          <p class="small muted">
            <del>{{ earlier.remark }}</del> ({{ earlier.replacedBy }},
            {{ earlier.replacedAt | instant: 'day' }})
          </p>
        }
      </ng-template>
      <ng-template rmCell="actions" [of]="list" let-entry>
        @if (mayAmend) {
          <button
            matIconButton
            [attr.aria-label]="t.amend"
            [matTooltip]="t.amend"
            (click)="amend(entry)"
          >
            <mat-icon>edit_note</mat-icon>
          </button>
        }
      </ng-template>
    </rm-list>
  `,
})
export class LogbookTab extends Screen {
  readonly id = input.required<string>();
  protected readonly isVehicle = variantOf(['vehicles', 'components']) === 'vehicles';
  protected readonly t = t;
  protected readonly mayAmend = this.session.can(
    this.isVehicle ? logbook.amendOfVehicle : logbook.amendOfComponent,
  );
  protected readonly kinds = choicesOf(LOG_KIND_NAMES);
  protected readonly kind = queryParam<LogKind | ''>('kind', '');
  protected readonly list: ListSource<LogEntry> = this.isVehicle
    ? listOf(logbook.listOfVehicle, () => ({ vehicleId: this.id(), kind: chosen(this.kind) }))
    : listOf(logbook.listOfComponent, () => ({ componentId: this.id(), kind: chosen(this.kind) }));
  protected readonly columns: Column<LogEntry>[] = [
    { label: t.day, sort: 'day', value: ({ day }) => formatDay(day) },
    { label: t.step, value: ({ kind }) => say(LOG_KIND_NAMES[kind]) },
    {
      label: t.subject,
      value: ({ subject, place }) => [subject, place].filter(Boolean).join(' · '),
    },
    { label: t.remark, cell: 'remark', value: ({ remark }) => remark },
    { label: t.by, minor: true, value: ({ actorName }) => actorName },
  ];

  protected amend(entry: LogEntry): void {
    const amend = (remark: string): Promise<LogEntry> =>
      this.isVehicle
        ? this.api.call(logbook.amendOfVehicle, {
            ...versionOf(entry),
            vehicleId: this.id(),
            remark,
          })
        : this.api.call(logbook.amendOfComponent, {
            ...versionOf(entry),
            componentId: this.id(),
            remark,
          });
    void this.dialogs.open(RemarkDialog, { remark: entry.remark, amend });
  }
}
