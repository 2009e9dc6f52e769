import { defineProblems } from '@remise/contracts';
import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import type { ReleaseStep } from '@remise/contracts/maintenance/releases';
import { SERVICE_STATE_NAMES, type ServiceState } from '@remise/contracts/maintenance/vehicles';

export const releaseProblems = defineProblems('release', {
  wrongState: {
    status: 409,
    de: '{vehicle} hat den Stand «{state}». Daraus ist keine {step} möglich.',
    en: '{vehicle} is “{state}”. The step “{step}” is not possible from there.',
    fr: '{vehicle} est « {state} ». L’étape « {step} » n’est pas possible dans cet état.',
  },
  hindered: {
    status: 409,
    de: '{reason} Das muss zuerst erledigt sein.',
    en: '{reason} This must be done first.',
    fr: '{reason} Cela doit d’abord être réglé.',
  },
  beforeLastStep: {
    status: 422,
    de: 'Der vorige Schritt ist vom {day}. Dieser kann nicht davor liegen.',
    en: 'The previous step was on {day}. This one cannot be earlier.',
    fr: 'L’étape précédente date du {day}. Celle-ci ne peut pas être antérieure.',
  },
});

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
