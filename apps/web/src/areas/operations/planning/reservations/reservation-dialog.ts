import { computed, ChangeDetectionStrategy, Component } from '@angular/core';
import { TRAVEL_CLASS_NAMES, reservations } from '@remise/contracts/operations/reservations';
import type {
  Occupancy,
  Reservation,
  TravelClass,
} from '@remise/contracts/operations/reservations';
import { toSignal } from '@angular/core/rxjs-interop';
import { callName, trainLabel, trainName } from '@remise/contracts/operations/trains';
import {
  LANGUAGE,
  filled,
  type Choice,
  KIT,
  Screen,
  choicesOf,
  dialogData,
  formOf,
} from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = form.controls;
    <rm-form-dialog
      [heading]="data.reservation?.name ?? t.newReservation"
      [form]="form"
      [save]="save"
    >
      <rm-text required [control]="c.name" [label]="t.name" />
      <rm-text [control]="c.groupName" [label]="t.group" />
      <rm-text type="email" [control]="c.email" [label]="t.email" />
      <rm-text type="tel" [control]="c.phone" [label]="t.phone" />
      <rm-number required [control]="c.seats" [label]="t.seats" />
      <rm-select [control]="c.travelClass" [label]="t.travelClass" [choices]="classes" />
      @if (trains.length > 1) {
        <rm-select class="wide" [control]="c.trainId" [label]="t.train" [choices]="trainChoices" />
      }
      @if (stops.length > 2 && trains.length > 0) {
        <rm-select [control]="c.fromStopId" [label]="t.getOn" [choices]="entries()" />
        <rm-select [control]="c.toStopId" [label]="t.getOff" [choices]="exits()" />
      }
      <rm-prose [control]="c.catering" [label]="t.catering" />
      <rm-prose [control]="c.note" [label]="t.remark" />
      <rm-check class="wide" [control]="c.waiting" [label]="t.onWaitingList" />
    </rm-form-dialog>
  `,
})
export class ReservationDialog extends Screen {
  readonly data = dialogData<{ runId: string; occupancy?: Occupancy; reservation?: Reservation }>();
  protected readonly t = t;
  protected readonly classes = choicesOf(TRAVEL_CLASS_NAMES);
  protected readonly stops = this.data.occupancy?.stops ?? [];
  protected readonly trains = this.data.occupancy?.trains ?? [];
  protected readonly trainChoices = this.trains.map((train): Choice<string> => {
    const values = {
      train: trainLabel(train, LANGUAGE),
      free: Math.max(0, train.seats - train.booked),
    };
    const name = train.cancelled
      ? `${values.train} · ${t.trainCancelled}`
      : filled(t.withSeats, values);
    return { id: train.id, name, disabled: train.cancelled };
  });
  private readonly firstTrain = this.data.reservation
    ? (this.trains.findLast(({ stops }) =>
        stops.some(({ id }) => id === this.data.reservation?.fromStopId),
      ) ?? this.trains[0])
    : this.trains.find(({ cancelled }) => !cancelled);

  private readonly seats = this.data.occupancy?.sections[0]?.classes ?? [];
  protected readonly form = formOf(
    {
      name: '',
      groupName: '',
      email: '',
      phone: '',
      seats: 1,
      travelClass:
        (this.seats.find(({ seats, booked }) => booked < seats) ?? this.seats[0])?.travelClass ??
        ('second' as TravelClass),
      trainId: this.firstTrain?.id ?? '',
      fromStopId: '',
      toStopId: '',
      catering: '',
      note: '',
      waiting: false,
    },
    {
      ...this.data.reservation,
      fromStopId: this.choiceOf(this.data.reservation?.fromStopId),
      toStopId: this.choiceOf(this.data.reservation?.toStopId),
    },
  );

  private readonly trainId = toSignal(this.form.controls.trainId.valueChanges, {
    initialValue: this.form.controls.trainId.value,
  });
  /** The chosen train, and those after it. */
  private readonly onwards = computed(() =>
    this.trains.slice(this.trains.findIndex(({ id }) => id === this.trainId())),
  );
  protected readonly entries = computed(() =>
    (this.onwards()[0]?.stops ?? [])
      .slice(0, -1)
      .map((stop) => ({ id: this.choiceOf(stop.id), name: callName(stop, 'departure', LANGUAGE) })),
  );
  /** Getting off a later train books all trains up to it, as for a return. */
  protected readonly exits = computed(() =>
    this.onwards().flatMap(({ number, stops }, index) =>
      stops.slice(1).map((stop) => ({
        id: this.choiceOf(stop.id),
        name: [index > 0 && trainName(number, LANGUAGE), callName(stop, 'arrival', LANGUAGE)]
          .filter(Boolean)
          .join(', '),
      })),
    ),
  );

  constructor() {
    super();
    if (!this.data.reservation) this.rideWhole(this.trainId());
    this.form.controls.trainId.valueChanges.subscribe((id) => this.rideWhole(id));
  }

  private rideWhole(trainId: string): void {
    const { stops = [] } = this.trains.find(({ id }) => id === trainId) ?? {};
    const { fromStopId, toStopId } = this.form.controls;
    fromStopId.setValue(this.choiceOf(stops[0]?.id));
    toStopId.setValue(this.choiceOf(stops.at(-1)?.id));
  }

  /** A stop that has since become an end of the route is offered as that end. */
  private choiceOf(stopId: string | null | undefined): string {
    const stops = this.data.occupancy?.stops ?? [];
    return stopId && stopId !== stops[0]?.id && stopId !== stops.at(-1)?.id ? stopId : '';
  }

  readonly save = (): Promise<Reservation> => {
    const { runId, reservation } = this.data;
    const { trainId, fromStopId, toStopId, ...rest } = this.form.getRawValue();
    const values = { ...rest, runId, fromStopId: fromStopId || null, toStopId: toStopId || null };
    return this.api.save(reservations, reservation, values);
  };
}
