import { ChangeDetectionStrategy, Component, computed, effect, input, signal } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { LIMITS, Problem } from '@remise/contracts';
import { stopsOfTrips } from '@remise/contracts/operations/line-trips';
import { MAX_TRIPS, lines, type Trips } from '@remise/contracts/operations/lines';
import { trainLabel } from '@remise/contracts/operations/trains';
import { KIT, LANGUAGE, load, none, type FormOf } from '../../../../kit';
import { RunTimeField } from '../../planning/times/time-fields';
import { t } from './texts';

export const BLANK_TRIPS = {
  lineId: '',
  fromPlaceId: none<string>(),
  toPlaceId: none<string>(),
  departure: '',
  trips: 1,
  everyMinutes: none<number>(),
  turnMinutes: 15,
  firstNumber: 1,
  oneWay: false,
};

/** Trips on a line, with the trains that they make. The fields join their parent's grid. */
@Component({
  selector: 'rm-trip-fields',
  imports: [KIT, RunTimeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = controls();
    @if (stored.value()?.total === 0) {
      <p class="note warn">{{ t.noLines }}</p>
    }
    <rm-select required [control]="c.lineId" [label]="t.line" [choices]="stored.value()?.items" />
    <div class="pair">
      <rm-select clearable [control]="c.fromPlaceId" [label]="t.fromPlace" [choices]="places()" />
      <rm-select clearable [control]="c.toPlaceId" [label]="t.toPlace" [choices]="places()" />
    </div>
    <rm-run-time required [control]="c.departure" [label]="t.firstDeparture" />
    <rm-number required [control]="c.trips" [label]="t.trips" />
    <rm-hours [control]="c.everyMinutes" [label]="t.every" />
    <rm-number required unit="min" [control]="c.turnMinutes" [label]="t.turn" />
    <rm-number required [control]="c.firstNumber" [label]="t.firstNumber" />
    <rm-check [control]="c.oneWay" [label]="t.oneWay" />
    @if (trains().length > 0) {
      <p class="row" aria-live="polite">
        @for (train of trains(); track $index) {
          <span class="badge info">{{ train }}</span>
        }
      </p>
    }
  `,
  styles:
    ':host { display: contents } p { grid-column: 1 / -1 } .pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px }',
})
export class TripFields {
  readonly controls = input.required<FormOf<typeof BLANK_TRIPS>['controls']>();

  protected readonly t = t;
  protected readonly stored = load(lines.list, () => ({ limit: LIMITS.pageRows }));
  private readonly values = signal<Trips>(BLANK_TRIPS);
  private readonly line = computed(() =>
    this.stored.value()?.items.find(({ id }) => id === this.values().lineId),
  );
  protected readonly places = computed(() =>
    this.line()?.stops.map(({ placeId, name }) => ({ id: placeId, name })),
  );

  /** Nothing while the input makes no timetable; saving then says why. */
  protected readonly trains = computed(() => {
    const [line, values] = [this.line(), this.values()];
    if (!line || !values.departure || !(values.trips >= 1 && values.trips <= MAX_TRIPS)) return [];
    try {
      return stopsOfTrips(line, values).flatMap((stop) =>
        stop.trainNumber
          ? trainLabel({ number: stop.trainNumber, stops: [{ ...stop, id: '' }] }, LANGUAGE)
          : [],
      );
    } catch (error) {
      if (error instanceof Problem) return [];
      throw error;
    }
  });

  constructor() {
    effect((onCleanup) => {
      const form = this.controls().lineId.parent as AbstractControl<Trips>;
      const changes = form.valueChanges.subscribe((values) => this.values.set(values));
      onCleanup(() => changes.unsubscribe());
    });
    effect(() => {
      const [only, ...others] = this.stored.value()?.items ?? [];
      if (only && others.length === 0) this.controls().lineId.setValue(only.id);
    });
  }
}
