import { daysBetween } from '@remise/contracts';
import type { Amounts } from '@remise/contracts/maintenance/meters';
import type { DuePoint } from '@remise/contracts/maintenance/plans';
import type { Interval } from '@remise/contracts/maintenance/rules';
import {
  countingFrom,
  dueDay,
  duePointOf,
  isSamePoint,
  nextCounting,
  type Counting,
  type Done,
} from './due.rules';

export interface Position extends Counting {
  readonly lastDoneOn: string | null;
}

/** A plan's position, with the moment at which somebody last stated it. */
export interface Start extends Position {
  readonly statedAt: string;
}

/** What was stated about a plan after it was assigned. It comes after the completions that it knew. */
export interface Restatement {
  readonly at: string;
  readonly workIds: readonly string[];
  readonly values: Partial<Position>;
  /** For a change of the rule: its interval until then. */
  readonly interval?: Interval;
  /** It is the point that an earlier release had stored, and nobody has checked it yet. */
  readonly isUnchecked?: boolean;
  readonly doubtfulWorkId?: string | null;
}

export interface Completed {
  readonly id: string;
  readonly on: string;
  readonly at: string;
}

export interface PlanFacts {
  readonly rule: Interval;
  readonly start: Start;
  readonly restatements: readonly Restatement[];
  readonly completions: readonly Completed[];
  usageAt(moment: string): Amounts;
  isKnownAt(key: keyof Amounts, moment: string): boolean;
}

export interface Standing extends Position {
  /** The point for which each completion was done. One that is only history has none. */
  readonly answered: ReadonlyMap<string, DuePoint>;
}

interface State extends Start {
  /** The moment for which typed km and hours hold. */
  readonly basedAt: string;
  /** The completion that last moved it on, unless something was stated since. */
  readonly movedBy?: Completed;
}

const BASES = { metres: 'baseMetres', minutes: 'baseMinutes' } as const;

/** A typed due day says when the interval before it began. What is older changes nothing. */
function isHistory(rule: Interval, state: State, { on, at }: Completed): boolean {
  if (state.lastDoneOn !== null && on < state.lastDoneOn) return true;
  const began = state.cycle === 0 && !rule.fixed ? dueDay(rule, state.anchorOn, -1) : null;
  return began !== null && on <= began && at < state.statedAt;
}

function passedSince(facts: PlanFacts, last: Completed, { on, at }: Completed): Done['sinceLast'] {
  const run = (key: keyof Amounts): number | undefined =>
    facts.isKnownAt(key, last.at)
      ? facts.usageAt(at)[key] - facts.usageAt(last.at)[key]
      : undefined;
  return { days: daysBetween(last.on, on), metres: run('metres'), minutes: run('minutes') };
}

function countingAfter(
  facts: PlanFacts,
  rule: Interval,
  state: State & DuePoint,
  done: Completed,
): Counting {
  const { on, at } = done;
  const total = facts.usageAt(at);
  const isBeforeBase = at <= state.basedAt;
  const usageOf = (key: keyof Amounts): number | null =>
    isBeforeBase && !facts.isKnownAt(key, at) ? null : total[key];
  const usage = { metres: usageOf('metres'), minutes: usageOf('minutes') };
  if (rule.fixed)
    return nextCounting(rule, state, {
      on,
      at,
      usage,
      isRepeat: on === state.lastDoneOn,
      precedesTypedDay:
        state.cycle === 0 && at < state.statedAt && (state.dueOn ?? '') > state.statedAt,
      sinceLast: state.movedBy && passedSince(facts, state.movedBy, done),
    });
  // Typed km tell of the last time. An older completion that had fewer does not turn them back.
  const baseOf = (key: keyof Amounts): number | null => {
    const typed = state[BASES[key]];
    return isBeforeBase && typed !== null && typed >= (usage[key] ?? 0) ? typed : null;
  };
  return {
    ...countingFrom({ on, at }),
    baseMetres: baseOf('metres'),
    baseMinutes: baseOf('minutes'),
  };
}

/** A new span counts from the last due day, not from the first of a fixed series. */
function rebased(position: State, from: Interval, to: Interval): State {
  const { anchorOn, cycle } = position;
  if (cycle <= 1 || (from.every === to.every && from.unit === to.unit)) return position;
  return { ...position, anchorOn: dueDay(from, anchorOn, cycle - 1) ?? anchorOn, cycle: 1 };
}

/**
 * Where a plan stands: its start, moved on by its completions in the order of their days. The order
 * in which they were entered plays no part.
 */
export function standingOf(facts: PlanFacts): Standing {
  const { start, restatements } = facts;
  const intervalAt = (index: number): Interval =>
    restatements.slice(index).find(({ interval }) => interval)?.interval ?? facts.rule;
  const answered = new Map<string, DuePoint>();
  let state: State = { ...start, basedAt: start.countedFrom };
  let waiting = facts.completions.toSorted((a, b) => a.at.localeCompare(b.at));

  const complete = (rule: Interval, done: Completed): void => {
    if (!isHistory(rule, state, done)) {
      const point = duePointOf(rule, state, facts.usageAt(state.countedFrom));
      const next = countingAfter(facts, rule, { ...state, ...point }, done);
      const nextPoint = duePointOf(rule, next, facts.usageAt(next.countedFrom));
      const wasAssumed =
        state.lastDoneOn === null && state.cycle > 0 && done.at < state.countedFrom;
      const hasMoved = !isSamePoint(point, nextPoint);
      if (hasMoved && !(wasAssumed && !rule.fixed)) answered.set(done.id, point);
      state = { ...state, ...next, movedBy: hasMoved ? done : state.movedBy };
    }
    if (state.lastDoneOn === null || state.lastDoneOn < done.on)
      state = { ...state, lastDoneOn: done.on };
  };

  for (const [index, { at, workIds, values }] of restatements.entries()) {
    const known = new Set(workIds);
    for (const done of waiting.filter(({ id }) => known.has(id))) complete(intervalAt(index), done);
    waiting = waiting.filter(({ id }) => !known.has(id));
    state = rebased({ ...state, ...values }, intervalAt(index), intervalAt(index + 1));
    if (Object.keys(values).length > 0)
      state = { ...state, statedAt: at, basedAt: values.countedFrom ?? at, movedBy: undefined };
  }
  for (const done of waiting) complete(facts.rule, done);
  return { ...state, answered };
}
