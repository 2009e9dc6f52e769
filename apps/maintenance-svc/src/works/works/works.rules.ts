import { workProblems } from '@remise/contracts/maintenance/work-problems';
import { PHASE_NAMES, type Phase } from '@remise/contracts/maintenance/works';

const TRANSITIONS = {
  plan: { from: ['open'], to: 'planned' },
  close: { from: ['open', 'planned'], to: 'closed' },
  reopen: { from: ['planned', 'closed'], to: 'open' },
} as const satisfies Record<string, { from: Phase[]; to: Phase }>;

export function checkPhase({ phase }: { phase: Phase }, ...allowed: readonly Phase[]): void {
  if (!allowed.includes(phase)) throw workProblems.wrongPhase({ phase: PHASE_NAMES[phase] });
}

export function phaseAfter(
  command: keyof typeof TRANSITIONS,
  work: { phase: Phase; ruleId: string | null },
): Phase {
  checkPhase(work, ...TRANSITIONS[command].from);
  if (work.phase === 'closed' && work.ruleId !== null) throw workProblems.ruleWorkStaysClosed();
  return TRANSITIONS[command].to;
}
