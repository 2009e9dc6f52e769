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
  hinderedThen: {
    status: 409,
    de: 'Am {day} war das noch nicht erledigt: {reason} Wählen Sie einen Tag ab der Erledigung.',
    en: 'On {day} this was not done yet: {reason} Choose the day on which it was done, or a later one.',
    fr: 'Le {day}, ceci n’était pas encore réglé : {reason} Choisissez le jour où cela l’a été, ou un jour ultérieur.',
  },
  afterNextStep: {
    status: 422,
    de: 'Der nächste Schritt ist vom {day}. Dieser kann nicht danach liegen.',
    en: 'The next step was on {day}. This one cannot be later.',
    fr: 'L’étape suivante date du {day}. Celle-ci ne peut pas être postérieure.',
  },
  builtUpon: {
    status: 409,
    de: 'Auf diesem Schritt baut «{step}» vom {day} auf. Stornieren Sie zuerst jenen.',
    en: '“{step}” of {day} rests on this step. Void that one first.',
    fr: '« {step} » du {day} repose sur cette étape. Annulez d’abord celle-là.',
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
