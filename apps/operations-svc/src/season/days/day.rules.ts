import type { Language } from '@remise/contracts';
import type { DayRun, OperatingDay } from '@remise/contracts/operations/operating-days';
import type { Verdict } from '@remise/contracts/operations/readiness';
import { distinct } from '../../master-data/directory/lists';
import { defineFaults, type Fault } from '../../planning/itinerary/fault';

const dayFault = defineFaults({
  numberTwice: {
    blocking: false,
    de: 'Die Zugnummer {number} kommt an diesem Tag mehrmals vor.',
    en: 'The train number {number} is used more than once on this day.',
    fr: 'Le numéro de train {number} est utilisé plusieurs fois ce jour-là.',
  },
});

const WORST_FIRST: readonly Verdict[] = ['notReady', 'unknown', 'ready'];

export const verdictOf = (runs: readonly DayRun[]): Verdict | null =>
  WORST_FIRST.find((verdict) => runs.some((run) => run.verdict === verdict)) ?? null;

/** What concerns several runs is said once, and then each run's own. Obstacles come first. */
export function findingsOf(
  day: string,
  runs: readonly DayRun[],
  trackFaults: readonly Fault[],
  language: Language,
): OperatingDay['findings'] {
  if (verdictOf(runs) === null) return [];
  const numbers = runs
    .filter((run) => run.day === day && run.status !== 'cancelled')
    .flatMap(({ trains }) =>
      trains.flatMap(({ number, cancelled }) => (number && !cancelled ? number : [])),
    );
  const repeated = distinct(numbers.filter((number, index) => numbers.indexOf(number) < index));
  const faults = [
    ...trackFaults,
    ...repeated.map((number) => dayFault(language, 'numberTwice', { number })),
  ];
  const shared = new Map(
    faults.map((fault) => [
      fault.text,
      { ...fault, topic: 'route' as const, link: `/operating-days/${day}`, title: '' },
    ]),
  );
  const own = runs.flatMap(({ title, findings }) =>
    findings.flatMap((finding) => (shared.has(finding.text) ? [] : { ...finding, title })),
  );
  return [...shared.values(), ...own].sort((a, b) => Number(b.blocking) - Number(a.blocking));
}
