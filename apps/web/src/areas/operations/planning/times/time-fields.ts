import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { MatTooltip } from '@angular/material/tooltip';
import { joinRunTime, splitRunTime } from '@remise/contracts/operations/run-times';
import { texts } from '../../../../kit';
import { FIELD_LOOK, FIELD_STYLES, Field, Unreadable } from '../../../../kit/fields/field';
import { parseTime } from '../../../../kit/fields/parse';

const t = texts({
  nextDay: { de: 'Nach Mitternacht (+1)', en: 'After midnight (+1)', fr: 'Après minuit (+1)' },
  time: {
    de: 'Eine Uhrzeit wie 09:30; am Folgetag 01:30+1, am Vortag 18:00-1.',
    en: 'A time such as 09:30; 01:30+1 on the next day, 18:00-1 the day before.',
    fr: 'Une heure comme 09:30 ; 01:30+1 le lendemain, 18:00-1 la veille.',
  },
});

/** A time counted from the run's day, or null while empty. */
@Component({
  selector: 'rm-run-time',
  imports: [MatInputModule, MatIcon, MatIconButton, MatTooltip, ReactiveFormsModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <input
        matInput
        autocomplete="off"
        inputmode="decimal"
        [formControl]="inner"
        [required]="required()"
        [errorStateMatcher]="matcher"
        (blur)="tidy()"
      />
      <button
        matIconButton
        matIconSuffix
        type="button"
        tabindex="-1"
        [matTooltip]="t.nextDay"
        [attr.aria-label]="t.nextDay"
        (click)="toggleDay()"
      >
        <mat-icon>bedtime</mat-icon>
      </button>
      @if (hint()) {
        <mat-hint>{{ hint() }}</mat-hint>
      }
      <mat-error>{{ error() }}</mat-error>
    </mat-form-field>
  `,
  styles: [FIELD_STYLES, 'button { color: var(--mat-sys-outline) }'],
})
export class RunTimeField extends Field<string | null, string> {
  protected readonly t = t;

  protected toggleDay(): void {
    const { clock, days } = splitRunTime(this.control().value ?? '');
    if (clock) this.inner.setValue(joinRunTime(clock, days === 0 ? 1 : 0));
  }

  protected override read(text: string | null): string | null | Unreadable {
    if (!text?.trim()) return null;
    const [, typed = '', days = ''] = /^(.*?)(-1|\+[1-9])?$/.exec(text.trim()) ?? [];
    const clock = parseTime(typed);
    return clock ? clock + days : new Unreadable(t.time);
  }
}
