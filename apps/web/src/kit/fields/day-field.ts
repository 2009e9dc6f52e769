import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MAT_DATE_LOCALE, provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerIntl, MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { formatDay } from '@remise/contracts';
import { LANGUAGE } from '../core/preferences';
import { texts } from '../core/texts';
import { FIELD_LOOK, FIELD_STYLES, Field, Unreadable } from './field';
import { parseDay } from './parse';

const t = texts({
  day: {
    de: 'Bitte ein Datum wie 31.01.2027 eingeben.',
    en: 'Enter a date such as 31.01.2027.',
    fr: 'Saisissez une date comme 31.01.2027.',
  },
});

const CALENDAR = texts({
  openCalendarLabel: { de: 'Kalender öffnen', en: 'Open the calendar', fr: 'Ouvrir le calendrier' },
  closeCalendarLabel: {
    de: 'Kalender schliessen',
    en: 'Close the calendar',
    fr: 'Fermer le calendrier',
  },
  prevMonthLabel: { de: 'Voriger Monat', en: 'Previous month', fr: 'Mois précédent' },
  nextMonthLabel: { de: 'Nächster Monat', en: 'Next month', fr: 'Mois suivant' },
  switchToMultiYearViewLabel: { de: 'Jahr wählen', en: 'Choose the year', fr: 'Choisir l’année' },
});

/** `YYYY-MM-DD`, or null while empty. It is typed as text; the calendar only helps. */
@Component({
  selector: 'rm-day',
  imports: [MatInputModule, MatDatepickerModule, ReactiveFormsModule],
  providers: [
    FIELD_LOOK,
    provideNativeDateAdapter(),
    { provide: MAT_DATE_LOCALE, useValue: `${LANGUAGE}-CH` },
    {
      provide: MatDatepickerIntl,
      useFactory: () => Object.assign(new MatDatepickerIntl(), CALENDAR),
    },
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <input
        matInput
        autocomplete="off"
        [formControl]="inner"
        [required]="required()"
        [errorStateMatcher]="matcher"
        (blur)="tidy()"
      />
      <input
        hidden
        [matDatepicker]="calendar"
        [value]="date()"
        [disabled]="inner.disabled"
        (dateChange)="pick($event.value)"
      />
      <mat-datepicker-toggle matIconSuffix [for]="calendar" [tabIndex]="-1" />
      <mat-datepicker #calendar />
      @if (hint()) {
        <mat-hint>{{ hint() }}</mat-hint>
      }
      <mat-error>{{ error() }}</mat-error>
    </mat-form-field>
  `,
  styles: FIELD_STYLES,
})
export class DayField extends Field<string | null, string> {
  /** Noon on the reader's clock, which the calendar shows as the same day in any time zone. */
  protected date(): string | null {
    const day = this.control().value;
    return day ? `${day}T12:00:00` : null;
  }

  protected pick(date: Date | null): void {
    if (date) this.inner.setValue(`${date.getDate()}.${date.getMonth() + 1}.${date.getFullYear()}`);
    this.tidy();
  }

  protected override show(day: string | null): string {
    return day ? formatDay(day) : '';
  }

  protected override read(text: string | null): string | null | Unreadable {
    return text?.trim() ? (parseDay(text) ?? new Unreadable(t.day)) : null;
  }
}
