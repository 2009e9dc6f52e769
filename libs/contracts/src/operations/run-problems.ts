import { Problem, formatDay, inEachLanguage, defineProblems } from '..';

export const runProblems = defineProblems('run', {
  closed: {
    status: 409,
    de: '«{title}» ist abgeschlossen. Öffnen Sie den Abschluss wieder, um etwas zu ändern.',
    en: '“{title}” is closed. Reopen its closing to change anything.',
    fr: '« {title} » est clôturé. Rouvrez la clôture pour modifier quelque chose.',
  },
  cancelled: {
    status: 409,
    de: '«{title}» ist abgesagt. Setzen Sie den Anlass auf Entwurf zurück, um etwas zu ändern.',
    en: '“{title}” is cancelled. Make it a draft again to change anything.',
    fr: '« {title} » est annulé. Remettez-le en brouillon pour modifier quelque chose.',
  },
  wrongStatus: {
    status: 409,
    de: 'Das geht nur im Status «{expected}»; der Anlass hat den Status «{status}».',
    en: 'This needs the status “{expected}”; the run’s status is “{status}”.',
    fr: 'Il faut pour cela l’état « {expected} » ; la course est dans l’état « {status} ».',
  },
  reasonNeeded: {
    status: 422,
    de: 'Der Anlass ist nicht nachweislich bereit. Begründen Sie, warum Sie ihn trotzdem bestätigen.',
    en: 'The run is not known to be ready. Give your reason for confirming it all the same.',
    fr: 'Rien n’établit que la course est prête. Indiquez pourquoi vous la confirmez malgré tout.',
  },
  placeNeeded: {
    status: 422,
    de: 'Eine Fahrt braucht einen Start- und einen Zielort.',
    en: 'A run with a train needs a place to start and one to end.',
    fr: 'Une course a besoin d’un lieu de départ et d’un lieu d’arrivée.',
  },
  eventWithTrain: {
    status: 409,
    de: 'Ein Anlass ohne Zug kann keine Fahrzeuge haben. Ändern Sie die Art, oder leeren Sie die Komposition.',
    en: 'An event without a train cannot have vehicles. Change its kind, or empty the consist.',
    fr: 'Une manifestation sans train ne peut pas avoir de véhicules. Changez son genre ou videz la composition.',
  },
  vehicleInUse: {
    status: 409,
    de: '{name} ist von {from} bis {to} schon für «{title}» eingeplant.',
    en: '{name} is already planned for “{title}” from {from} to {to}.',
    fr: '{name} est déjà prévu pour « {title} » du {from} au {to}.',
  },
  vehicleLent: { status: 409, de: '{cause}', en: '{cause}', fr: '{cause}' },
  personBusy: {
    status: 409,
    de: '{name} hat von {from} bis {to} schon einen Dienst bei «{title}».',
    en: '{name} already has a duty on “{title}” from {from} to {to}.',
    fr: '{name} a déjà un service pour « {title} » du {from} au {to}.',
  },
  notYetRun: {
    status: 409,
    de: 'Der Anlass findet erst am {day} statt und kann vorher nicht abgeschlossen werden.',
    en: 'The run takes place on {day}, and cannot be closed before then.',
    fr: 'La course n’a lieu que le {day} et ne peut pas être clôturée avant.',
  },
});

/** The same refusal, for one day of many: it begins with that day, and keeps its code. */
export function refusalOn(day: string, { data }: Problem): Problem {
  const texts = inEachLanguage((language) => `${formatDay(day)}: ${data.kind[language]}`);
  return new Problem({ ...data, kind: { ...data.kind, ...texts } });
}
