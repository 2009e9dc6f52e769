import { formatDay, formatMinutes, type Language } from '@remise/contracts';
import type { Availability } from '@remise/contracts/operations/crew';
import type { TemplateDuty } from '@remise/contracts/operations/duty-templates';
import type { OperatingRules } from '@remise/contracts/operations/operating-rules';
import { type GapsOf } from '@remise/service';
import type { Fault } from '../../planning/itinerary/fault';
import { sum } from '../../master-data/directory/lists';
import {
  minutesBetween,
  minutesOf,
  overlap,
  type Span,
} from '../../planning/schedule/schedule.rules';
import { crewFault } from './crew-faults';

/** A duty, as far as a person's time is concerned. */
export interface Engagement extends Span {
  readonly id: string;
  /** The day on which it begins. */
  readonly startDay: string;
  readonly title: string;
  readonly breakMinutes?: number;
}

export interface Post extends Engagement {
  readonly functionId: string;
  readonly functionName: string;
  readonly trainee: boolean;
}

export type Limits = Pick<OperatingRules, 'maxShiftMinutes' | 'minRestMinutes'>;

/** What is known of the people in question. */
export interface Staff {
  readonly language: Language;
  readonly limits: Limits;
  readonly gapsOf: GapsOf;
  /** Whether the reader may learn which certificate it is. It may be a medical one. */
  readonly seesCertificates: boolean;
  engagementsOf(userId: string): readonly Engagement[];
  availabilityOf(userId: string, day: string): Availability;
}

export interface Member {
  readonly id: string;
  readonly name: string;
}

/** Duties around midnight belong to one shift if no more than this lies between them. */
const SHIFT_BREAK_MINUTES = 120;

export function vacanciesIn<Duty extends { userId: string | null; trainee: boolean }>(
  duties: readonly Duty[],
): Duty[] {
  return duties.filter(({ userId, trainee }) => userId === null && !trainee);
}

/** The duties of a template that a run does not have yet, so that applying it twice adds nothing. */
export function lacking(
  wanted: readonly TemplateDuty[],
  present: readonly TemplateDuty[],
): TemplateDuty[] {
  const keyOf = ({ functionId, startTime, endTime, trainee, placeId }: TemplateDuty): string =>
    [functionId, startTime, endTime, trainee, placeId].join();
  const unmatched = present.map(keyOf);
  return wanted.filter((duty) => {
    const index = unmatched.indexOf(keyOf(duty));
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  });
}

function shiftsOf(duties: readonly Engagement[]): Engagement[][] {
  const shifts: Engagement[][] = [];
  for (const duty of duties.toSorted((a, b) => (a.startsAt < b.startsAt ? -1 : 1))) {
    const [shift, last] = [shifts.at(-1), shifts.at(-1)?.at(-1)];
    const continues =
      last &&
      (last.startDay === duty.startDay ||
        minutesBetween(last.endsAt, duty.startsAt) <= SHIFT_BREAK_MINUTES);
    if (shift && continues) shift.push(duty);
    else shifts.push([duty]);
  }
  return shifts;
}

export interface Excess {
  readonly code: 'longShift' | 'shortRest';
  readonly minutes: number;
  readonly limit: number;
}

/** Where the shift that holds `duty` breaks a working-time limit, beside the person's `others`. */
export function workingTimeExcesses(
  duty: Engagement,
  others: readonly Engagement[],
  { maxShiftMinutes, minRestMinutes }: Limits,
): Excess[] {
  const shifts = shiftsOf([duty, ...others]);
  const index = shifts.findIndex((shift) => shift.includes(duty));
  const restBefore = (at: number): number => {
    const [end, start] = [shifts[at - 1]?.at(-1)?.endsAt, shifts[at]?.[0]?.startsAt];
    return end && start ? minutesBetween(end, start) : Infinity;
  };
  const work = sum(shifts[index] ?? [], (one) => minutesOf(one) - (one.breakMinutes ?? 0));
  const rest = Math.min(restBefore(index), restBefore(index + 1));
  const excesses: Excess[] = [];
  if (work > maxShiftMinutes)
    excesses.push({ code: 'longShift', minutes: work, limit: maxShiftMinutes });
  if (rest < minRestMinutes)
    excesses.push({ code: 'shortRest', minutes: rest, limit: minRestMinutes });
  return excesses;
}

/** Judged on the duty's own day, whenever the person was put on it. */
export function qualificationFaults(
  post: Pick<Post, 'functionId' | 'functionName' | 'startDay' | 'trainee'>,
  { id, name }: Member,
  { gapsOf, language, seesCertificates }: Pick<Staff, 'gapsOf' | 'language' | 'seesCertificates'>,
): Fault[] {
  if (post.trainee) return [];
  const gaps = gapsOf(post.functionId, post.startDay, id);
  const values = { name, function: post.functionName, day: formatDay(post.startDay) };
  if (!gaps) return [crewFault(language, 'noFunction', values)];
  if (gaps.length > 0 && !seesCertificates) return [crewFault(language, 'notQualified', values)];
  return gaps.map(({ certificate, expiredOn }) =>
    expiredOn
      ? crewFault(language, 'expired', { name, certificate, day: formatDay(expiredOn) })
      : crewFault(language, 'noCertificate', { name, certificate }),
  );
}

/** All that speaks against this person on this duty. */
export function faultsOf(post: Post, member: Member, staff: Staff): Fault[] {
  const { language } = staff;
  const { id, name } = member;
  const others = staff.engagementsOf(id).filter((other) => other.id !== post.id);
  const clash = others.find((other) => overlap(other, post));
  const isAway = staff.availabilityOf(id, post.startDay) === 'unavailable';
  return [
    ...qualificationFaults(post, member, staff),
    ...(isAway
      ? [crewFault(language, 'unavailable', { name, day: formatDay(post.startDay) })]
      : []),
    ...(clash
      ? [crewFault(language, 'busy', { name, title: clash.title })]
      : workingTimeExcesses(post, others, staff.limits).map(({ code, minutes, limit }) =>
          crewFault(language, code, {
            name,
            hours: formatMinutes(minutes),
            limit: formatMinutes(limit),
          }),
        )),
  ];
}
