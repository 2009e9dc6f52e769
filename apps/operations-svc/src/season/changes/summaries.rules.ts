import { inEachLanguage, type Text } from '@remise/contracts';
import { CHANGE_NAMES, type ChangeKind } from '@remise/contracts/operations/run-changes';
import type { Context } from '@remise/service';

export const titled = (kind: ChangeKind, subject: string | Text): Text =>
  inEachLanguage(
    (language) =>
      `${CHANGE_NAMES[kind][language]}: ${typeof subject === 'string' ? subject : subject[language]}`,
  );

/** The tab that a summary's subject belongs to. */
const SUBJECTS = [
  ['shift', 'runs.route:view'],
  ['replace', 'runs.consist:view'],
  ['path', 'runs.details:view'],
] as const;

export const kindsHiddenFrom = (ctx: Context): ChangeKind[] =>
  SUBJECTS.flatMap(([kind, right]) => (ctx.can(right) ? [] : kind));

/** A change of a hidden kind goes by that kind's name alone. */
export const shownSummary = (summary: Text, hidden: readonly ChangeKind[]): Text =>
  hidden.map((kind) => CHANGE_NAMES[kind]).find(({ en }) => summary.en.startsWith(`${en}:`)) ??
  summary;
