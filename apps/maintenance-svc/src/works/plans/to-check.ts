import type { Page } from '@remise/contracts';
import type { PlanQuery, PlanToCheck } from '@remise/contracts/maintenance/plans';
import { sql, type Reader } from '@remise/service';
import { PlanBook, keptPointOf } from './plan-book';
import { PlanEntity } from './plan.entity';
import { listPlans, visibleScopes } from './plan.view';

/** The plans that keep the due point of an earlier release, although their records lead to another. */
export async function plansToCheck(reader: Reader, query: PlanQuery): Promise<Page<PlanToCheck>> {
  const kept = await reader.find(
    PlanEntity,
    sql`t.active AND t.restatements @> '[{"isUnchecked": true}]'`,
  );
  if (kept.length === 0) return { items: [], total: 0 };
  const book = await PlanBook.open(reader, kept);
  const findings = new Map<string, Pick<PlanToCheck, 'recomputed' | 'doubtfulWorkId'>>();
  for (const plan of kept.filter((one) => book.isToCheck(one)))
    findings.set(plan.id, {
      recomputed: book.recompute(plan),
      doubtfulWorkId: keptPointOf(plan)?.doubtfulWorkId ?? null,
    });
  const { items, total } = await listPlans(reader, query, visibleScopes(reader), [
    ...findings.keys(),
  ]);
  return {
    items: items.map((plan) => ({ ...plan, ...findings.get(plan.id) }) as PlanToCheck),
    total,
  };
}
