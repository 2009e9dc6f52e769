import { computed, ChangeDetectionStrategy, Component } from '@angular/core';
import { dayOf, formatDay } from '@remise/contracts';
import {
  TRAVEL_CLASS_NAMES,
  reservations,
  type Reservation,
} from '@remise/contracts/operations/reservations';
import { trainLabel } from '@remise/contracts/operations/trains';
import {
  LANGUAGE,
  KIT,
  filled,
  listOf,
  load,
  queryParam,
  say,
  versionOf,
  type Column,
} from '../../../../kit';
import { RunTab } from '../runs/run-tab';
import { OccupancyCard } from './occupancy-card';
import { ReservationDialog } from './reservation-dialog';
import { t } from './texts';

const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');

@Component({
  imports: [KIT, OccupancyCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <rm-loading [of]="occupancy" />
    @if (occupancy.value(); as occupancy) {
      <rm-occupancy [occupancy]="occupancy" />
    }
    <div class="row">
      @if (may(reservations.create)) {
        <button matButton="tonal" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.newReservation }}
        </button>
      }
      <button
        matButton
        (click)="
          feedback.download(reservations.passengerList, {
            runId: id(),
            trainId: train() || undefined,
          })
        "
      >
        <mat-icon>print</mat-icon>{{ t.list }}
      </button>
    </div>
    <rm-list
      [source]="list"
      [columns]="columns"
      [empty]="t.empty"
      [lifecycle]="isOpen() ? reservations : undefined"
      [open]="may(reservations.update) ? edit : undefined"
    >
      <rm-filter [label]="t.status" [param]="state" [choices]="states" />
      @if (trains().length > 1) {
        <rm-filter [label]="t.train" [param]="train" [choices]="trains()" />
      }
      <ng-template rmCell="state" [of]="list" let-row>
        <span class="badge" [class]="row.waiting ? 'warn' : 'good'">{{ stateOf(row) }}</span>
        @if (row.untold) {
          &ngsp;<span class="badge warn">{{ t.untold }}</span>
        }
        @if (may(reservations.update) && occupancy.value()?.promotable?.includes(row.id)) {
          <button matButton (click)="promote(row)">{{ t.promote }}</button>
        }
      </ng-template>
      <ng-template rmCell="actions" [of]="list" let-row>
        @if (row.email && row.active && may(reservations.mail)) {
          <button
            matIconButton
            [attr.aria-label]="t.mail"
            [matTooltip]="
              row.mailedAt ? (t.mailedAt | fill: { time: row.mailedAt | instant }) : t.mail
            "
            (click)="mail(row)"
          >
            <mat-icon>{{ row.mailedAt ? 'mark_email_read' : 'mail' }}</mat-icon>
          </button>
        }
      </ng-template>
    </rm-list>
  `,
})
export class ReservationsTab extends RunTab {
  protected readonly t = t;
  protected readonly reservations = reservations;
  protected readonly state = queryParam('state', '');
  protected readonly states = [
    { id: 'booked', name: t.booked },
    { id: 'waiting', name: t.waiting },
  ];
  protected readonly occupancy = load(reservations.occupancy, () => ({ runId: this.id() }));
  protected readonly train = queryParam('train', '');
  protected readonly trains = computed(
    () =>
      this.occupancy
        .value()
        ?.trains.map((train) => ({ id: train.id, name: trainLabel(train, LANGUAGE) })) ?? [],
  );
  protected readonly list = listOf(reservations.list, () => ({
    trainId: this.train() || undefined,
    runId: this.id(),
    waiting: this.state() ? this.state() === 'waiting' : undefined,
  }));
  protected readonly columns: Column<Reservation>[] = [
    {
      label: t.name,
      sort: 'name',
      value: (row) => [row.name, row.groupName].filter(Boolean).join(', '),
    },
    { label: t.seats, sort: 'seats', numeric: true, value: (row) => row.seats },
    {
      label: t.travelClass,
      sort: 'travelClass',
      value: (row) => unbroken(say(TRAVEL_CLASS_NAMES[row.travelClass])),
    },
    { label: t.journey, value: (row) => row.journey || this.journeyOf(row) },
    { label: t.catering, minor: true, value: (row) => row.catering },
    {
      label: t.since,
      sort: 'createdAt',
      minor: true,
      value: (row) => formatDay(dayOf(row.createdAt, this.session.club.timeZone)),
    },
    {
      label: t.status,
      sort: 'waiting',
      cell: 'state',
      value: (row) => this.stateOf(row),
    },
  ];

  protected readonly edit = (reservation?: Reservation): Promise<unknown> =>
    this.dialogs.open(ReservationDialog, {
      runId: this.id(),
      occupancy: this.occupancy.value(),
      reservation,
    });

  protected stateOf({ waiting, waitingPosition: position }: Reservation): string {
    if (!waiting) return t.booked;
    return position ? filled(t.queued, { position }) : t.waiting;
  }

  protected promote(row: Reservation): void {
    const input = { ...versionOf(row), runId: row.runId, waiting: false };
    void this.feedback.run(this.api.call(reservations.update, input), t.saved);
  }

  protected mail({ runId, id }: Reservation): void {
    void this.feedback.run(this.api.call(reservations.mail, { runId, id }), t.mailed);
  }

  private journeyOf({ fromStopId, toStopId }: Reservation): string {
    if (!fromStopId && !toStopId) return unbroken(t.wholeWay);
    const stops = this.occupancy.value()?.stops ?? [];
    const from = stops.find(({ id }) => id === fromStopId) ?? stops[0];
    const to = stops.find(({ id }) => id === toStopId) ?? stops.at(-1);
    return `${from?.name ?? ''} – ${to?.name ?? ''}`;
  }
}
