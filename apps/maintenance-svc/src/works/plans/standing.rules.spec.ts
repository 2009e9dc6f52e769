import type { Interval } from '@remise/contracts/maintenance/rules';
import { countingFrom, duePointOf } from './due.rules';
import { rule as interval } from './intervals.fixture';
import { standingOf, type PlanFacts, type Start } from './standing.rules';

const YEARLY = interval({ every: 1, unit: 'years', fixed: true, leadDays: 30 });
const STATED_AT = '2026-12-24T12:00:00.000Z';
const START = {
  ...countingFrom({ on: '2026-12-24', at: STATED_AT }),
  lastDoneOn: null,
  statedAt: STATED_AT,
};

function pointAfter(
  rule: Interval,
  start: Partial<Start>,
  days: string[],
  km: Record<string, number> = {},
) {
  const facts: PlanFacts = {
    rule,
    start: { ...START, ...start },
    restatements: [],
    completions: days.map((on) => ({ id: on, on, at: `${on}T20:00:00.000Z` })),
    usageAt: (moment) => ({ metres: (km[moment.slice(0, 10)] ?? 0) * 1000, minutes: 0 }),
    isKnownAt: () => true,
  };
  const standing = standingOf(facts);
  return duePointOf(rule, standing, facts.usageAt(standing.countedFrom));
}

test.each([
  [
    'history moves nothing',
    true,
    '2027-03-01',
    ['2024-03-01', '2025-02-20', '2026-04-15'],
    '2027-03-01',
  ],
  [
    'each year uses its own point',
    true,
    '2024-05-01',
    ['2024-05-10', '2025-06-01', '2026-04-20'],
    '2027-05-01',
  ],
  [
    'a past one moves no coming day that was typed after it',
    true,
    '2027-03-01',
    ['2026-10-01', '2026-12-01'],
    '2027-03-01',
  ],
  ['unless it was done just before that day', true, '2026-12-31', ['2026-12-20'], '2027-12-31'],
  ['a late one keeps the series', true, '2026-05-01', ['2026-12-20'], '2027-05-01'],
  [
    'a late one, entered again, skips nothing',
    true,
    '2026-05-01',
    ['2026-12-20', '2026-12-22'],
    '2027-05-01',
  ],
  [
    'after a late one, the next counts early',
    true,
    '2025-05-01',
    ['2025-11-20', '2026-03-01'],
    '2027-05-01',
  ],
  [
    'within the warning, it always counts',
    true,
    '2025-05-01',
    ['2026-03-20', '2026-04-20'],
    '2027-05-01',
  ],
  [
    'a free rule counts from the latest',
    false,
    '2027-03-01',
    ['2025-03-01', '2026-06-01'],
    '2027-06-01',
  ],
  [
    'a free rule ignores what is older',
    false,
    '2027-03-01',
    ['2025-03-01', '2026-02-01'],
    '2027-03-01',
  ],
])('yearly, in either order: %s', (_, fixed, anchorOn, days, dueOn) => {
  for (const order of [days, days.toReversed()])
    expect(pointAfter({ ...YEARLY, fixed }, { anchorOn, cycle: 0 }, order).dueOn).toBe(dueOn);
});

test.each([
  [{ '2027-01-10': 3400 }, 4000],
  [{ '2027-01-10': 3900 }, 5000],
  [{ '2027-01-10': 4600, '2027-01-12': 4610 }, 5000],
  [{ '2027-01-10': 4600, '2027-06-12': 4900 }, 6000],
])('every 1,000 km from 3,000, done at %j: due at %i', (km, dueKm) => {
  const rule = { ...YEARLY, every: null, everyKm: 1000 };
  expect(pointAfter(rule, { baseMetres: 3_000_000 }, Object.keys(km), km).dueMetres).toBe(
    dueKm * 1000,
  );
});
