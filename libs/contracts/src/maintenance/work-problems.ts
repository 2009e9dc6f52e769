import { defineProblems } from '..';

export const workProblems = defineProblems('work', {
  wrongPhase: {
    status: 409,
    de: 'Das geht nicht, weil die Arbeit den Stand «{phase}» hat.',
    en: 'This is not possible while the work is “{phase}”.',
    fr: 'Ce n’est pas possible tant que le travail est « {phase} ».',
  },
  ruleWorkStaysClosed: {
    status: 409,
    de: 'Diese Instandhaltung hat die nächste Fälligkeit schon gesetzt. Berichtigen Sie sie, oder eröffnen Sie eine neue Arbeit.',
    en: 'This maintenance has already set the next due point. Correct it, or open a new work.',
    fr: 'Cette maintenance a déjà fixé la prochaine échéance. Rectifiez-la ou ouvrez un nouveau travail.',
  },
  stillDue: {
    status: 409,
    de: 'Diese Instandhaltung ist fällig. Schliessen Sie sie ab, oder ändern Sie den Plan.',
    en: 'This maintenance is due. Close it, or change its plan.',
    fr: 'Cette maintenance est due. Terminez-la ou modifiez son plan.',
  },
  componentElsewhere: {
    status: 422,
    de: '«{name}» ist nicht in diesem Fahrzeug eingebaut.',
    en: '“{name}” is not fitted in this vehicle.',
    fr: '« {name} » n’est pas monté dans ce véhicule.',
  },
  componentOfRule: {
    status: 422,
    de: 'Die Komponente einer Instandhaltung ergibt sich aus ihrem Plan.',
    en: 'The component of a rule’s work follows from its plan.',
    fr: 'Le composant d’une maintenance découle de son plan.',
  },
});
