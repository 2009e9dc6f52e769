import {
  defineTexts,
  formatDay,
  formatDuration,
  formatMinutes,
  translate,
} from '@remise/contracts';
import { TIME_LABELS, TIME_SOURCES, type MyTime } from '@remise/contracts/identity/time';
import { facts, heading, signatures, table, type Paper } from '@remise/documents';
import type { Context } from '@remise/service';

const TEXTS = defineTexts({
  ...TIME_LABELS,
  selfRecorded: { de: 'selbst erfasst', en: 'self-recorded', fr: 'saisie personnelle' },
  member: { de: 'Mitglied', en: 'Member', fr: 'Membre' },
  club: { de: 'Für den Verein', en: 'For the club', fr: 'Pour l’association' },
});

export function statement(
  { language, actor }: Context,
  { year, entries, minimumMinutes }: MyTime,
): Paper {
  const t = translate(TEXTS, language);
  const columns = [
    { title: t.day, width: 60 },
    { title: t.activity, width: '*' as const },
    { title: t.practice, numeric: true },
    { title: t.hours, numeric: true, width: 50 },
  ];
  const sections = TIME_SOURCES.filter((source) => year[source] > 0).flatMap((source) => [
    heading(source === 'other' ? `${t.other} (${t.selfRecorded})` : t[source]),
    table(
      columns,
      entries
        .filter((entry) => entry.source === source)
        .map(({ day, activity, driving, minutes }) => [
          formatDay(day),
          activity,
          driving ? formatMinutes(minutes) : '',
          formatMinutes(minutes),
        ]),
    ),
  ]);
  return {
    title: `${t.statement} ${year.year}`,
    subtitle: actor.name,
    content: [
      facts([
        ...([...TIME_SOURCES, 'total', 'practice'] as const).map(
          (sum) => [t[sum], formatDuration(year[sum])] as const,
        ),
        ...(minimumMinutes ? [[t.minimum, formatDuration(minimumMinutes)] as const] : []),
      ]),
      ...sections,
      signatures(t.member, t.club),
    ],
  };
}
