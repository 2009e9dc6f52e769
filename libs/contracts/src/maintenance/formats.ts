import { defineTexts, formatDay, formatNumber, type Language } from '..';
import { METRES_PER_KM, MINUTES_PER_HOUR } from './meters';
import type { DuePoint } from './plans';
import { TIME_UNIT_NAMES, type Interval } from './rules';

const ONE_UNIT_NAMES = defineTexts({
  days: { de: 'Tag', en: 'day', fr: 'jour' },
  months: { de: 'Monat', en: 'month', fr: 'mois' },
  years: { de: 'Jahr', en: 'year', fr: 'an' },
});

export const formatKm = (metres: number): string =>
  `${formatNumber(Math.round(metres / METRES_PER_KM))} km`;

export const formatHours = (minutes: number): string =>
  `${formatNumber(Math.round((minutes / MINUTES_PER_HOUR) * 100), 2)} h`;

/** 01.10.2027 · 15'000 km */
export function formatDuePoint({ dueOn, dueMetres, dueMinutes }: DuePoint): string {
  return [
    dueOn && formatDay(dueOn),
    dueMetres !== null && formatKm(dueMetres),
    dueMinutes !== null && formatHours(dueMinutes),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** 1 Jahr · 5'000 km, of which the first counts. */
export function formatInterval(
  { every, unit, everyKm, everyHours }: Pick<Interval, 'every' | 'unit' | 'everyKm' | 'everyHours'>,
  language: Language,
): string {
  return [
    every &&
      `${formatNumber(every)} ${(every === 1 ? ONE_UNIT_NAMES : TIME_UNIT_NAMES)[unit][language]}`,
    everyKm && `${formatNumber(everyKm)} km`,
    everyHours && `${formatNumber(everyHours)} h`,
  ]
    .filter(Boolean)
    .join(' · ');
}
