import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import { releaseProblems } from '@remise/contracts/maintenance/release-problems';
import type { ReleaseStep } from '@remise/contracts/maintenance/releases';
import { SERVICE_STATE_NAMES, type ServiceState } from '@remise/contracts/maintenance/vehicles';

/**
 * The workshop's release and the fleet manager's return to operation are two separate notices
 * (Regulation (EU) 2019/779). A new return notice changes a running vehicle's restrictions.
 */
export const RELEASE_TRANSITIONS: Record<ReleaseStep, { from: ServiceState[]; to: ServiceState }> =
  {
    'taken-out': { from: ['in-service', 'released'], to: 'out-of-service' },
    released: { from: ['out-of-service'], to: 'released' },
    returned: { from: ['released', 'in-service'], to: 'in-service' },
  };

export function stateAfter(
  step: ReleaseStep,
  vehicle: { name: string; serviceState: ServiceState },
): ServiceState {
  const { from, to } = RELEASE_TRANSITIONS[step];
  if (from.includes(vehicle.serviceState)) return to;
  throw releaseProblems.wrongState({
    vehicle: vehicle.name,
    state: SERVICE_STATE_NAMES[vehicle.serviceState],
    step: LOG_KIND_NAMES[step],
  });
}

export interface Signed {
  readonly step: ReleaseStep;
  readonly day: string;
  readonly restrictions: string;
}

export interface Service {
  readonly serviceState: ServiceState;
  readonly outOfServiceSince: string | null;
  readonly restrictions: string;
}

/** How a vehicle stands after its release steps. */
export function serviceAfter(steps: readonly Signed[]): Service {
  const returned = steps.findLastIndex(({ step }) => step === 'returned');
  return {
    serviceState: RELEASE_TRANSITIONS[steps.at(-1)?.step ?? 'returned'].to,
    outOfServiceSince: steps[returned + 1]?.day ?? null,
    restrictions: steps[returned]?.restrictions ?? '',
  };
}

/** The first step that does not follow from those before it. */
export function firstUnfounded<S extends Signed>(steps: readonly S[]): S | undefined {
  return steps.find(
    ({ step }, index) =>
      !RELEASE_TRANSITIONS[step].from.includes(serviceAfter(steps.slice(0, index)).serviceState),
  );
}
