import { Pipe, inject, type PipeTransform } from '@angular/core';
import {
  DEFAULT_TIME_ZONE,
  formatDay,
  formatInstant,
  formatNumber,
  timeOf,
  type Text,
  type TextValues,
} from '@remise/contracts';
import { Session } from './session';
import { filled, say } from './texts';

type Maybe<T> = T | null | undefined;

@Pipe({ name: 'day' })
export class DayPipe implements PipeTransform {
  transform(day: Maybe<string>): string {
    return day ? formatDay(day) : '';
  }
}

/** In the club's time zone, wherever the reader is. */
@Pipe({ name: 'instant' })
export class InstantPipe implements PipeTransform {
  private readonly session = inject(Session);

  transform(instant: Maybe<string>, part?: 'time' | 'day'): string {
    if (!instant) return '';
    const zone = this.session.isLoaded ? this.session.club.timeZone : DEFAULT_TIME_ZONE;
    if (part === 'time') return timeOf(instant, zone);
    return formatInstant(instant, zone).slice(0, part === 'day' ? 10 : undefined);
  }
}

/** `amount(42500, 't', 3)` is "42.5 t", and nothing for a missing value. */
export function amount(value: Maybe<number>, unit = '', scale = 0, decimals?: number): string {
  return value === null || value === undefined
    ? ''
    : `${formatNumber(value, scale, decimals)}\u00a0${unit}`.trim();
}

@Pipe({ name: 'amount' })
export class AmountPipe implements PipeTransform {
  transform(value: Maybe<number>, unit?: string, scale?: number, decimals?: number): string {
    return amount(value, unit, scale, decimals);
  }
}

@Pipe({ name: 'fill' })
export class FillPipe implements PipeTransform {
  transform(text: string, values: TextValues): string {
    return filled(text, values);
  }
}

/** For a text that the API gives in every language. */
@Pipe({ name: 'say' })
export class SayPipe implements PipeTransform {
  transform(text: Maybe<Text>): string {
    return text ? say(text) : '';
  }
}
