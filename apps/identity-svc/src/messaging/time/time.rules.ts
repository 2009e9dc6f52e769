import { TIME_SOURCES } from '@remise/contracts/identity/time';
import type { BookedHours, MyTime, TimeSource, TimeYear } from '@remise/contracts/identity/time';

/** Adds the three sources up. The year that is asked for is there even if it is empty. */
export function together(
  sources: Record<TimeSource, BookedHours>,
  wanted: number,
): Omit<MyTime, 'minimumMinutes'> {
  const blank = (year: number): TimeYear => ({
    year,
    duty: 0,
    work: 0,
    other: 0,
    total: 0,
    practice: 0,
  });
  const year = blank(wanted);
  const years = new Map([[wanted, year]]);
  for (const source of TIME_SOURCES) {
    for (const booked of sources[source].years) {
      const sums = years.get(booked.year) ?? blank(booked.year);
      sums[source] += booked.minutes;
      sums.total += booked.minutes;
      sums.practice += booked.drivingMinutes;
      years.set(booked.year, sums);
    }
  }
  const entries = TIME_SOURCES.flatMap((source) =>
    sources[source].entries.map((entry) => ({ ...entry, source })),
  );
  return {
    year,
    years: [...years.values()].sort((a, b) => b.year - a.year),
    entries: entries.sort((a, b) => a.day.localeCompare(b.day)),
  };
}
