import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, TemplateRef, booleanAttribute } from '@angular/core';
import { computed, contentChild, inject, input, type Signal } from '@angular/core';
import { addToDay } from '@remise/contracts';
import { daysOf, type Period } from '@remise/contracts/operations/run-times';
import { KIT, Session, queryParam, texts } from '../../../../kit';
import { nameOfDay } from './day-names';

const t = texts({
  previous: { de: 'Vorheriger Monat', en: 'Previous month', fr: 'Mois précédent' },
  next: { de: 'Nächster Monat', en: 'Next month', fr: 'Mois suivant' },
  today: { de: 'Heute', en: 'Today', fr: 'Aujourd’hui' },
});

export interface Month {
  readonly period: Signal<Period>;
  /** The same, widened to whole weeks from Monday to Sunday. */
  readonly weeks: Signal<Period>;
  /** Null goes to the present month. */
  show(day: string | null): void;
}

const daysSinceMonday = (day: string): number => (new Date(day).getUTCDay() + 6) % 7;

/** The month in the address. */
export function monthParam(): Month {
  const present = inject(Session).today.slice(0, 7);
  const param = queryParam('month', present);
  const period = computed(() => {
    const from = `${/^[12]\d{3}-(0[1-9]|1[0-2])$/.test(param()) ? param() : present}-01`;
    return { from, to: addToDay(from, { months: 1, days: -1 }) };
  });
  const weeks = computed(() => {
    const { from, to } = period();
    return {
      from: addToDay(from, { days: -daysSinceMonday(from) }),
      to: addToDay(to, { days: 6 - daysSinceMonday(to) }),
    };
  });
  return { period, weeks, show: (day) => param.set(day?.slice(0, 7) ?? null) };
}

@Component({
  selector: 'rm-month-switch',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'row' },
  template: `
    <button matIconButton [attr.aria-label]="t.previous" (click)="turn(-1)">
      <mat-icon>chevron_left</mat-icon>
    </button>
    <h2 aria-live="polite">{{ name() }}</h2>
    <button matIconButton [attr.aria-label]="t.next" (click)="turn(1)">
      <mat-icon>chevron_right</mat-icon>
    </button>
    <button matButton (click)="month().show(null)">{{ t.today }}</button>
  `,
  styles: ':host { gap: 0 } h2 { min-width: 8.5em; text-align: center }',
})
export class MonthSwitch {
  readonly month = input.required<Month>();
  protected readonly t = t;
  protected readonly name = computed(() =>
    nameOfDay(this.month().period().from, { month: 'long', year: 'numeric' }),
  );

  protected turn(months: number): void {
    this.month().show(addToDay(this.month().period().from, { months }));
  }
}

/** A month's weeks. Its `ng-template` draws what a day holds. */
@Component({
  selector: 'rm-month-grid',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class.agenda]': 'agenda()' },
  template: `
    @for (day of days().slice(0, 7); track day.weekday) {
      <div class="head small muted" aria-hidden="true">{{ day.weekday }}</div>
    }
    @for (day of days(); track day.day) {
      <div class="day" [class.outside]="day.isOutside" [class.today]="day.day === today">
        <time class="small" [attr.datetime]="day.day"
          ><span class="weekday">{{ day.weekday }}&ngsp;</span
          ><span [class.number]="day.isOutside">{{ day.number }}</span>
          @if (day.isOutside) {
            <span class="weekday">{{ day.withMonth }}</span>
          }
        </time>
        <ng-container *ngTemplateOutlet="content(); context: { $implicit: day.day }" />
      </div>
    }
  `,
  styleUrl: './month-grid.scss',
})
export class MonthGrid {
  readonly month = input.required<Month>();
  /** At phone width, shows only the days that hold a link, one below the other. */
  readonly agenda = input(false, { transform: booleanAttribute });

  protected readonly content = contentChild.required(TemplateRef);
  protected readonly today = inject(Session).today;
  protected readonly days = computed(() => {
    const { from, to } = this.month().period();
    return daysOf(this.month().weeks()).map((day) => ({
      day,
      number: Number(day.slice(8)),
      weekday: nameOfDay(day, { weekday: 'short' }),
      isOutside: day < from || day > to,
      withMonth: nameOfDay(day, { day: 'numeric', month: 'long' }),
    }));
  });
}
