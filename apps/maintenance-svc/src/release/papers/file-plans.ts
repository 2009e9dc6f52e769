import { fill, formatDay } from '@remise/contracts';
import type { TreeNode } from '@remise/contracts/maintenance/components';
import { formatDuePoint, formatInterval } from '@remise/contracts/maintenance/formats';
import { DUE_STATE_NAMES } from '@remise/contracts/maintenance/plans';
import type { Interval } from '@remise/contracts/maintenance/rules';
import type { Content } from '@remise/documents';
import type { Context, Reader } from '@remise/service';
import { plansOn } from '../availability/state-on-day';
import { lines, section, wordsOf } from './parts';

function intervalOf(ctx: Context, rule: Interval): string {
  const t = wordsOf(ctx);
  const span = formatInterval(rule, ctx.language);
  const amount = formatInterval(
    {
      every: rule.toleranceDays,
      unit: 'days',
      everyKm: rule.toleranceKm,
      everyHours: rule.toleranceHours,
    },
    ctx.language,
  );
  return span
    ? lines(span, rule.fixed && t.fixed, amount && fill(t.tolerance, { amount }))
    : t.byEvent;
}

/** Each rule that applied on a day, with its interval and how it stood. */
export async function dueSection(
  reader: Reader,
  vehicleId: string,
  tree: readonly TreeNode[],
  day: string,
): Promise<Content> {
  const { ctx } = reader;
  const t = wordsOf(ctx);
  const plans = (await plansOn(reader, vehicleId, day)).filter(
    ({ plan }) => plan.componentId === null || ctx.can('components.plans:view'),
  );
  return section(
    ctx,
    t.plans,
    [
      { title: t.rule, width: '*' },
      { title: t.interval, width: 105 },
      { title: t.lastDone },
      { title: t.dueAt, width: 62 },
      { title: t.state },
    ],
    plans.map(({ plan, rule, outcome, isToCheck }) => [
      [rule.name, tree.find(({ id }) => id === plan.componentId)?.name].filter(Boolean).join(' · '),
      intervalOf(ctx, rule),
      formatDay(outcome.lastDoneOn ?? ''),
      formatDuePoint(outcome).replaceAll(' · ', '\n'),
      lines(DUE_STATE_NAMES[outcome.state][ctx.language], isToCheck && t.toCheck),
    ]),
  );
}
