const DAY_MS = 86_400_000;

/** For how long before it a first reading still says roughly what the vehicle had run. */
export const OPENING_HOLDS_MS = 31 * DAY_MS;

/** Times are milliseconds; values and amounts are metres, or minutes. */
export interface MeterReading {
  readonly at: number;
  readonly value: number;
  readonly isNewMeter: boolean;
}

export interface Trip {
  readonly at: number;
  readonly amount: number;
}

/** What was run up to `at`, spread evenly over the `days` before it. */
interface Step extends Trip {
  readonly days: number;
}

/**
 * One meter's lifetime total at any moment. A reading is the truth, and trips add to the latest
 * one. What a reading shows beyond the trips is spread over the days since the reading before. If it
 * shows less than the trips, they all shrink by the same share. So the total never falls.
 */
export class Ledger {
  /** What the first reading shows from before any record. No component has a share in it. */
  private readonly opening: number = 0;
  private readonly openedAt: number = -Infinity;
  private readonly steps: Step[];
  /** A vehicle's components and their plans ask for the same moments again and again. */
  private readonly totals = new Map<number, number>();

  /** Readings of the same moment count in the order given. */
  constructor(readings: readonly MeterReading[], trips: readonly Trip[]) {
    const tripSteps = trips.map((trip) => ({ ...trip, days: 0 }));
    this.steps = [...tripSteps];
    let previous: MeterReading | undefined;
    for (const reading of readings.toSorted((a, b) => a.at - b.at)) {
      const since = previous?.at ?? -Infinity;
      const between = tripSteps.filter(({ at }) => at > since && at <= reading.at);
      const known = between.reduce((sum, { amount }) => sum + amount, 0);
      const shown = Math.max(0, reading.value - (previous?.value ?? 0));
      if (!previous) {
        this.opening = Math.max(0, shown - known);
        if (this.opening > 0) this.openedAt = reading.at;
      } else if (!reading.isNewMeter && shown < known) {
        for (const trip of between) trip.amount *= shown / known;
      } else if (!reading.isNewMeter) {
        const days = Math.round((reading.at - since) / DAY_MS);
        this.steps.push({ at: reading.at, amount: shown - known, days });
      }
      previous = reading;
    }
  }

  /** Long before the first reading, nothing says how much of it had been run yet. */
  isKnownAt(moment: number): boolean {
    return moment >= this.openedAt - OPENING_HOLDS_MS;
  }

  totalAt(moment: number): number {
    const total = this.totals.get(moment) ?? this.sumUpTo(moment);
    this.totals.set(moment, total);
    return total;
  }

  private sumUpTo(moment: number): number {
    let total = this.opening;
    for (const { at, amount, days } of this.steps) {
      if (at <= moment) total += amount;
      else if (days > 0)
        total += amount * Math.max(0, 1 - Math.round((at - moment) / DAY_MS) / days);
    }
    return Math.round(total);
  }
}

/** The neighbour against which a reading would make its meter run backwards. */
export function contradicting<R extends MeterReading>(
  readings: readonly R[],
  reading: R,
): R | undefined {
  const sorted = readings.toSorted((a, b) => a.at - b.at);
  const index = sorted.indexOf(reading);
  const [before, after] = [sorted[index - 1], sorted[index + 1]];
  if (before && !reading.isNewMeter && reading.value < before.value) return before;
  return after && !after.isNewMeter && after.value < reading.value ? after : undefined;
}
