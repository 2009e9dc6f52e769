import { daysBetween, formatNumber } from '@remise/contracts';
import { formatHours, formatKm } from '@remise/contracts/maintenance/formats';
import type { DueState, Plan } from '@remise/contracts/maintenance/plans';
import { filled } from '../../../../kit/display';
import { t } from './texts';

export const DUE_TONES: Readonly<Record<DueState, string>> = {
  ok: 'good',
  soon: 'info',
  due: 'warn',
  overdue: 'bad',
};

/** 45 Tage · 1'200 km, or 5 Tage überschritten */
export function remainingOf(
  { dueOn, remainingMetres, remainingMinutes }: Plan,
  today: string,
): string {
  const formatDays = (days: number): string =>
    `${formatNumber(days)} ${days === 1 ? t.day1 : t.days}`;
  const measures = [
    [dueOn === null ? null : daysBetween(today, dueOn), formatDays],
    [remainingMetres, formatKm],
    [remainingMinutes, formatHours],
  ] as const;
  const isPartlyOver = measures.some(([left]) => left !== null && left < 0);
  return measures
    .flatMap(([left, format]) => {
      if (left === null) return [];
      const text = format(Math.abs(left)).replace(' ', '\u00a0');
      return left < 0
        ? filled(t.exceeded, { amount: text })
        : isPartlyOver
          ? filled(t.still, { amount: text })
          : text;
    })
    .join(' · ');
}

export const subjectOf = ({ vehicleName, componentName }: Plan): string =>
  [vehicleName, componentName].filter(Boolean).join(' › ');

export const linkToSubject = ({ vehicleId, componentId }: Plan): string =>
  componentId ? `/components/${componentId}/plans` : `/vehicles/${vehicleId}/maintenance`;
