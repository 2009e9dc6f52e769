import * as z from 'zod';
import { formatMinutes, Day, addToDay, because, daysBetween, defineProblems, instantOf } from '..';

const RUN_TIME = /^((?:[01]\d|2[0-3]):[0-5]\d|24:00)(-1|\+[1-9])?$/;

/**
 * A wall-clock time, counted from a run's day: `09:30`, `24:00`, `01:30+1` on the next day, or
 * `18:00-1` the evening before. It therefore stays the same when the run is moved or copied.
 */
export const RunTime = z
  .string()
  .trim()
  .refine(
    (time) => RUN_TIME.test(time),
    because({
      de: 'Bitte eine Uhrzeit wie 09:30 eingeben, am Folgetag 01:30+1.',
      en: 'Enter a time such as 09:30, or 01:30+1 on the next day.',
      fr: 'Saisissez une heure comme 09:30, ou 01:30+1 pour le lendemain.',
    }),
  )
  .meta({
    examples: ['10:00'],
    description: 'HH:mm, with +1 or -1 for another day than the run’s.',
  });

export function splitRunTime(time: string): { clock: string; days: number } {
  return { clock: time.slice(0, 5), days: Number(time.slice(5)) };
}

/** Counted from the midnight at which the run's day begins. */
export function minutesOnClock(time: string): number {
  const { clock, days } = splitRunTime(time);
  return (days * 24 + Number(clock.slice(0, 2))) * 60 + Number(clock.slice(3));
}

/** Negative if `a` is earlier than `b`, and 0 if they are the same moment. */
export function compareRunTimes(a: string, b: string): number {
  return minutesOnClock(a) - minutesOnClock(b);
}

export function joinRunTime(clock: string, days: number): string {
  return days === 0 ? clock : `${clock}${days > 0 ? '+' : ''}${days}`;
}

const DAY_MINUTES = 1440;

/** The inverse of `minutesOnClock`. A time that a run cannot have is refused. */
export function runTimeAt(minutes: number): string {
  const days = Math.floor(minutes / DAY_MINUTES);
  if (days < -1 || days > 9) throw timeProblems.tooFar();
  return joinRunTime(clockAt(minutes), days);
}

/** What the clock shows so many minutes after a midnight. */
export function clockAt(minutes: number): string {
  const ofDay = ((Math.round(minutes) % DAY_MINUTES) + DAY_MINUTES) % DAY_MINUTES;
  return formatMinutes(ofDay).padStart(5, '0');
}

/** A time that the change to summer time skips is refused at `field`. */
export function runInstant(day: string, time: string, timeZone: string, field: string): string {
  const { clock, days } = splitRunTime(time);
  return clock === '24:00'
    ? instantOf(addToDay(day, { days: days + 1 }), '00:00', timeZone, field)
    : instantOf(addToDay(day, { days }), clock, timeZone, field);
}

/** 08:00–12:30, or nothing if neither is known. */
export function formatSpan(start: string | null, end: string | null): string {
  return start || end ? `${start ?? ''}–${end ?? ''}` : '';
}

export interface RunSpan {
  readonly startTime: string | null;
  readonly endTime: string | null;
  readonly departure?: string | null;
  readonly arrival?: string | null;
}

/** A run's own times, or else those of its route. */
export function formatRunSpan({ startTime, endTime, departure, arrival }: RunSpan): string {
  return formatSpan(startTime ?? departure ?? null, endTime ?? arrival ?? null);
}

/** Days with both ends included. */
export const periodFields = { from: Day, to: Day };
export interface Period {
  readonly from: string;
  readonly to: string;
}

export function daysOf({ from, to }: Period): string[] {
  return Array.from({ length: daysBetween(from, to) + 1 }, (_, days) => addToDay(from, { days }));
}

export const timeProblems = defineProblems('time', {
  endsBeforeStart: {
    status: 422,
    de: 'Das Ende ({end}) liegt nicht nach dem Beginn ({start}). Geht es über Mitternacht, wählen Sie den Folgetag (+1).',
    en: 'The end ({end}) is not after the start ({start}). If it is past midnight, choose the next day (+1).',
    fr: 'La fin ({end}) ne suit pas le début ({start}). Après minuit, choisissez le lendemain (+1).',
  },
  tooFar: {
    status: 422,
    de: 'Die Zeiten eines Anlasses reichen höchstens vom Vortag bis neun Tage nach seinem Datum.',
    en: 'A run’s times reach at most from the day before to nine days after its date.',
    fr: 'Les heures d’une course vont au plus de la veille à neuf jours après sa date.',
  },
  badPeriod: {
    status: 422,
    de: 'Der Zeitraum muss vorwärts laufen und darf höchstens {limit} Tage umfassen.',
    en: 'The period must run forwards and cover at most {limit} days.',
    fr: 'La période doit avancer dans le temps et couvrir au plus {limit} jours.',
  },
});
