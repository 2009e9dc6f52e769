import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import {
  CORRECTABLE_LOG_KINDS,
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
} from '../../../../kit';
import { CORRECTIONS, marked } from '../../corrections';
import { chosen, variantOf } from '../workshop/address';
import { RedateDialog } from './redate-dialog';
import { RemarkDialog } from './remark-dialog';
import { t } from './texts';

/** The transactions of a vehicle, or of a component. */
@Component({
  imports: [KIT, CORRECTIONS],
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
        <div>
          <span class="prose">{{ entry.remark }}</span>
          @for (earlier of entry.earlierRemarks; track $index) {
            <p class="small muted">
              <del>{{ earlier.remark }}</del> ({{ earlier.replacedBy }},
              {{ earlier.replacedAt | instant: 'day' }})
            </p>
          }
          <rm-correction-notes [of]="entry" />
        </div>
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
          @if (correctable.includes(entry.kind)) {
            <rm-entry-buttons
              [of]="entry"
              [name]="nameOf(entry)"
              [effect]="entry.kind === 'event' ? t.eventGoes : t.moveGoes"
              [correct]="redate"
              [voidBy]="voidBy"
            />
          }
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
    ? listOf(logbook.listOfVehicle, () => ({
        vehicleId: this.id(),
        kind: chosen(this.kind),
        withVoided: true,
      }))
    : listOf(logbook.listOfComponent, () => ({
        componentId: this.id(),
        kind: chosen(this.kind),
        withVoided: true,
      }));
  protected readonly columns: Column<LogEntry>[] = [
    { label: t.day, sort: 'day', value: ({ day }) => formatDay(day) },
    { label: t.step, value: (entry) => marked(entry, say(LOG_KIND_NAMES[entry.kind])) },
    {
      label: t.subject,
      value: ({ subject, place }) => [subject, place].filter(Boolean).join(' · '),
    },
    {
      label: t.remark,
      cell: 'remark',
      value: ({ remark, corrections }) => remark || corrections.at(-1)?.reason,
    },
    { label: t.by, minor: true, value: ({ actorName }) => actorName },
  ];

  protected readonly correctable = CORRECTABLE_LOG_KINDS;
  protected readonly nameOf = ({ kind, subject }: LogEntry): string =>
    `${say(LOG_KIND_NAMES[kind])}, ${subject}`;

  protected readonly redate = (entry: LogEntry): unknown =>
    this.dialogs.open(RedateDialog, {
      entry,
      name: this.nameOf(entry),
      send: (values) =>
        this.isVehicle
          ? this.api.call(logbook.correctOfVehicle, {
              ...versionOf(entry),
              vehicleId: this.id(),
              ...values,
            })
          : this.api.call(logbook.correctOfComponent, {
              ...versionOf(entry),
              componentId: this.id(),
              ...values,
            }),
    });

  protected readonly voidBy = (entry: LogEntry, reason: string): Promise<LogEntry> =>
    this.isVehicle
      ? this.api.call(logbook.voidOfVehicle, { ...versionOf(entry), vehicleId: this.id(), reason })
      : this.api.call(logbook.voidOfComponent, {
          ...versionOf(entry),
          componentId: this.id(),
          reason,
        });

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
