import { defineTexts, fill } from '@remise/contracts';
import type { Transaction } from '@remise/service';
import { requireChecklist } from '../checklists/requirement';
import { ComponentEntity } from '../components/component.entity';
import { asOf } from '../days/days.rules';
import { coveredBy } from '../rules/coverage';
import { RuleEntity } from '../rules/rule.entity';
import { UsageBook } from '../usage/usage-book';
import { closeWork, type Closing } from '../works/close-work';
import { openWorks } from '../works/open-works';
import { WorkEntity } from '../works/work.entity';
import { countingFrom, nextCounting } from './due.rules';
import { PlanEntity, subjectIdOf, subjectsOf } from './plan.entity';
import { plansWithin, workOfRule } from './rule-works';
import { settle } from './settle';

const TEXTS = defineTexts({
  covered: {
    de: 'Mit «{title}» (Nr. {number}) erledigt.',
    en: 'Done with “{title}” (no. {number}).',
    fr: 'Effectué avec « {title} » (n° {number}).',
  },
});

const duePointOf = ({ dueOn, dueMetres, dueMinutes }: PlanEntity): Closing['duePoint'] => ({
  dueOn,
  dueMetres,
  dueMinutes,
});

/** The plan's work that is not closed yet. If there is none, this opens it. */
export async function workOfPlan(tx: Transaction, plan: PlanEntity): Promise<WorkEntity> {
  const waiting = await tx.findOne(WorkEntity, {
    planId: plan.id,
    phase: ['open', 'planned'],
    active: true,
  });
  if (waiting) return waiting;
  const { vehicleId } = plan.componentId ? await tx.get(ComponentEntity, plan.componentId) : plan;
  const [opened] = await openWorks(tx, [
    workOfRule(await tx.get(RuleEntity, plan.ruleId), vehicleId, plan),
  ]);
  return opened as WorkEntity;
}

/** Closes a work. A rule's work also closes those that it covers, and sets their next due points. */
export async function completeWork(
  tx: Transaction,
  work: WorkEntity,
  closing: Closing,
): Promise<WorkEntity> {
  if (work.ruleId === null) return closeWork(tx, work, closing);
  await requireChecklist(tx, work);
  const { doneOn } = closing;
  const own = await tx.find(PlanEntity, { id: work.planId ? [work.planId] : [], active: true });
  const closed = await closeWork(tx, work, { ...closing, duePoint: own[0] && duePointOf(own[0]) });

  // History that is entered late must not turn a plan back.
  const isNews = ({ lastDoneOn }: PlanEntity): boolean =>
    lastDoneOn === null || lastDoneOn <= doneOn;
  const rules = await tx.find(RuleEntity, {});
  const covered = coveredBy(work.ruleId, rules);
  const coveredIds = rules
    .filter(({ id, active }) => active && covered.has(id))
    .map(({ id }) => id);
  const smaller = (await plansWithin(tx, coveredIds, work, doneOn)).filter(isNews);
  const result = fill(TEXTS.covered[tx.ctx.club.language], {
    title: work.title,
    number: work.number,
  });
  for (const plan of smaller)
    await closeWork(tx, await workOfPlan(tx, plan), {
      doneOn,
      result,
      coveredById: work.id,
      duePoint: duePointOf(plan),
    });

  const plans = [...own.filter(isNews), ...smaller];
  const book = await UsageBook.open(tx, subjectsOf(plans));
  const at = asOf(doneOn, tx.ctx.club.timeZone, new Date());
  for (const plan of plans) {
    const rule = rules.find(({ id }) => id === plan.ruleId) as RuleEntity;
    const usage = book.totalOf(subjectIdOf(plan), Date.parse(at));
    const done = { on: doneOn, at, usage, isScheduled: plan.id === work.planId && !work.byEvent };
    await tx.update(
      PlanEntity,
      { id: plan.id },
      { ...nextCounting(rule, plan, done), lastDoneOn: doneOn },
    );
  }
  await settle(tx, subjectsOf([...own, ...smaller]));
  return closed;
}

/** Follows a corrected day of completion, where it is still its plan's last. */
export async function redate(
  tx: Transaction,
  works: readonly WorkEntity[],
  from: string,
  to: string,
): Promise<void> {
  const plans = await tx.find(PlanEntity, {
    id: works.flatMap(({ planId }) => planId ?? []),
    lastDoneOn: from,
    active: true,
  });
  for (const plan of plans) {
    const { fixed } = await tx.get(RuleEntity, plan.ruleId);
    const done = await tx.find(
      WorkEntity,
      { planId: plan.id, phase: 'closed', withdrawn: false },
      'doneOn',
    );
    const on = done.at(-1)?.doneOn ?? to;
    const counting = fixed
      ? {}
      : countingFrom({ on, at: asOf(on, tx.ctx.club.timeZone, new Date()) });
    await tx.update(PlanEntity, plan, { ...counting, lastDoneOn: on });
  }
  await settle(tx, subjectsOf(plans));
}
