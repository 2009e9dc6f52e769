import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { LIMITS, addToDay } from '@remise/contracts';
import { dayPatterns } from '@remise/contracts/operations/day-patterns';
import { operatingDays } from '@remise/contracts/operations/operating-days';
import { KIT, Screen, load, queryParam } from '../../../../kit';
import { nameOfDay } from '../../planning/times/day-names';
import { ChangeDialog } from '../changes/change-dialog';
import { penAt } from '../pens';
import { PlacePatternDialog } from './place-dialog';
import { RuleDialog } from './rule-dialog';
import { monthsOf } from './season-months';
import { t } from './texts';

/** A year's days. A click opens a day, or chooses it for a pattern or a change. */
@Component({
  selector: 'rm-season-calendar',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './season-calendar.html',
  styleUrls: ['./season-calendar.scss', '../pens.scss'],
})
export class SeasonCalendar extends Screen {
  protected readonly t = t;
  protected readonly today = this.session.today;
  /** The year 2024 began on a Monday. */
  protected readonly weekdays = Array.from({ length: 7 }, (_, index) =>
    nameOfDay(`2024-01-0${index + 1}`, { weekday: 'narrow' }),
  );
  private readonly from = queryParam('from', this.today.slice(0, 7));
  private readonly first = computed(
    () =>
      `${/^[12]\d{3}-(0[1-9]|1[0-2])$/.test(this.from()) ? this.from() : this.today.slice(0, 7)}-01`,
  );
  protected readonly planned = load(operatingDays.list, () => ({
    from: this.first(),
    to: addToDay(this.first(), { years: 1, days: -1 }),
  }));
  protected readonly patterns = load(dayPatterns.list, () => ({ limit: LIMITS.pageRows }));
  private readonly runs = computed(() =>
    (this.planned.value()?.items ?? []).flatMap(({ day, runs }) =>
      runs.map((run) => ({ ...run, day })),
    ),
  );

  /** The patterns that this year uses, in the order of their first days. */
  protected readonly legend = computed(() =>
    [
      ...new Map(
        this.runs().flatMap(({ patternId, patternName }) =>
          patternId ? [[patternId, patternName] as const] : [],
        ),
      ),
    ].map(([id, name], index) => ({
      id,
      name,
      pen: penAt(index),
      days: [
        ...new Set(this.runs().flatMap(({ patternId, day }) => (patternId === id ? day : []))),
      ],
    })),
  );
  protected readonly months = computed(() =>
    monthsOf(
      this.first(),
      this.planned.value()?.items ?? [],
      (wanted) => this.legend().find(({ id }) => id === wanted)?.pen ?? '',
    ),
  );

  /** Undefined while a click opens the day. */
  protected readonly chosen = signal<readonly string[] | undefined>(undefined);
  protected readonly changeable = computed(() =>
    this.runs().filter(
      ({ day, status }) =>
        this.chosen()?.includes(day) && (status === 'draft' || status === 'confirmed'),
    ),
  );

  protected turn(months: number): void {
    this.from.set(addToDay(this.first(), { months }).slice(0, 7));
  }

  protected toggle(day: string): void {
    this.chosen.update((days = []) =>
      days.includes(day) ? days.filter((other) => other !== day) : [...days, day],
    );
  }

  protected add(days: readonly string[]): void {
    this.chosen.update((chosen = []) => [...new Set([...chosen, ...days])]);
  }

  protected async chooseByRule(): Promise<void> {
    this.add(
      (await this.dialogs.open(RuleDialog, {
        from: this.first() > this.today ? this.first() : this.today,
      })) ?? [],
    );
  }

  protected async place(days: readonly string[]): Promise<void> {
    const patterns = this.patterns.value()?.items ?? [];
    if (await this.dialogs.open(PlacePatternDialog, { days: [...days], patterns }, 720))
      this.chosen.set(undefined);
  }

  /** The days stay chosen, since one change is often followed by another. */
  protected change(): void {
    void this.dialogs.open(ChangeDialog, { runs: this.changeable() }, 720);
  }
}
