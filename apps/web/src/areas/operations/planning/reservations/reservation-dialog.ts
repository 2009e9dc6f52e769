import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TRAVEL_CLASS_NAMES, reservations } from '@remise/contracts/operations/reservations';
import type {
  Occupancy,
  Reservation,
  TravelClass,
} from '@remise/contracts/operations/reservations';
import { KIT, Screen, choicesOf, dialogData, formOf } from '../../../../kit';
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
      @if (stops.length > 0) {
        <rm-select [control]="c.fromStopId" [label]="t.getOn" [choices]="entries" />
        <rm-select [control]="c.toStopId" [label]="t.getOff" [choices]="exits" />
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
  /** Numbered, since a round trip calls at a place twice. */
  protected readonly stops = (this.data.occupancy?.stops ?? [])
    .map(({ id, name }, index) => ({ id, name: `${index + 1}. ${name}` }))
    .slice(1, -1);
  protected readonly entries = [{ id: '', name: t.start }, ...this.stops];
  protected readonly exits = [...this.stops, { id: '', name: t.end }];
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

  /** A stop that has since become an end of the route is offered as that end. */
  private choiceOf(stopId: string | null | undefined): string {
    const stops = this.data.occupancy?.stops ?? [];
    return stopId && stopId !== stops[0]?.id && stopId !== stops.at(-1)?.id ? stopId : '';
  }

  readonly save = (): Promise<Reservation> => {
    const { runId, reservation } = this.data;
    const { fromStopId, toStopId, ...rest } = this.form.getRawValue();
    const values = { ...rest, runId, fromStopId: fromStopId || null, toStopId: toStopId || null };
    return this.api.save(reservations, reservation, values);
  };
}
