import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { addToDay, daysBetween, type OutputOf } from '@remise/contracts';
import { MAX_COPIES, runs, tabsLeftOut, type Run } from '@remise/contracts/operations/runs';
import { MatChipsModule } from '@angular/material/chips';
import { KIT, Screen, dialogData, filled, formOf, none, refusalAt, say } from '../../../../kit';
import { RUN_TABS } from '../../run-tabs';
import { WeekdayPipe } from '../times/day-names';
import { t } from './texts';

@Component({
  imports: [KIT, MatChipsModule, WeekdayPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="t.copy + ': ' + data.title"
      [action]="t.copy"
      [form]="form"
      [save]="save"
    >
      <p class="muted">{{ t.copyText }}</p>
      @if (leftOut.length > 0) {
        <p class="note warn">
          {{ t.leftOut | fill: { tabs: leftOutNames } }}
          {{ leftOut.includes('route') ? t.routeLeftOut : '' }}
        </p>
      }
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <rm-select [control]="form.controls.everyDays" [label]="t.repeat" [choices]="repeats" />
      @if (values().everyDays) {
        <rm-day required [control]="form.controls.until" [label]="t.to" />
        <mat-chip-listbox class="wide" multiple [attr.aria-label]="t.day">
          @for (day of series(); track day) {
            <mat-chip-option
              [selected]="!skipped().includes(day)"
              (selectionChange)="skip(day, !$event.selected)"
              >{{ day | weekday }}</mat-chip-option
            >
          }
        </mat-chip-listbox>
      }
      @if (session.can('runs.crew:create')) {
        <rm-check class="wide" [control]="form.controls.withPeople" [label]="t.withPeople" />
      }
    </rm-form-dialog>
  `,
})
export class CopyDialog extends Screen {
  readonly data = dialogData<Run>();
  protected readonly t = t;
  protected readonly leftOut = tabsLeftOut((permission) => this.session.can(permission));
  protected readonly leftOutNames = RUN_TABS.filter(({ path }) => this.leftOut.includes(path))
    .map(({ title }) => say(title))
    .join(', ');
  protected readonly repeats = [
    { id: 0, name: t.once },
    { id: 1, name: t.daily },
    { id: 7, name: t.weekly },
    ...[2, 3, 4].map((count) => ({ id: count * 7, name: filled(t.everyWeeks, { count }) })),
  ];
  protected readonly form = formOf({
    day: addToDay(this.data.day, { days: 7 }),
    everyDays: 0,
    until: none<string>(),
    withPeople: false,
  });
  protected readonly values = toSignal(this.form.valueChanges, { initialValue: this.form.value });
  protected readonly skipped = signal<string[]>([]);
  protected readonly series = computed(() => {
    const { day, everyDays, until } = this.values();
    if (!day) return [];
    if (!everyDays || !until) return [day];
    // One more than allowed, so that a series that is too long is refused rather than cut short.
    const length = Math.min(Math.floor(daysBetween(day, until) / everyDays), MAX_COPIES) + 1;
    return Array.from({ length: Math.max(0, length) }, (_, index) =>
      addToDay(day, { days: index * everyDays }),
    );
  });

  protected skip(day: string, isSkipped: boolean): void {
    this.skipped.update((days) =>
      isSkipped ? [...days, day] : days.filter((other) => other !== day),
    );
  }

  readonly save = (): Promise<OutputOf<typeof runs.copy>> => {
    const { withPeople, everyDays, day: first, until } = this.form.getRawValue();
    if (everyDays && until && until < first) throw refusalAt('until', t.untilTooEarly);
    const days = this.series().filter((day) => !everyDays || !this.skipped().includes(day));
    return this.api.call(runs.copy, { id: this.data.id, days, withPeople });
  };
}
