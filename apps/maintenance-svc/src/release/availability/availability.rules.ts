import type { Permission } from '@remise/authz';
import { fillEach, formatDay, type Text, type TextValues } from '@remise/contracts';
import type { Hindrance } from '@remise/contracts/maintenance/fleet';
import type { Loan } from '@remise/contracts/maintenance/loans';
import type { ServiceState } from '@remise/contracts/maintenance/vehicles';
import { covers, formatPeriod, overlap } from '../../fleet/loans/loans.rules';
import { HINDRANCE_TEXTS as TEXTS } from './availability.texts';

export interface BlockingWork {
  readonly id: string;
  readonly title: string;
  readonly phase: 'open' | 'planned';
}

export interface Deadline {
  readonly title: string;
  readonly blocking: boolean;
  /** The first day beyond the tolerance. */
  readonly overdueOn: string | null;
  readonly isOverdue: boolean;
  /** The day from which its km or hours would block the vehicle, if usage stays as it was. */
  readonly estimatedOn: string | null;
}

export interface VehicleFacts {
  readonly id: string;
  readonly name: string;
  readonly active: boolean;
  readonly serviceState: ServiceState;
  readonly outOfServiceSince: string | null;
  readonly restrictions: string;
  readonly works: readonly BlockingWork[];
  readonly loans: readonly Pick<Loan, 'direction' | 'partner' | 'startsOn' | 'endsOn'>[];
  readonly deadlines: readonly Deadline[];
}

export interface Question {
  readonly from: string;
  readonly to: string;
  can(permission: Permission): boolean;
}

interface Finding {
  readonly cause: Hindrance['cause'];
  readonly text: Text;
  readonly values?: TextValues;
  readonly link?: string;
  readonly blocking?: boolean;
}

function ofStatus(vehicle: VehicleFacts, { to }: Question): Finding[] {
  const { id, active, serviceState, outOfServiceSince: since, restrictions } = vehicle;
  const link = `/vehicles/${id}/release`;
  if (!active) return [{ cause: 'inactive', text: TEXTS.inactive }];
  if (serviceState !== 'in-service' && since !== null && since <= to)
    return [
      { cause: 'status', text: TEXTS[serviceState], values: { day: formatDay(since) }, link },
    ];
  if (restrictions === '') return [];
  return [
    {
      cause: 'restriction',
      text: TEXTS.restriction,
      values: { restrictions },
      link,
      blocking: false,
    },
  ];
}

function ofWorks({ works }: VehicleFacts, question: Question): Finding[] {
  return works.map(({ id, title, phase }) =>
    question.can(`works.${phase}:view`)
      ? { cause: 'defect', text: TEXTS.defect, values: { title }, link: `/works/${phase}/${id}` }
      : { cause: 'defect', text: TEXTS.defectPlain },
  );
}

function ofLoans({ id, loans }: VehicleFacts, question: Question): Finding[] {
  const finding = (text: Text, values: TextValues): Finding =>
    question.can('vehicles.loans:view')
      ? { cause: 'loan', text, values, link: `/vehicles/${id}/loans` }
      : { cause: 'loan', text: TEXTS.loanPlain };
  const period = { startsOn: question.from, endsOn: question.to };
  const away = loans
    .filter((loan) => loan.direction === 'out' && overlap(loan, period))
    .map(({ partner, startsOn, endsOn }) =>
      finding(endsOn ? TEXTS.lentOut : TEXTS.lentOutOpen, {
        partner,
        from: formatDay(startsOn),
        to: endsOn && formatDay(endsOn),
      }),
    );
  const borrowed = loans.filter((loan) => loan.direction === 'in');
  if (borrowed.length === 0 || covers(borrowed, question.from, question.to)) return away;
  return [
    ...away,
    finding(TEXTS.notBorrowed, { periods: borrowed.slice(-3).map(formatPeriod).join(', ') }),
  ];
}

function ofDeadlines({ id, deadlines }: VehicleFacts, question: Question): Finding[] {
  const byThen = (day: string | null): string =>
    day !== null && day <= question.to ? formatDay(day) : '';
  return deadlines.flatMap(({ title, blocking, overdueOn, isOverdue, estimatedOn }): Finding[] => {
    const finding = (text: Text, plain: Text, day: string): Finding =>
      question.can('vehicles.maintenance:view')
        ? { cause: 'overdue', text, values: { title, day }, link: `/vehicles/${id}/maintenance` }
        : { cause: 'overdue', text: plain };
    const [day, estimate] = [byThen(overdueOn), byThen(estimatedOn)];
    if (day || isOverdue)
      return [
        {
          ...finding(day ? TEXTS.overdueByTime : TEXTS.overdue, TEXTS.overduePlain, day),
          blocking,
        },
      ];
    // An estimate only warns: the vehicle may well run less than it did.
    return estimate
      ? [{ ...finding(TEXTS.runsOut, TEXTS.runsOutPlain, estimate), blocking: false }]
      : [];
  });
}

const readTheSame = (a: Hindrance, b: Hindrance): boolean =>
  a.text.de === b.text.de && a.blocking === b.blocking;

/**
 * All that keeps a vehicle from running freely in a period, what blocks it first. A sentence stands
 * once, although an event opens the same work for each wheelset.
 */
export function hindrancesOf(vehicle: VehicleFacts, question: Question): Hindrance[] {
  return [ofStatus, ofWorks, ofLoans, ofDeadlines]
    .flatMap((find) => find(vehicle, question))
    .map(({ cause, text, values, link = `/vehicles/${vehicle.id}`, blocking = true }) => ({
      cause,
      blocking,
      link,
      text: fillEach(text, { ...values, vehicle: vehicle.name }),
    }))
    .filter((one, index, all) => index === all.findIndex((other) => readTheSame(one, other)))
    .sort((a, b) => Number(b.blocking) - Number(a.blocking));
}
