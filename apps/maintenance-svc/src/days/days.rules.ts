import { defineProblems } from '@remise/contracts';

const problems = defineProblems('day', {
  inFuture: {
    status: 422,
    de: 'Dieses Datum liegt in der Zukunft. Erfasst wird, was geschehen ist.',
    en: 'This date is in the future. Record what has happened.',
    fr: 'Cette date est dans le futur. Saisissez ce qui a eu lieu.',
  },
  endsBeforeStart: {
    status: 422,
    de: 'Das Ende liegt vor dem Beginn.',
    en: 'The end is before the start.',
    fr: 'La fin précède le début.',
  },
});

/** The day of something that has happened: today, unless an earlier one is given. */
export function pastDay(day: string | undefined, today: string, field = 'day'): string {
  if (day !== undefined && day > today) throw problems.inFuture().at(field);
  return day ?? today;
}

export function checkPeriod(
  from: string | null | undefined,
  to: string | null | undefined,
  field: string,
): void {
  if (from && to && to < from) throw problems.endsBeforeStart().at(field);
}
