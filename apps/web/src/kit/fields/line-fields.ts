import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  input,
  numberAttribute,
} from '@angular/core';
import { ReactiveFormsModule, type ValidationErrors } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { formatNumber, limitText, parseNumber, type NumberLimit } from '@remise/contracts';
import { filled, say, texts } from '../core/texts';
import { FIELD_LOOK, FIELD_STYLES, Field, Unreadable } from './field';
import { parseTime } from './parse';

const t = texts({
  number: { de: 'Bitte eine Zahl eingeben.', en: 'Enter a number.', fr: 'Saisissez un nombre.' },
  decimals: {
    de: 'Höchstens {count} Nachkommastellen.',
    en: 'At most {count} decimal places.',
    fr: 'Au plus {count} décimales.',
  },
  time: {
    de: 'Bitte eine Uhrzeit wie 09:30 eingeben.',
    en: 'Enter a time such as 09:30.',
    fr: 'Saisissez une heure comme 09:30.',
  },
});

@Directive()
abstract class LineField<Value> extends Field<Value, string> {
  readonly type = input<'text' | 'email' | 'tel' | 'url' | 'search'>('text');
  readonly autocomplete = input('off');
  readonly unit = input('');
  protected readonly keyboard: string | null = null;
}

@Component({
  selector: 'rm-text',
  imports: [MatInputModule, ReactiveFormsModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './line-field.html',
  styles: FIELD_STYLES,
})
export class TextField extends LineField<string> {}

/** With `scale="3" unit="t"`, a person types tonnes and the control holds whole kilograms. */
@Component({
  selector: 'rm-number',
  imports: [MatInputModule, ReactiveFormsModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './line-field.html',
  styles: FIELD_STYLES,
})
export class NumberField extends LineField<number | null> {
  readonly scale = input(0, { transform: numberAttribute });
  protected override readonly keyboard = 'decimal';

  protected override show(value: number | null): string {
    // Without separators, so that a year reads as one.
    return value === null ? '' : formatNumber(value, this.scale()).replaceAll("'", '');
  }

  protected override messageOf(errors: ValidationErrors): string {
    const limit = errors['limit'] as NumberLimit | undefined;
    return limit && this.scale() > 0
      ? say(limitText(limit, this.scale(), this.unit()))
      : super.messageOf(errors);
  }

  protected override read(text: string | null): number | null | Unreadable {
    if (!text?.trim()) return null;
    const value = parseNumber(text, this.scale());
    if (value === undefined) return new Unreadable(t.number);
    const isTooFine = this.scale() > 0 && !Number.isInteger(value);
    return isTooFine ? new Unreadable(filled(t.decimals, { count: this.scale() })) : value;
  }
}

/** `HH:mm`, or null while empty. */
@Component({
  selector: 'rm-time',
  imports: [MatInputModule, ReactiveFormsModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './line-field.html',
  styles: FIELD_STYLES,
})
export class TimeField extends LineField<string | null> {
  protected override readonly keyboard = 'decimal';

  protected override read(text: string | null): string | null | Unreadable {
    return text?.trim() ? (parseTime(text) ?? new Unreadable(t.time)) : null;
  }
}
