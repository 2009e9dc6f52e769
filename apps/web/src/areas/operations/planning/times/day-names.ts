import { Pipe, type PipeTransform } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { formatSpan, formatRunSpan, type RunSpan } from '@remise/contracts/operations/run-times';
import type { Duty } from '@remise/contracts/operations/crew';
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

const BREAK = { de: 'Pause', en: 'break', fr: 'pause' }[LANGUAGE];

/** 06:00–16:00 · Pause 11:05–11:25 · Musterthal */
@Pipe({ name: 'dutyTime' })
export class DutyTimePipe implements PipeTransform {
  transform({
    startTime,
    endTime,
    breaks,
    placeName,
  }: Pick<Duty, 'startTime' | 'endTime' | 'breaks' | 'placeName'>): string {
    const pauses = breaks.map((pause) => `${BREAK}\u00a0${pause.startTime}–\u2060${pause.endTime}`);
    return [formatSpan(startTime, endTime), ...pauses, placeName].filter(Boolean).join(' · ');
  }
}
