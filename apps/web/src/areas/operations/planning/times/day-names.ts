import { Pipe, type PipeTransform } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { formatRunSpan, type RunSpan } from '@remise/contracts/operations/run-times';
import { LANGUAGE } from '../../../../kit/core/preferences';

/** In UTC, which is how a day's string parses, so that the reader's time zone cannot shift it. */
export function nameOfDay(day: string, parts: Intl.DateTimeFormatOptions): string {
  return new Date(day).toLocaleDateString(`${LANGUAGE}-CH`, { ...parts, timeZone: 'UTC' });
}

/** So 27.12.2026 */
export function withWeekday(day: string): string {
  return `${nameOfDay(day, { weekday: 'short' })} ${formatDay(day)}`;
}

@Pipe({ name: 'weekday' })
export class WeekdayPipe implements PipeTransform {
  transform(day: string): string {
    return withWeekday(day);
  }
}

@Pipe({ name: 'span' })
export class SpanPipe implements PipeTransform {
  transform(span: RunSpan): string {
    return formatRunSpan(span);
  }
}
