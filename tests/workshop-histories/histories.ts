// Random histories of one vehicle with three wheelsets and a stock item. Days count back from today.
import fc from 'fast-check';

export const FIRST_DAY = 500;
export const FIRST_KM = 1000;
export const FIRST_STOCK = 1000;
export const WHEELSETS = [0, 1, 2];

export type PlanName = 'fixedDays' | 'fixedKm' | 'overhaul' | `wheelset${number}`;

export type Fact =
  | { kind: 'reading'; km: number }
  | { kind: 'run'; km: number }
  | { kind: 'swap'; out: number; in: number }
  | { kind: 'completion'; plan: PlanName }
  | { kind: 'event' }
  | { kind: 'stock'; movement: 'receipt' | 'withdrawal' | 'count'; quantity: number };

/** An entry is right at once, is wrong at first and then corrected, or never happened and is voided. */
export type Entry = Fact & { ago: number; fate: 'right' | 'corrected' | 'voided' };

/** One request: an entry, or its correction or voiding. */
export interface Step {
  entry: Entry;
  isAmendment: boolean;
}

const PLANS: PlanName[] = [
  'fixedDays',
  'fixedKm',
  'overhaul',
  'wheelset0',
  'wheelset1',
  'wheelset2',
];
const KINDS = [
  ...['reading', 'reading', 'run', 'swap', 'swap', 'event', 'event', 'stock', 'stock'],
  ...['completion', 'completion', 'completion', 'completion'],
] as Fact['kind'][];

const draft = fc.record({
  // Three days apart at least, so that a day that is one off keeps its place.
  ago: fc.integer({ min: 1, max: 150 }).map((step) => step * 3),
  kind: fc.constantFrom(...KINDS),
  fate: fc.constantFrom<Entry['fate']>('right', 'right', 'corrected', 'voided'),
  amount: fc.integer({ min: 1, max: 400 }),
});

/** Oldest first. */
export const histories = fc
  .uniqueArray(draft, { selector: ({ ago }) => ago, minLength: 18, maxLength: 24 })
  .map((drafts) => {
    let [km, fitted] = [FIRST_KM, 0];
    return drafts
      .toSorted((a, b) => b.ago - a.ago)
      .map(({ kind, amount, ...entry }): Entry => {
        if (kind === 'reading') return { ...entry, kind, km: (km += amount) };
        if (kind === 'run') return { ...entry, kind, km: amount };
        if (kind === 'completion') return { ...entry, kind, plan: PLANS[amount % PLANS.length] };
        if (kind === 'event') return { ...entry, kind };
        if (kind === 'stock') {
          const movement = (['receipt', 'withdrawal', 'count'] as const)[amount % 3];
          return {
            ...entry,
            kind,
            movement,
            quantity: movement === 'count' ? 500 + amount : 1 + (amount % 20),
          };
        }
        const swap = {
          ...entry,
          kind,
          out: fitted,
          in: (fitted + 1 + (amount % 2)) % WHEELSETS.length,
        };
        if (entry.fate !== 'voided') fitted = swap.in;
        return swap;
      });
  });

export const stepsOf = (history: readonly Entry[]): Step[] =>
  history.flatMap((entry) => [
    { entry, isAmendment: false },
    ...(entry.fate === 'right' ? [] : [{ entry, isAmendment: true }]),
  ]);

/**
 * The steps in the order of their ranks. An entry still comes before its amendment, and the swaps
 * keep their order among themselves, since each names the wheelset that the one before has fitted.
 */
export function reordered(steps: readonly Step[], rank: (index: number) => number): Step[] {
  const chainOf = ({ entry }: Step) => (entry.kind === 'swap' ? 'swaps' : entry);
  const waiting = [...steps];
  return steps
    .map((step, index) => ({ chain: chainOf(step), rank: rank(index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(
      ({ chain }) =>
        waiting.splice(
          waiting.findIndex((step) => chainOf(step) === chain),
          1,
        )[0],
    );
}
