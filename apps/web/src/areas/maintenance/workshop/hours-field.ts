import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { parseNumber } from '@remise/contracts';
import { texts } from '../../../kit';
import { FIELD_LOOK, FIELD_STYLES, Unreadable } from '../../../kit/fields/field';
import { NumberField } from '../../../kit/fields/line-fields';

const t = texts({
  hours: {
    de: 'Bitte Stunden wie 2.5 oder 2:30 eingeben.',
    en: 'Enter hours such as 2.5 or 2:30.',
    fr: 'Saisissez des heures comme 2.5 ou 2:30.',
  },
});

/** A person types hours, as 2.5 or 2:30, and the control holds whole minutes. */
@Component({
  selector: 'rm-hours',
  imports: [MatInputModule, ReactiveFormsModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: '../../../kit/fields/line-field.html',
  styles: FIELD_STYLES,
})
export class HoursField extends NumberField {
  protected override show(minutes: number | null): string {
    if (!minutes) return '';
    return minutes % 15 === 0
      ? String(minutes / 60)
      : `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  }

  protected override read(text: string | null): number | null | Unreadable {
    if (!text?.trim()) return null;
    const [, whole, minutes] = /^\s*(\d+):([0-5]\d)\s*$/.exec(text) ?? [];
    if (whole) return Number(whole) * 60 + Number(minutes);
    const hours = parseNumber(text);
    return hours === undefined ? new Unreadable(t.hours) : Math.round(hours * 60);
  }
}
