import { addToDay, daysBetween } from '@remise/contracts';
import {
  METRES_PER_KM,
  MINUTES_PER_HOUR,
  type Amounts,
} from '@remise/contracts/maintenance/meters';
import { DUE_STATES, type DuePoint, type DueState } from '@remise/contracts/maintenance/plans';
import type { Interval } from '@remise/contracts/maintenance/rules';

const UNIT_DAYS = { days: 1, months: 30.44, years: 365.25 } as const;
/** Beyond this, an estimate from a year's usage says nothing. */
const MAX_ESTIMATE_DAYS = 50 * 365;
/** However long the warning, work in an interval's first quarter belongs to the point before. */
const MAX_LEAD_SHARE = 0.75;

/** Work that follows the last within this share of an interval is likely the same, or belongs to it. */
const FOLLOW_UP_SHARE = 0.25;
/** A month of a year. */
const JUST_BEFORE_SHARE = 1 / 12;

/** Where a plan's present interval starts. */
export interface Counting {
  /** It is due `cycle` spans after this day. Counting from one day keeps the 31st through February. */
  readonly anchorOn: string;
  readonly cycle: number;
  /** Km and hours count from the totals at this moment, unless a base gives them outright. */
  readonly countedFrom: string;
  readonly baseMetres: number | null;
  readonly baseMinutes: number | null;
}

export interface Assessment extends DuePoint {
  readonly state: DueState;
  readonly overdueOn: string | null;
  readonly expectedOn: string | null;
  readonly remainingMetres: number | null;
  readonly remainingMinutes: number | null;
  /** The smallest share of an interval that is left. */
  readonly remainingShare: number | null;
}

export interface UsageFacts {
  readonly atStart: Amounts;
  readonly now: Amounts;
  readonly yearly: Amounts;
}

/** One of the three measures of a rule, in days, metres or minutes. */
interface Measure {
  readonly span: number;
  readonly lead: number;
  readonly tolerance: number;
}

export function measuresOf(rule: Interval): Record<'days' | keyof Amounts, Measure | null> {
  const measure = (
    every: number | null,
    lead: number,
    tolerance: number,
    factor: number,
  ): Measure | null =>
    every === null
      ? null
      : { span: every * factor, lead: lead * factor, tolerance: tolerance * factor };
  return {
    days: measure(
      rule.every && rule.every * UNIT_DAYS[rule.unit],
      rule.leadDays,
      rule.toleranceDays,
      1,
    ),
    metres: measure(rule.everyKm, rule.leadKm, rule.toleranceKm, METRES_PER_KM),
    minutes: measure(rule.everyHours, rule.leadHours, rule.toleranceHours, MINUTES_PER_HOUR),
  };
}

export function dueDay(
  { every, unit }: Pick<Interval, 'every' | 'unit'>,
  anchorOn: string,
  cycle: number,
): string | null {
  return every === null ? null : addToDay(anchorOn, { [unit]: every * cycle });
}

export const isDue = (state: DueState): boolean => state === 'due' || state === 'overdue';

function stateOf(remaining: number, { lead, tolerance }: Measure): DueState {
  if (remaining < -tolerance) return 'overdue';
  if (remaining <= 0) return 'due';
  return remaining <= lead ? 'soon' : 'ok';
}

export function duePointOf(rule: Interval, counting: Counting, atStart: Amounts): DuePoint {
  const { metres, minutes } = measuresOf(rule);
  return {
    dueOn: dueDay(rule, counting.anchorOn, counting.cycle),
    dueMetres: metres && (counting.baseMetres ?? atStart.metres) + metres.span,
    dueMinutes: minutes && (counting.baseMinutes ?? atStart.minutes) + minutes.span,
  };
}

export const isSamePoint = (a: DuePoint, b: DuePoint): boolean =>
  a.dueOn === b.dueOn && a.dueMetres === b.dueMetres && a.dueMinutes === b.dueMinutes;

/** How a plan stands on a day. The measure that comes first decides. */
export function assess(
  rule: Interval,
  counting: Counting,
  usage: UsageFacts,
  today: string,
): Assessment {
  const { days, metres, minutes } = measuresOf(rule);
  const { dueOn, dueMetres, dueMinutes } = duePointOf(rule, counting, usage.atStart);
  const remainingMetres = dueMetres === null ? null : dueMetres - usage.now.metres;
  const remainingMinutes = dueMinutes === null ? null : dueMinutes - usage.now.minutes;

  const lasts = (remaining: number | null, yearly: number): number =>
    remaining !== null && remaining <= 0
      ? 0
      : Math.ceil(((remaining ?? Infinity) * 365) / Math.max(0, yearly));
  const remainingDays = dueOn === null ? null : daysBetween(today, dueOn);
  const usageDays = Math.min(
    lasts(remainingMetres, usage.yearly.metres),
    lasts(remainingMinutes, usage.yearly.minutes),
  );
  const isEstimate = usageDays < (remainingDays ?? MAX_ESTIMATE_DAYS);

  const pairs = [
    [days, remainingDays],
    [metres, remainingMetres],
    [minutes, remainingMinutes],
  ] as const;
  const used = pairs.flatMap(([measure, remaining]) =>
    measure && remaining !== null ? [{ measure, remaining }] : [],
  );
  const states = used.map(({ measure, remaining }) => stateOf(remaining, measure));
  return {
    dueOn,
    dueMetres,
    dueMinutes,
    remainingMetres,
    remainingMinutes,
    state: DUE_STATES.findLast((state) => states.includes(state)) ?? 'ok',
    overdueOn: dueOn && addToDay(dueOn, { days: rule.toleranceDays + 1 }),
    expectedOn: isEstimate ? addToDay(today, { days: usageDays }) : dueOn,
    remainingShare:
      used.length === 0
        ? null
        : Math.min(...used.map(({ measure, remaining }) => remaining / measure.span)),
  };
}

export interface Done {
  readonly on: string;
  readonly at: string;
  /** Null for what the records do not say about that day. */
  readonly usage: Record<keyof Amounts, number | null>;
  /** The plan was done on the same day already, so this is likely the same work again. */
  readonly isRepeat?: boolean;
  /** What has passed since the completion before this one, as far as the records say. */
  readonly sinceLast?: Partial<Record<'days' | keyof Amounts, number>>;
  /** It lay in the past already when somebody typed the coming due day. */
  readonly precedesTypedDay?: boolean;
}

export function countingFrom({ on, at }: Pick<Done, 'on' | 'at'>): Counting {
  return { anchorOn: on, cycle: 1, countedFrom: at, baseMetres: null, baseMinutes: null };
}

/**
 * Where the next interval starts once the work is done. A fixed series skips the points that have
 * passed. But work done before the middle of an interval, and before its warning, does not use up
 * that interval's point: the gap to the one after would be nearly twice what the rule allows.
 * For the same reason, work soon after a late completion uses it up only within its warning.
 * Whoever typed a coming due day knew of the work before, which counts only if it was just before.
 */
export function nextCounting(rule: Interval, plan: Counting & DuePoint, done: Done): Counting {
  if (!rule.fixed) return countingFrom(done);
  const measures = measuresOf(rule);
  const usesUp = (remaining: number, { span, lead }: Measure, sinceLast = Infinity): boolean => {
    const usual = done.precedesTypedDay ? span * JUST_BEFORE_SHARE : span / 2;
    const early = sinceLast < span * FOLLOW_UP_SHARE ? 0 : usual;
    return (
      remaining <= (done.isRepeat ? 0 : Math.max(early, Math.min(lead, span * MAX_LEAD_SHARE)))
    );
  };

  const nextBase = (key: keyof Amounts, due: number | null): number | null => {
    const measure = measures[key];
    if (!measure || due === null) return null;
    const remaining = due - (done.usage[key] ?? -Infinity);
    if (!usesUp(remaining, measure, done.sinceLast?.[key])) return due - measure.span;
    return due + Math.max(0, Math.floor(-remaining / measure.span)) * measure.span;
  };
  const bases = {
    countedFrom: done.at,
    baseMetres: nextBase('metres', plan.dueMetres),
    baseMinutes: nextBase('minutes', plan.dueMinutes),
  };
  if (!measures.days || plan.dueOn === null) return { ...countingFrom(done), ...bases };

  let { cycle } = plan;
  if (usesUp(daysBetween(done.on, plan.dueOn), measures.days, done.sinceLast?.days)) {
    do cycle++;
    while ((dueDay(rule, plan.anchorOn, cycle) as string) <= done.on);
  }
  return { anchorOn: plan.anchorOn, cycle, ...bases };
}
