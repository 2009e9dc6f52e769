import type { Permission } from '@remise/authz';
import { LIMITS, addToDay, fill, formatDay } from '@remise/contracts';
import { ID_KIND_NAMES } from '@remise/contracts/identity/id-documents';
import {
  DUE_STATE_NAMES,
  PLAN_RESOURCES,
  due,
  type Plan,
} from '@remise/contracts/maintenance/plans';
import type { ComingRun } from '@remise/contracts/operations/outlook';
import { sql, type Bus, type Context, type Directory, type Reader } from '@remise/service';
import type { IdDocumentEntity } from '../../members/id-documents/id-document.entity';
import { stageOf, type Occasion } from './reminders.rules';
import { TEXTS } from './reminders.texts';

const WARNING_MONTHS = 2;
const VACANCY_DAYS = 14;

/** The ids of the active people who have a right. */
export type Holders = (right: Permission) => string[];

interface Expiring {
  readonly userId: string;
  readonly person: string;
  readonly kind: string;
  readonly lastDay: string;
  readonly months: number;
}

/** Only the latest of a person's papers of one kind counts, so a renewal ends the reminders. */
export async function expiries(
  reader: Reader,
  keepersOf: (userId: string) => string[],
): Promise<Occasion[]> {
  const { club, today, language } = reader.ctx;
  const latest = sql`t.user_id AS "userId", u.first_name || ' ' || u.last_name AS person, max(t.expires_on) AS "lastDay"`;
  const ofMembers = sql`JOIN club_user u ON u.id = t.user_id AND u.active WHERE t.club_id = ${club.id} AND t.active`;
  const ends = sql`HAVING bool_and(t.expires_on IS NOT NULL)`;
  const certificates = await reader.query<Expiring & { typeId: string }>(sql`
    SELECT ${latest}, k.id AS "typeId", k.name AS kind, greatest(k.renewal_months, ${WARNING_MONTHS}) AS months
    FROM certificate t JOIN certificate_type k ON k.id = t.type_id AND k.active ${ofMembers}
    GROUP BY 1, 2, k.id ${ends} ORDER BY 3`);
  const documents = await reader.query<Expiring & Pick<IdDocumentEntity, 'kind'>>(sql`
    SELECT ${latest}, t.kind, ${WARNING_MONTHS}::integer AS months
    FROM id_document t ${ofMembers} GROUP BY 1, 2, t.kind ${ends} ORDER BY 3`);

  const occasion = (
    paper: Expiring,
    id: string,
    what: string,
    rest: Omit<Occasion, 'key' | 'line'>,
  ): Occasion[] => {
    const stage = stageOf(paper.lastDay, today, paper.months);
    if (!stage) return [];
    const line = fill(TEXTS[stage === 'expired' ? 'expired' : 'expires'][language], {
      what,
      day: formatDay(paper.lastDay),
    });
    return [{ ...rest, key: [paper.userId, id, paper.lastDay, stage].join('/'), line }];
  };
  return [
    ...certificates.flatMap((paper) => [
      ...occasion(paper, paper.typeId, paper.kind, {
        topic: 'papers',
        userIds: [paper.userId],
        link: '/account/certificates',
      }),
      ...occasion(paper, paper.typeId, `${paper.person}, ${paper.kind}`, {
        topic: 'certificates',
        userIds: keepersOf(paper.userId).filter((id) => id !== paper.userId),
        link: `/users/${paper.userId}/certificates`,
      }),
    ]),
    ...documents.flatMap((paper) =>
      occasion(paper, paper.kind, ID_KIND_NAMES[paper.kind][language], {
        topic: 'papers',
        userIds: [paper.userId],
        link: '/account/id-documents',
      }),
    ),
  ];
}

export async function dueMaintenance(
  bus: Bus,
  ctx: Context,
  holders: Holders,
): Promise<Occasion[]> {
  const plans: Plan[] = [];
  for (let total = 1; plans.length < total;) {
    const page = await bus.call(ctx, due.list, {
      atLeast: 'soon',
      limit: LIMITS.pageRows,
      offset: plans.length,
    });
    plans.push(...page.items);
    total = page.items.length === 0 ? 0 : page.total;
  }
  return plans.map((plan) => {
    const subject = [plan.vehicleName, plan.componentName, plan.ruleName]
      .filter(Boolean)
      .join(', ');
    const day = plan.dueOn ? ` (${formatDay(plan.dueOn)})` : '';
    return {
      topic: 'maintenance',
      key: [plan.id, plan.lastDoneOn, plan.state].join('/'),
      userIds: holders(`${PLAN_RESOURCES[plan.scope]}:edit`),
      line: `${subject}: ${DUE_STATE_NAMES[plan.state][ctx.language]}${day}`,
      link: '/due',
    };
  });
}

/** Planners hear of every vacancy, and others of those that they are fit to fill. */
export async function vacancies(
  directory: Directory,
  ctx: Context,
  runs: readonly ComingRun[],
  holders: Holders,
): Promise<Occasion[]> {
  const until = addToDay(ctx.today, { days: VACANCY_DAYS });
  const duties = runs
    .filter(({ day }) => day <= until)
    .flatMap((run) => run.vacancies.map((duty) => ({ run, duty })));
  const volunteers = holders('account.runs:edit');
  const gapsOf = await directory.fitness(
    ctx,
    duties.map(({ run, duty }) => ({
      functionId: duty.functionId,
      day: run.day,
      userIds: volunteers,
    })),
  );
  const planners = holders('roster:edit');
  return duties.map(({ run, duty }) => ({
    topic: 'vacancies',
    key: `${duty.id}/${run.day}`,
    userIds: [
      ...planners,
      ...volunteers.filter((id) => gapsOf(duty.functionId, run.day, id)?.length === 0),
    ],
    line: `${formatDay(run.day)} ${run.title}: ${duty.functionName} ${duty.time}`,
    link: '/my-runs',
  }));
}

/** A run whose verdict is unknown stays an occasion for nobody, so that an outage repeats nothing. */
export function unreadyRuns(
  runs: readonly ComingRun[],
  wasReady: ReadonlySet<string>,
  holders: Holders,
): Occasion[] {
  return runs
    .filter((run) => run.verdict !== 'ready' && (run.confirmedReady || wasReady.has(run.id)))
    .map((run) => ({
      topic: 'readiness',
      key: run.id,
      userIds: run.verdict === 'notReady' ? holders('runs:edit') : [],
      line: `${formatDay(run.day)} ${run.title}`,
      link: `/runs/${run.id}`,
      details: run.blockers.map(({ topic, text }) => ({
        right: topic === 'service' ? 'runs:view' : `runs.${topic}:view`,
        text,
      })),
    }));
}
