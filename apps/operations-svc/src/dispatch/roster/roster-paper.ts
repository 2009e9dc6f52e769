import { formatDay, type Language } from '@remise/contracts';
import type { Board } from '@remise/contracts/operations/roster';
import { RUN_LABELS, RUN_STATUS_NAMES } from '@remise/contracts/operations/run-names';
import type { Period } from '@remise/contracts/operations/run-times';
import { heading, type Paper } from '@remise/documents';
import { crewTable } from '../papers/day-papers';

function rosterTitle({ from, to }: Period, language: Language): string {
  return `${RUN_LABELS.roster[language]} ${formatDay(from)}–${formatDay(to)}`;
}

export function rosterPaper({ runs }: Board, period: Period, language: Language): Paper {
  const staffed = runs.filter(({ duties }) => duties.length > 0);
  return {
    title: rosterTitle(period, language),
    content: staffed.map(({ day, title, status, duties }) => ({
      unbreakable: duties.length < 25,
      stack: [
        heading(`${formatDay(day)} · ${title} · ${RUN_STATUS_NAMES[status][language]}`),
        crewTable(duties, language),
      ],
    })),
  };
}
