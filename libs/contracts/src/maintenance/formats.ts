import { formatDay, formatNumber } from '..';
import { METRES_PER_KM, MINUTES_PER_HOUR } from './meters';
import type { DuePoint } from './plans';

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
