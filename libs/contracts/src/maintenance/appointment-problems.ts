import { defineProblems } from '..';

export const appointmentProblems = defineProblems('appointment', {
  finished: {
    status: 409,
    de: 'Dieser Termin ist schon erledigt.',
    en: 'This appointment is already done.',
    fr: 'Cette échéance est déjà liquidée.',
  },
  neverDue: {
    status: 422,
    de: 'So fällt der Termin auf keinen Tag, der noch kommt.',
    en: 'Like this, the appointment falls on no day that is still to come.',
    fr: 'Ainsi, l’échéance ne tombe sur aucun jour à venir.',
  },
  needsPerson: {
    status: 422,
    de: 'Ein Termin mit Aktion handelt im Namen einer Person, nicht eines API-Tokens.',
    en: 'An appointment with an action acts in the name of a person, not of an API token.',
    fr: 'Une échéance avec action agit au nom d’une personne, pas d’un jeton d’API.',
  },
  authorLeft: {
    status: 409,
    de: 'Wer den Termin zuletzt gespeichert hat, ist nicht mehr im Verein. Speichern Sie ihn, um ihn zu übernehmen.',
    en: 'Whoever saved the appointment last is no longer in the club. Save it to take it over.',
    fr: 'La dernière personne à avoir enregistré l’échéance a quitté l’association. Enregistrez-la pour la reprendre.',
  },
  actionWasRun: {
    status: 409,
    de: 'Eine ausgeführte Aktion lässt sich nicht zurücknehmen. Berichtigen Sie, was sie bewirkt hat.',
    en: 'An action that has run cannot be taken back. Correct what it did instead.',
    fr: 'Une action exécutée ne peut pas être annulée. Rectifiez plutôt ce qu’elle a produit.',
  },
  notFailed: {
    status: 409,
    de: 'Diese Aktion ist schon ausgeführt.',
    en: 'This action has already been done.',
    fr: 'Cette action a déjà été exécutée.',
  },
  broke: {
    status: 500,
    de: 'Ein unerwarteter Fehler; er steht im Protokoll des Servers.',
    en: 'An unexpected error; it is in the server’s log.',
    fr: 'Une erreur inattendue ; elle figure dans le journal du serveur.',
  },
});
