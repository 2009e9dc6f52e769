import { dayOf, endOfDay } from '@remise/contracts';
import type { Reader, Transaction } from '@remise/service';
import { ComponentEntity } from '../../fleet/components/component.entity';
import { containmentsOf, vehicleAt } from '../../fleet/components/tree';
import { RuleEntity } from '../rules/rule.entity';
import { openWorks } from '../works/open-works';
import { WorkStepEntity } from '../works/work-step.entity';
import { WorkEntity } from '../works/work.entity';
import { latestEventDay } from './event-demands';
import { type Subject } from './plan-subjects';
import type { PlanEntity } from './plan.entity';
import { workOfRule } from './rule-works';

export const waitingWork = (reader: Reader, planId: string): Promise<WorkEntity | undefined> =>
  reader.findOne(WorkEntity, { planId, phase: ['open', 'planned'], active: true });

/** The plan's work that is not closed yet. If there is none, this opens it. */
export async function workOfPlan(tx: Transaction, plan: PlanEntity): Promise<WorkEntity> {
  const waiting = await waitingWork(tx, plan.id);
  if (waiting) return waiting;
  const { vehicleId } = plan.componentId ? await tx.get(ComponentEntity, plan.componentId) : plan;
  const [opened] = await openWorks(tx, [
    workOfRule(await tx.get(RuleEntity, plan.ruleId), vehicleId, plan),
  ]);
  return opened as WorkEntity;
}

/** The vehicle that a component was in on a day. History from before its fittings goes to its first. */
export async function vehicleOfCompletion(
  reader: Reader,
  { vehicleId, componentId }: Subject,
  day: string,
): Promise<string | null> {
  if (!componentId) return vehicleId;
  const moment = endOfDay(day, reader.ctx.club.timeZone);
  const stints = (await containmentsOf(reader, [componentId])).filter((row) => row.vehicleId);
  const [first] = stints;
  return first && moment < first.from ? first.vehicleId : vehicleAt(stints, componentId, moment);
}

/** Whether a completion on a day can be this work: it, its events and its block were there by then. */
export async function wasWaitingOn(
  reader: Reader,
  work: WorkEntity,
  day: string,
): Promise<boolean> {
  if (work.openedOn > day || ((await latestEventDay(reader, work.id)) ?? day) > day) return false;
  if (!work.blocking || work.blockedByEvent) return true;
  const blocked = (await reader.find(WorkStepEntity, { workId: work.id, kind: 'blocked' })).at(-1);
  return !blocked || dayOf(blocked.createdAt, reader.ctx.club.timeZone) <= day;
}
