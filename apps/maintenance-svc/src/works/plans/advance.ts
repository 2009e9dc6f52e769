import { defineTexts, fill, formatDay } from '@remise/contracts';
import { planProblems } from '@remise/contracts/maintenance/plans';
import type { Transaction } from '@remise/service';
import { requireChecklist } from '../works/checklist-requirement';
import { treeOf } from '../../fleet/components/tree';
import { coveredBy } from '../rules/coverage';
import { RuleEntity } from '../rules/rule.entity';
import { closeWork, closeNewWork, type Closing } from '../works/close-work';
import { takeBack } from '../works/take-back';
import { WorkEntity } from '../works/work.entity';
import { isSamePoint } from './due.rules';
import { latestEventDay } from './event-demands';
import { PlanBook } from './plan-book';
import { subjectIdOf, subjectsOf } from './plan-subjects';
import { PlanEntity } from './plan.entity';
import { plansWithin, workOfRule } from './rule-works';
import { settle } from './settle';
import { vehicleOfCompletion, waitingWork, wasWaitingOn } from './work-of-plan';

const TEXTS = defineTexts({
  covered: {
    de: 'Mit «{title}» (Nr. {number}) erledigt.',
    en: 'Done with “{title}” (no. {number}).',
    fr: 'Effectué avec « {title} » (n° {number}).',
  },
  notFitted: {
    de: 'Am Tag von «{title}» (Nr. {number}) nicht eingebaut.',
    en: 'Not fitted on the day of “{title}” (no. {number}).',
    fr: 'Non monté le jour de « {title} » (n° {number}).',
  },
});

const NO_POINT = { dueOn: null, dueMetres: null, dueMinutes: null };

const textAbout = (
  tx: Transaction,
  key: keyof typeof TEXTS,
  { title, number }: WorkEntity,
): string => fill(TEXTS[key][tx.ctx.club.language], { title, number });

/** Settles the plans of works that were closed, corrected or voided, and notes what each completion was due for. */
export async function settleCompletions(
  tx: Transaction,
  works: readonly WorkEntity[],
): Promise<void> {
  if (works.length === 0) return;
  await settle(
    tx,
    subjectsOf(works.map((work) => (work.componentId ? { ...work, vehicleId: null } : work))),
  );
  const plans = await tx.find(PlanEntity, { id: works.flatMap(({ planId }) => planId ?? []) });
  const book = await PlanBook.open(tx, plans);
  for (const plan of plans) {
    const { answered } = book.assess(plan);
    for (const done of book.completionsOf(plan)) {
      const point = answered.get(done.id) ?? NO_POINT;
      if (!isSamePoint(point, done)) await tx.updateUnaudited(WorkEntity, done.id, point);
    }
  }
}

/** Closes the plan's waiting work if that was waiting on the day, and else records one of its own. */
async function recordCompletion(
  tx: Transaction,
  plan: PlanEntity,
  closing: Closing,
): Promise<WorkEntity> {
  const waiting = await waitingWork(tx, plan.id);
  if (waiting && (await wasWaitingOn(tx, waiting, closing.doneOn)))
    return closeWork(tx, waiting, closing);
  const vehicleId = await vehicleOfCompletion(tx, plan, closing.doneOn);
  const work = workOfRule(await tx.get(RuleEntity, plan.ruleId), vehicleId, plan);
  return closeNewWork(tx, { ...work, reportedVehicleId: null }, closing);
}

async function coveredPlans(tx: Transaction, work: WorkEntity): Promise<PlanEntity[]> {
  const rules = await tx.find(RuleEntity, {});
  const covered = coveredBy(work.ruleId as string, rules);
  const ruleIds = rules.filter(({ id, active }) => active && covered.has(id)).map(({ id }) => id);
  return plansWithin(tx, ruleIds, work, work.doneOn as string);
}

async function cover(
  tx: Transaction,
  work: WorkEntity,
  plans: PlanEntity[],
): Promise<WorkEntity[]> {
  const closing = {
    doneOn: work.doneOn as string,
    result: textAbout(tx, 'covered', work),
    coveredById: work.id,
    closedByName: work.closedByName,
  };
  const closed: WorkEntity[] = [];
  for (const plan of plans) closed.push(await recordCompletion(tx, plan, closing));
  return closed;
}

/** Lets an overhaul cover the components that were fitted on its day, or only those of `among`. Resolves with the works that changed. */
export async function coverAgain(
  tx: Transaction,
  work: WorkEntity,
  among?: readonly string[],
): Promise<WorkEntity[]> {
  const isMeant = ({ componentId }: PlanEntity | WorkEntity): boolean =>
    componentId !== null && (among?.includes(componentId) ?? true);
  const covered = await tx.find(WorkEntity, { coveredById: work.id });
  const tree = await treeOf(tx, subjectIdOf(work), work.doneOn as string);
  const fitted = new Set<string | null>([work.componentId, ...tree.map(({ id }) => id)]);
  const counted = covered.filter(({ withdrawn }) => !withdrawn);
  const surplus = counted.filter((one) => isMeant(one) && !fitted.has(one.componentId));
  for (const one of surplus) await takeBack(tx, one, textAbout(tx, 'notFitted', work));
  const missing = (await coveredPlans(tx, work)).filter(
    (plan) =>
      isMeant(plan) &&
      plan.createdAt <= (work.doneAt as string) &&
      !counted.some(({ planId }) => planId === plan.id),
  );
  return [...surplus, ...(await cover(tx, work, missing))];
}

async function afterClosing(tx: Transaction, closed: WorkEntity): Promise<WorkEntity> {
  const smaller = await cover(tx, closed, await coveredPlans(tx, closed));
  await settleCompletions(tx, [closed, ...smaller]);
  return tx.get(WorkEntity, closed.id);
}

/** Closes a work. A rule's work also closes those that it covers, and moves their plans on. */
export async function completeWork(
  tx: Transaction,
  work: WorkEntity,
  closing: Closing,
): Promise<WorkEntity> {
  if (work.ruleId === null) return closeWork(tx, work, closing);
  await requireChecklist(tx, work);
  const eventDay = await latestEventDay(tx, work.id);
  if (eventDay && closing.doneOn < eventDay)
    throw planProblems.beforeEvent({ day: formatDay(eventDay) }).at('doneOn');
  return afterClosing(tx, await closeWork(tx, work, closing));
}

/** Records that a plan was done on a day. A required checklist is waived for what is only history. */
export async function recordDone(
  tx: Transaction,
  plan: PlanEntity,
  closing: Closing,
): Promise<void> {
  const waiting = await waitingWork(tx, plan.id);
  const { checklistTemplateId } = await tx.get(RuleEntity, plan.ruleId);
  const closed = await afterClosing(tx, await recordCompletion(tx, plan, closing));
  const isHistory =
    closed.id !== waiting?.id && isSamePoint(plan, await tx.get(PlanEntity, plan.id));
  if (!checklistTemplateId || (isHistory && closing.doneOn < tx.ctx.today)) return;
  await requireChecklist(tx, waiting ?? { ...closed, phase: 'open' });
}
