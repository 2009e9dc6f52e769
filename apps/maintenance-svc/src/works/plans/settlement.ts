import { Injectable } from '@nestjs/common';
import { Transaction, sql } from '@remise/service';
import { changedIn, recordsIn } from '../../fleet/workshop/touched';
import { Workshop, type Touched, type WorkshopListener } from '../../fleet/workshop/workshop';
import { EventDemandEntity } from '../events/event-demand.entity';
import { RuleEntity } from '../rules/rule.entity';
import { WorkEntity } from '../works/work.entity';
import { isSamePoint } from './due.rules';
import { PlanBook } from './plan-book';
import { subjectsOf } from './plan-subjects';
import { PlanEntity } from './plan.entity';
import { settle } from './settle';
import { followMove } from './settle-move';

const NO_POINT = { dueOn: null, dueMetres: null, dueMinutes: null };

/** The works of rules that were added by hand, closed, redated, taken back, deactivated or restored. */
function ruleWorksIn(tx: Transaction): WorkEntity[] {
  const changes = tx.changesOf(WorkEntity);
  return recordsIn([
    ...changes.filter(({ before, after }) => !before && !after?.automatic),
    ...changedIn(changes, 'doneOn', 'withdrawn', 'active'),
  ]).filter(({ ruleId }) => ruleId !== null);
}

const changedRuleIds = (tx: Transaction): string[] =>
  tx.changesOf(RuleEntity).flatMap(({ before }) => before?.id ?? []);

/** Notes on each completion of some plans the point for which it was done. */
async function noteAnsweredPoints(tx: Transaction, planIds: readonly string[]): Promise<void> {
  if (planIds.length === 0) return;
  const plans = await tx.find(PlanEntity, { id: planIds });
  const book = await PlanBook.open(tx, plans);
  for (const plan of plans) {
    const { answered } = book.assess(plan);
    for (const done of book.completionsOf(plan)) {
      const point = answered.get(done.id) ?? NO_POINT;
      if (!isSamePoint(point, done)) await tx.updateUnaudited(WorkEntity, done.id, point);
    }
  }
}

/** Finds the plans that a write concerns, and settles them with their works. */
@Injectable()
export class Settlement implements WorkshopListener {
  constructor(workshop: Workshop) {
    workshop.listen(this);
  }

  isConcerned(tx: Transaction): boolean {
    const found = [
      tx.changesOf(PlanEntity),
      tx.changesOf(EventDemandEntity),
      changedRuleIds(tx),
      ruleWorksIn(tx),
    ];
    return found.some(({ length }) => length > 0);
  }

  async settle(tx: Transaction, { moved, vehicleIds, componentIds }: Touched): Promise<void> {
    if (moved) await followMove(tx, moved);
    const works = ruleWorksIn(tx);
    const demands = recordsIn(tx.changesOf(EventDemandEntity));
    const [ruleIds, planIds] = [changedRuleIds(tx), demands.flatMap(({ planId }) => planId ?? [])];
    const plans =
      ruleIds.length + planIds.length === 0
        ? []
        : await tx.find(
            PlanEntity,
            sql`(t.id = ANY(${planIds}) OR (t.active AND t.rule_id = ANY(${ruleIds})))`,
          );
    await settle(
      tx,
      subjectsOf([
        ...vehicleIds.map((vehicleId) => ({ vehicleId, componentId: null })),
        ...componentIds.map((componentId) => ({ vehicleId: null, componentId })),
        ...demands.map(({ vehicleId }) => ({ vehicleId, componentId: null })),
        ...works.map((work) => (work.componentId ? { ...work, vehicleId: null } : work)),
        ...recordsIn(tx.changesOf(PlanEntity)),
        ...plans,
      ]),
    );
    await noteAnsweredPoints(
      tx,
      works.flatMap(({ phase, planId }) => (phase === 'closed' && planId) || []),
    );
  }
}
