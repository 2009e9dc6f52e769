import type { Permission } from '@remise/authz';
import { addToDay, daysBetween } from '@remise/contracts';
import type { Topic } from '@remise/contracts/identity/reminders';

const LAST_CALL_DAYS = 14;
/** What ran out longer ago is history, such as the certificates of an imported member list. */
const LAPSED_DAYS = 30;
const MAX_LINES = 30;

/** Something that people should know. While its `key` stays the same, each is told once. */
export interface Occasion {
  readonly topic: Topic;
  readonly key: string;
  readonly userIds: readonly string[];
  readonly line: string;
  readonly link: string;
  /** More lines, each for those who have its right. */
  readonly details?: readonly { readonly right: Permission; readonly text: string }[];
}

export type Stage = 'early' | 'soon' | 'expired';

/** Which of its three reminders something that is valid until `lastDay` has reached. */
export function stageOf(lastDay: string, today: string, warningMonths: number): Stage | undefined {
  const days = daysBetween(today, lastDay);
  if (days < 0) return days >= -LAPSED_DAYS ? 'expired' : undefined;
  if (days <= LAST_CALL_DAYS) return 'soon';
  return lastDay < addToDay(today, { months: warningMonths }) ? 'early' : undefined;
}

/** One text for all that is new to a person on one topic. */
export function digest(
  occasions: readonly Occasion[],
  can: (right: Permission) => boolean,
): string {
  const lines = occasions
    .slice(0, MAX_LINES)
    .flatMap(({ line, details = [] }) => [
      line,
      ...details.filter(({ right }) => can(right)).map(({ text }) => `  - ${text}`),
    ]);
  const more = occasions.length - MAX_LINES;
  return [...lines, ...(more > 0 ? [`… (+${more})`] : [])].join('\n');
}
