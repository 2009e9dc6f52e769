import { defineProblems } from '..';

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
