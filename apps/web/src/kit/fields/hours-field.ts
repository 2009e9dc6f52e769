import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { formatMinutes, parseNumber } from '@remise/contracts';
import { texts } from '../core/texts';
import { FIELD_LOOK, FIELD_STYLES, Unreadable } from './field';
import { NumberField } from './line-fields';

const t = texts({
  hours: {
    de: 'Bitte Stunden wie 2:30 oder 2.5 eingeben.',
    en: 'Enter hours such as 2:30 or 2.5.',
    fr: 'Saisissez des heures comme 2:30 ou 2.5.',
  },
});

/** A person types hours, as 2:30 or 2.5, and the control holds whole minutes, or null while empty. */
@Component({
  selector: 'rm-hours',
  imports: [MatInputModule, ReactiveFormsModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './line-field.html',
  styles: FIELD_STYLES,
})
export class HoursField extends NumberField {
  override readonly unit = input('h');

  protected override show(minutes: number | null): string {
    return minutes === null ? '' : formatMinutes(minutes);
  }

  protected override read(text: string | null): number | null | Unreadable {
    if (!text?.trim()) return null;
    const [, whole, minutes] = /^(\d+):([0-5]\d)$/.exec(text.trim()) ?? [];
    if (whole) return Number(whole) * 60 + Number(minutes);
    const hours = parseNumber(text);
    return hours === undefined ? new Unreadable(t.hours) : Math.round(hours * 60);
  }
}
