import { daysBetween } from '@remise/contracts';
import { formatHours, formatKm } from '@remise/contracts/maintenance/formats';
import type { DueState, Plan } from '@remise/contracts/maintenance/plans';
import { amount } from '../../../kit';
import { t } from './texts';

export const DUE_TONES: Readonly<Record<DueState, string>> = {
  ok: 'good',
  soon: 'info',
  due: 'warn',
  overdue: 'bad',
};

/** 45 Tage · 1'200 km */
export function remainingOf(
  { dueOn, remainingMetres, remainingMinutes }: Plan,
  today: string,
): string {
  const days = dueOn === null ? null : daysBetween(today, dueOn);
  return [
    amount(days, Math.abs(days ?? 0) === 1 ? t.day1 : t.days),
    remainingMetres !== null && formatKm(remainingMetres),
    remainingMinutes !== null && formatHours(remainingMinutes),
  ]
    .filter(Boolean)
    .join(' · ');
}

export const subjectOf = ({ vehicleName, componentName }: Plan): string =>
  [vehicleName, componentName].filter(Boolean).join(' › ');

export const linkToSubject = ({ vehicleId, componentId }: Plan): string =>
  componentId ? `/components/${componentId}/plans` : `/vehicles/${vehicleId}/maintenance`;
