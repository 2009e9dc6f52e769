import { formatDay, type Language } from '@remise/contracts';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { formatSpan } from '@remise/contracts/operations/run-times';
import { distinct, groupedBy } from '../../master-data/directory/lists';
import type { RosterNoticeEntity } from './roster-notice.entity';
import type { NamedDuty } from './staffing.service';

export type Notice = Pick<
  RosterNoticeEntity,
  'userId' | 'runId' | 'day' | 'line' | 'trainee' | 'calledOff' | 'inRoster'
>;

/** What there is to say about a duty now. */
export interface Statement extends Omit<Notice, 'inRoster'> {
  readonly dutyId: string;
  /** Without the trainee's mark, which old notices lack. */
  readonly plainLine: string;
}

export type StatedDuty = Pick<
  NamedDuty,
  | 'id'
  | 'runId'
  | 'userId'
  | 'day'
  | 'title'
  | 'status'
  | 'functionName'
  | 'trainee'
  | 'startTime'
  | 'endTime'
> &
  Partial<Pick<NamedDuty, 'placeName'>>;

/** One person's duties against what they were last told. */
export interface DutyNews<Told extends Notice = Notice> {
  readonly userId: string;
  readonly duties: Statement[];
  readonly added: Statement[];
  readonly dropped: string[];
  readonly told: Told[];
  /** What replaces `told` once they have heard this. */
  readonly afterwards: Notice[];
}

/** "Heizer (in Ausbildung)" */
export function postOf(
  { functionName, trainee }: Pick<StatedDuty, 'functionName' | 'trainee'>,
  language: Language,
): string {
  return trainee ? `${functionName} (${RUN_LABELS.trainee[language]})` : functionName;
}

export function statementOf(duty: StatedDuty, language: Language): Statement[] {
  const { id: dutyId, userId, runId, day, trainee } = duty;
  const place = duty.placeName ? ` (${duty.placeName})` : '';
  const lineWith = (post: string): string =>
    `${formatDay(day)} ${formatSpan(duty.startTime, duty.endTime)} ${post}${place}, ${duty.title}`;
  const lines = { line: lineWith(postOf(duty, language)), plainLine: lineWith(duty.functionName) };
  const calledOff = duty.status === 'cancelled';
  return userId ? [{ dutyId, userId, runId, day, trainee, calledOff, ...lines }] : [];
}

const says = (notice: Notice, { line, plainLine, trainee }: Statement): boolean =>
  notice.trainee === trainee && (notice.line === line || notice.line === plainLine);

/**
 * The news for each person who has a duty or was told of one. A `roster` replaces the one that they
 * were mailed before, and so repeats what has been called off since.
 */
export function dutyNews<Told extends Notice>(
  statements: readonly Statement[],
  notices: readonly Told[],
  medium: 'roster' | 'message',
): DutyNews<Told>[] {
  const presentOf = groupedBy(statements, ({ userId }) => userId);
  const toldOf = groupedBy(notices, ({ userId }) => userId);
  const isRoster = medium === 'roster';
  return distinct([...statements, ...notices].map(({ userId }) => userId)).map((userId) => {
    const [present, told] = [presentOf(userId), toldOf(userId)];
    const duties = present.filter(({ calledOff }) => !calledOff);
    const outdated = told.filter(
      (notice) =>
        (!notice.calledOff || (isRoster && notice.inRoster)) &&
        !duties.some((duty) => says(notice, duty)),
    );
    const unheard = present.filter(
      (duty) =>
        duty.calledOff &&
        !told.some(
          (notice) => (notice.calledOff && notice.runId === duty.runId) || says(notice, duty),
        ),
    );
    const isInRoster = (duty: Statement): boolean =>
      isRoster ? !duty.calledOff : told.some((notice) => notice.inRoster && says(notice, duty));
    return {
      userId,
      duties,
      added: duties.filter(
        (duty) => !told.some((notice) => !notice.calledOff && says(notice, duty)),
      ),
      dropped: [...outdated, ...unheard].map(({ line }) => line),
      told,
      afterwards: present.map((duty) => ({ ...duty, inRoster: isInRoster(duty) })),
    };
  });
}

export const isAffected = ({ added, dropped }: DutyNews): boolean =>
  added.length + dropped.length > 0;

export const linesOf = (statements: readonly Statement[]): string[] =>
  statements.map(({ line }) => line);
