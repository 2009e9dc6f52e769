// How answers are judged. The screen and the service both ask here, so that they cannot disagree.
import * as z from 'zod';
import { defineTexts, formatNumber, line, prose } from '..';
import { Milli, type ChecklistPoint, type ChecklistSection } from './checklist-templates';

export const CHOICES = ['yes', 'no', 'notApplicable'] as const;
export type AnswerChoice = (typeof CHOICES)[number];

export const CHOICE_NAMES = defineTexts({
  yes: { de: 'Ja', en: 'Yes', fr: 'Oui' },
  no: { de: 'Nein', en: 'No', fr: 'Non' },
  notApplicable: { de: 'Entfällt', en: 'Not applicable', fr: 'Sans objet' },
});

export const PointNumber = z
  .string()
  .regex(/^\d{1,2}\.\d{1,2}$/)
  .meta({ description: 'The section’s and the point’s position, each from 1.', examples: ['1.1'] });

export const answerFields = {
  choice: z.enum(CHOICES).nullable(),
  valueMilli: Milli.nullable(),
  text: prose(500),
  note: line(300),
};
export const Answer = z.object({ point: PointNumber, ...answerFields });
export type Answer = z.infer<typeof Answer>;

export interface Entry extends ChecklistPoint {
  readonly number: string;
  readonly answer: Answer;
}

/** Each section's points, numbered and with their answers, which are blank where none is given. */
export function entriesBySection(
  sections: readonly ChecklistSection[],
  answers: readonly Answer[],
): { title: string; entries: Entry[] }[] {
  return sections.map(({ title, points }, section) => ({
    title,
    entries: points.map((point, index) => {
      const number = `${section + 1}.${index + 1}`;
      const blank = { point: number, choice: null, valueMilli: null, text: '', note: '' };
      return { ...point, number, answer: answers.find((given) => given.point === number) ?? blank };
    }),
  }));
}

export function entriesOf({
  sections,
  answers,
}: {
  sections: ChecklistSection[];
  answers: Answer[];
}): Entry[] {
  return entriesBySection(sections, answers).flatMap(({ entries }) => entries);
}

/** A "no", or a value out of limits. A value on its limit is within. */
export function isFinding({ answer: { choice, valueMilli }, minMilli, maxMilli }: Entry): boolean {
  if (valueMilli === null) return choice === 'no';
  return valueMilli < (minMilli ?? -Infinity) || valueMilli > (maxMilli ?? Infinity);
}

/** A photo belongs to the point whose number is its caption. */
export function isAnswered(
  { kind, number, answer }: Entry,
  photos: readonly { caption: string }[],
): boolean {
  if (kind === 'photo') return photos.some(({ caption }) => caption === number);
  return answer.choice !== null || answer.valueMilli !== null || answer.text !== '';
}

export const formatMeasure = (milli: number, unit: string): string =>
  `${formatNumber(milli, 3)} ${unit}`.trim();

export function formatLimits({ minMilli, maxMilli, unit }: ChecklistPoint): string {
  if (minMilli === null) return maxMilli === null ? '' : `max. ${formatMeasure(maxMilli, unit)}`;
  if (maxMilli === null) return `min. ${formatMeasure(minMilli, unit)}`;
  return `${formatNumber(minMilli, 3)} … ${formatMeasure(maxMilli, unit)}`;
}
