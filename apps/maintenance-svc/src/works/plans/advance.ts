import { defineTexts, fill, formatDay } from '@remise/contracts';
import { planProblems } from '@remise/contracts/maintenance/plans';
import type { Transaction } from '@remise/service';
import { type Reader } from '@remise/service';
import { requireChecklist } from '../works/checklist-requirement';
import { treeOf } from '../../fleet/components/tree';
import { coveredBy } from '../rules/coverage';
import { RuleEntity } from '../rules/rule.entity';
import { closeWork, closeNewWork, type Closing } from '../works/close-work';
import { takeBack } from '../works/take-back';
import { WorkEntity } from '../works/work.entity';
import { isSamePoint } from './due.rules';
import { latestEventDay } from './event-demands';
import { subjectIdOf } from './plan-subjects';
import { PlanEntity } from './plan.entity';
import { plansWithin, workOfRule } from './rule-works';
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

const textAbout = (
  tx: Transaction,
  key: keyof typeof TEXTS,
  { title, number }: WorkEntity,
): string => fill(TEXTS[key][tx.ctx.club.language], { title, number });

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

async function cover(tx: Transaction, work: WorkEntity, plans: PlanEntity[]): Promise<void> {
  const closing = {
    doneOn: work.doneOn as string,
    result: textAbout(tx, 'covered', work),
    coveredById: work.id,
    closedByName: work.closedByName,
  };
  for (const plan of plans) await recordCompletion(tx, plan, closing);
}

/** Lets an overhaul cover the components that were fitted on its day, or only those of `among`. */
export async function coverAgain(
  tx: Transaction,
  work: WorkEntity,
  among?: readonly string[],
): Promise<void> {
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
  await cover(tx, work, missing);
}

async function afterClosing(tx: Transaction, closed: WorkEntity): Promise<WorkEntity> {
  await cover(tx, closed, await coveredPlans(tx, closed));
  return closed;
}

/** Closes a work. A rule's work also closes those that it covers. */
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

/** A completion that was recorded, with its plan and the plan's waiting work as they were before. */
export interface Recorded {
  readonly plan: PlanEntity;
  readonly waiting?: WorkEntity;
  readonly closed: WorkEntity;
}

export async function recordDone(
  tx: Transaction,
  plan: PlanEntity,
  closing: Closing,
): Promise<Recorded> {
  const waiting = await waitingWork(tx, plan.id);
  return {
    plan,
    waiting,
    closed: await afterClosing(tx, await recordCompletion(tx, plan, closing)),
  };
}

/** A required checklist is waived for what is only history. The settled plan shows whether it is. */
export async function checkRecorded(
  reader: Reader,
  { plan, waiting, closed }: Recorded,
): Promise<void> {
  const { checklistTemplateId } = await reader.get(RuleEntity, plan.ruleId);
  const isHistory =
    closed.id !== waiting?.id && isSamePoint(plan, await reader.get(PlanEntity, plan.id));
  if (!checklistTemplateId || (isHistory && (closed.doneOn as string) < reader.ctx.today)) return;
  await requireChecklist(reader, waiting ?? { ...closed, phase: 'open' });
}
