import { defineTexts, fill, formatDay, translate, type Language } from '@remise/contracts';
import type { Recipient } from '@remise/contracts/operations/roster';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { formatSpan } from '@remise/contracts/operations/run-times';
import type { NamedDuty } from '../crew/staffing.service';
import { groupedBy } from '../plans/lists';

export interface Notice {
  readonly userId: string;
  readonly day: string;
  readonly line: string;
}

const TEXTS = defineTexts({
  greeting: RUN_LABELS.greeting,
  added: { de: 'Neu oder geändert:', en: 'New or changed:', fr: 'Nouveau ou modifié :' },
  dropped: { de: 'Entfällt:', en: 'No longer:', fr: 'Supprimé :' },
  duties: { de: 'Ihre Dienste:', en: 'Your duties:', fr: 'Vos services :' },
});

export function noticeOf(duty: NamedDuty): Notice[] {
  const { userId, day, title, functionName } = duty;
  const line = `${formatDay(day)} ${formatSpan(duty.startTime, duty.endTime)} ${functionName}, ${title}`;
  return userId ? [{ userId, day, line }] : [];
}

export function recipientsOf(
  present: readonly Notice[],
  told: readonly Notice[],
  people: readonly { id: string; name: string }[],
): Recipient[] {
  const linesOf = (notices: readonly Notice[]): ((userId: string) => string[]) => {
    const noticesOf = groupedBy(notices, ({ userId }) => userId);
    return (userId) => noticesOf(userId).map(({ line }) => line);
  };
  const [dutiesOf, knownTo] = [linesOf(present), linesOf(told)];
  return people
    .map(({ id, name }) => {
      const [duties, known] = [dutiesOf(id), knownTo(id)];
      const added = duties.filter((line) => !known.includes(line));
      return { id, name, duties, added, dropped: known.filter((line) => !duties.includes(line)) };
    })
    .sort((a, b) => a.name.localeCompare(b.name));
}

export const isAffected = ({ added, dropped }: Recipient): boolean =>
  added.length + dropped.length > 0;

export function rosterMailText(
  { name, duties, added, dropped }: Recipient,
  message: string,
  signature: string,
  language: Language,
): string {
  const t = translate(TEXTS, language);
  const list = (title: string, lines: readonly string[]): string =>
    lines.length === 0 ? '' : [title, ...lines.map((line) => `- ${line}`)].join('\n');
  const paragraphs = [
    fill(t.greeting, { name }),
    message,
    list(t.dropped, dropped),
    // When all are new, the list of duties says it already.
    list(t.added, added.length < duties.length ? added : []),
    list(t.duties, duties),
    signature,
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}
