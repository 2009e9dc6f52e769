import { addToDay, daysBetween } from '@remise/contracts';
import type { Amounts } from '@remise/contracts/maintenance/meters';
import type { Interval } from '@remise/contracts/maintenance/rules';
import { dueDay, measuresOf } from './due.rules';

export interface Occurrence {
  readonly day: string;
  /** Whether it is the plan's next one. */
  readonly isNext: boolean;
  readonly isEstimate: boolean;
}

/** The days of a year on which a plan will fall due, if each work is done on time and usage stays. */
export function occurrencesIn(
  year: number,
  rule: Interval,
  plan: { expectedOn: string; dueOn: string | null; yearly: Amounts },
  today: string,
): Occurrence[] {
  const { days, metres, minutes } = measuresOf(rule);
  const lasts = (span: number | undefined, yearly: number): number =>
    span && yearly > 0 ? Math.max(1, Math.round((span * 365) / yearly)) : Infinity;
  const usageDays = Math.min(
    lasts(metres?.span, plan.yearly.metres),
    lasts(minutes?.span, plan.yearly.minutes),
  );
  const byUsage = usageDays < (days?.span ?? Infinity);
  const period = byUsage ? usageDays : days?.span;
  const first = plan.expectedOn > today ? plan.expectedOn : today;
  const daysToYear = daysBetween(first, `${year}-01-01`);
  const isNextEstimated = plan.expectedOn !== plan.dueOn;

  const found: Occurrence[] = [];
  const start = period ? Math.max(0, Math.floor(daysToYear / period) - 1) : 0;
  const end = period ? Math.ceil((daysToYear + 366) / period) + 1 : 1;
  for (let n = start; n < end; n++) {
    const day =
      n === 0 ? first : byUsage ? addToDay(first, { days: n * usageDays }) : dueDay(rule, first, n);
    if (day?.startsWith(`${year}-`))
      found.push({ day, isNext: n === 0, isEstimate: isNextEstimated || (n > 0 && byUsage) });
  }
  return found;
}
