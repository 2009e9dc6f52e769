// What a history must lead to, worked out day by day and without the product's code.
import {
  FIRST_DAY,
  FIRST_KM,
  FIRST_STOCK,
  WHEELSETS,
  type Entry,
  type PlanName,
} from './histories';

export const RULES = {
  fixedDays: { every: 90, firstDueAgo: 400 },
  fixedKm: { everyKm: 600 },
  overhaul: { every: 300 },
  wheelset: { every: 250, everyKm: 900 },
};

export interface State {
  km: number;
  wheelsetKm: number[];
  fitted: number;
  stock: number;
  /** `dueAgo` is negative for a day to come. */
  plans: Record<string, { dueAgo: number | null; dueKm: number | null }>;
  blockers: string[];
}

/** The km of each day. A reading's surplus goes to all days since the one before, and its shortfall comes off the runs. */
function kmByDay(facts: readonly Entry[]): number[] {
  const days = Array<number>(FIRST_DAY + 1).fill(0);
  for (const fact of facts) if (fact.kind === 'run') days[fact.ago] = fact.km;
  let before = { ago: FIRST_DAY, km: FIRST_KM };
  for (const fact of facts) {
    if (fact.kind !== 'reading') continue;
    const shown = fact.km - before.km;
    const run = days.slice(fact.ago, before.ago).reduce((sum, km) => sum + km, 0);
    for (let ago = fact.ago; ago < before.ago; ago++)
      days[ago] =
        shown < run
          ? (days[ago] * shown) / run
          : days[ago] + (shown - run) / (before.ago - fact.ago);
    before = fact;
  }
  return days;
}

export function modelOf(history: readonly Entry[]): State {
  const facts = history.filter(({ fate }) => fate !== 'voided');
  const days = kmByDay(facts);
  let [km, fitted, stock] = [FIRST_KM, 0, FIRST_STOCK];
  const wheelsetKm = WHEELSETS.map(() => 0);
  const plans: State['plans'] = {
    fixedDays: { dueAgo: RULES.fixedDays.firstDueAgo, dueKm: null },
    fixedKm: { dueAgo: null, dueKm: FIRST_KM + RULES.fixedKm.everyKm },
  };
  const awaited = new Set<PlanName>();
  // The day and the km at which each fixed point was last used up.
  const used = { ago: Infinity, km: -Infinity };

  const complete = (plan: PlanName, ago: number): void => {
    awaited.delete(plan);
    if (plan === 'fixedDays') {
      const { every } = RULES.fixedDays;
      if (ago - plans[plan].dueAgo > (used.ago - ago < every / 4 ? 0 : every / 2)) return;
      used.ago = ago;
      do plans[plan].dueAgo -= every;
      while (plans[plan].dueAgo >= ago);
    } else if (plan === 'fixedKm') {
      const { everyKm } = RULES.fixedKm;
      if (plans[plan].dueKm - km > (km - used.km < everyKm / 4 ? 0 : everyKm / 2)) return;
      used.km = km;
      do plans[plan].dueKm += everyKm;
      while (plans[plan].dueKm <= km);
    } else if (plan === 'overhaul') {
      plans[plan] = { dueAgo: ago - RULES.overhaul.every, dueKm: null };
      complete(`wheelset${fitted}`, ago);
    } else {
      const { every, everyKm } = RULES.wheelset;
      plans[plan] = { dueAgo: ago - every, dueKm: wheelsetKm[Number(plan.at(-1))] + everyKm };
    }
  };

  complete('overhaul', FIRST_DAY);
  for (const index of WHEELSETS) complete(`wheelset${index}`, FIRST_DAY);
  for (let ago = FIRST_DAY - 1; ago >= 0; ago--) {
    const fact = facts.find((one) => one.ago === ago);
    if (fact?.kind === 'swap') fitted = fact.in;
    km += days[ago];
    wheelsetKm[fitted] += days[ago];
    if (fact?.kind === 'completion') complete(fact.plan, ago);
    if (fact?.kind === 'event') awaited.add('fixedDays').add(`wheelset${fitted}`);
    if (fact?.kind === 'stock')
      stock = {
        receipt: stock + fact.quantity,
        withdrawal: stock - fact.quantity,
        count: fact.quantity,
      }[fact.movement];
  }

  const onBoard: PlanName[] = ['fixedDays', 'fixedKm', 'overhaul', `wheelset${fitted}`];
  const isOverdue = (name: PlanName): boolean => {
    const { dueAgo, dueKm } = plans[name];
    return dueAgo > 0 || (dueKm !== null && (name === 'fixedKm' ? km : wheelsetKm[fitted]) > dueKm);
  };
  const blockers = [
    ...(onBoard.some((name) => awaited.has(name)) ? ['defect'] : []),
    ...(onBoard.some(isOverdue) ? ['overdue'] : []),
  ];
  return { km, wheelsetKm, fitted, stock, plans, blockers };
}
