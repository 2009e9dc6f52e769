import type { ReleaseStep } from '@remise/contracts/maintenance/releases';
import { outcomeOf } from '@remise/testing/outcome';
import { firstUnfounded, serviceAfter, stateAfter, type Signed } from './releases.rules';

const signed = (steps: ReleaseStep[]): Signed[] =>
  steps.map((step, index) => ({ step, day: `2026-12-1${index}`, restrictions: `${index}` }));

test.each([
  ['taken-out', 'in-service', 'out-of-service'],
  ['taken-out', 'released', 'out-of-service'],
  ['taken-out', 'out-of-service', 'release.wrong-state'],
  ['released', 'out-of-service', 'released'],
  ['released', 'in-service', 'release.wrong-state'],
  ['released', 'released', 'release.wrong-state'],
  ['returned', 'released', 'in-service'],
  ['returned', 'in-service', 'in-service'],
  ['returned', 'out-of-service', 'release.wrong-state'],
] as const)('the step %s from %s gives %s', (step, serviceState, outcome) => {
  expect(outcomeOf(() => stateAfter(step, { name: 'C 7', serviceState }))).toBe(outcome);
});

test.each<[ReleaseStep[], string, string | null, string]>([
  [[], 'in-service', null, ''],
  [['taken-out', 'released'], 'released', '2026-12-10', ''],
  [['taken-out', 'released', 'taken-out'], 'out-of-service', '2026-12-10', ''],
  [['taken-out', 'released', 'returned'], 'in-service', null, '2'],
  [['returned', 'taken-out'], 'out-of-service', '2026-12-11', '0'],
])('after %j a vehicle is %s', (steps, serviceState, outOfServiceSince, restrictions) => {
  expect(serviceAfter(signed(steps))).toEqual({ serviceState, outOfServiceSince, restrictions });
});

test.each<[ReleaseStep[], ReleaseStep | undefined]>([
  [['taken-out', 'released', 'returned'], undefined],
  [['released', 'returned'], 'released'],
  [['taken-out', 'returned'], 'returned'],
])('of %j, the step without a foundation is %s', (steps, step) => {
  expect(firstUnfounded(signed(steps))?.step).toBe(step);
});
