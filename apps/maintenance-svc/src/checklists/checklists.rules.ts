import {
  entriesOf,
  isAnswered,
  isFinding,
  type Answer,
  type Entry,
} from '@remise/contracts/maintenance/checklist-answers';
import { checklistProblems } from '@remise/contracts/maintenance/checklist-problems';
import { POINT_KIND_NAMES } from '@remise/contracts/maintenance/checklist-templates';
import type { Checklist } from '@remise/contracts/maintenance/checklists';

type Filled = Pick<Checklist, 'sections' | 'answers'>;

const KIND_OF_FIELD = [
  ['choice', 'yesNo'],
  ['valueMilli', 'measurement'],
  ['text', 'text'],
] as const;

export function entryAt(checklist: Filled, point: string): Entry {
  const entry = entriesOf(checklist).find(({ number }) => number === point);
  if (!entry) throw checklistProblems.noSuchPoint({ point }).at('point');
  return entry;
}

/** What `change` leaves out of the point's answer stays as it was. */
export function withAnswer(
  checklist: Filled,
  change: Partial<Answer> & { point: string },
): Pick<Checklist, 'answers' | 'findings'> {
  const { point } = change;
  const { kind, answer } = entryAt(checklist, point);
  for (const [field, wanted] of KIND_OF_FIELD) {
    if ((change[field] ?? '') !== '' && kind !== wanted)
      throw checklistProblems.wrongKind({ point, kind: POINT_KIND_NAMES[kind] }).at(field);
  }
  const answers = [
    ...checklist.answers.filter((other) => other.point !== point),
    { ...answer, ...change },
  ];
  return { answers, findings: entriesOf({ ...checklist, answers }).filter(isFinding).length };
}

export function checkAnswered(checklist: Filled, photos: readonly { caption: string }[]): void {
  const open = entriesOf(checklist).filter((entry) => entry.required && !isAnswered(entry, photos));
  if (open.length > 0)
    throw checklistProblems.unanswered({ points: open.map(({ number }) => number).join(', ') });
}
