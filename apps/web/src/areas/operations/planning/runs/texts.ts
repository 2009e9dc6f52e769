import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { WORDS, texts } from '../../../../kit/display';

export const t = {
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    newRun: { de: 'Neuer Anlass', en: 'New run', fr: 'Nouvelle course' },
    newOn: {
      de: 'Anlass am {day} planen',
      en: 'Plan a run on {day}',
      fr: 'Planifier une course le {day}',
    },
    calendar: { de: 'Kalender', en: 'Calendar', fr: 'Calendrier' },
    list: { de: 'Liste', en: 'List', fr: 'Liste' },
    empty: {
      de: 'Noch keine Anlässe. Planen Sie die erste Fahrt mit «Neuer Anlass».',
      en: 'No runs yet. Plan the first one with “New run”.',
      fr: 'Aucune course. Planifiez la première avec « Nouvelle course ».',
    },
    tooMany: {
      de: 'Der Kalender zeigt die ersten {shown} von {total} Anlässen. Die Liste zeigt alle.',
      en: 'The calendar shows the first {shown} of {total} runs. The list shows them all.',
      fr: 'Le calendrier montre les {shown} premières courses sur {total}. La liste les montre toutes.',
    },
    period: { de: 'Zeitraum', en: 'Period', fr: 'Période' },
    coming: { de: 'Kommende', en: 'Coming', fr: 'À venir' },
    past: { de: 'Vergangene', en: 'Past', fr: 'Passées' },
    details: { de: 'Stammdaten', en: 'Master data', fr: 'Données de base' },
    fromPlace: { de: 'Startort', en: 'Starts at', fr: 'Lieu de départ' },
    toPlace: { de: 'Zielort', en: 'Ends at', fr: 'Lieu d’arrivée' },
    noPlaces: {
      de: 'Es sind noch keine Orte erfasst. Eine Fahrt braucht mindestens einen.',
      en: 'There are no places yet. A run needs at least one.',
      fr: 'Aucun lieu n’est saisi. Une course en demande au moins un.',
    },
    start: { de: 'Beginn', en: 'Start', fr: 'Début' },
    end: { de: 'Ende', en: 'End', fr: 'Fin' },
    timesHint: {
      de: 'Ohne Zeiten sind die Fahrzeuge den ganzen Tag belegt.',
      en: 'Without times, the vehicles are taken all day.',
      fr: 'Sans heures, les véhicules sont pris toute la journée.',
    },
    readiness: { de: 'Bereitschaft', en: 'Readiness', fr: 'État de préparation' },
    allWell: {
      de: 'Fahrzeuge, Personal, Bremsen und Plätze sind geprüft: Nichts spricht gegen den Anlass.',
      en: 'Vehicles, crew, brakes and seats are checked: nothing stands against the run.',
      fr: 'Véhicules, personnel, freins et places sont vérifiés : rien ne s’oppose à la course.',
    },
    showAll: {
      de: 'Alle {count} Befunde zeigen',
      en: 'Show all {count} findings',
      fr: 'Afficher les {count} constats',
    },
    confirm: { de: 'Bestätigen', en: 'Confirm', fr: 'Confirmer' },
    confirmAnyway: { de: 'Trotzdem bestätigen', en: 'Confirm anyway', fr: 'Confirmer quand même' },
    confirmed: {
      de: 'Der Anlass ist bestätigt.',
      en: 'The run is confirmed.',
      fr: 'La course est confirmée.',
    },
    callOff: { de: 'Absagen', en: 'Call off', fr: 'Annuler la course' },
    callOffText: {
      de: 'Fahrzeuge und Personal werden frei. Die Reservationen bleiben in der Liste.',
      en: 'Vehicles and crew become free. The reservations stay in the list.',
      fr: 'Les véhicules et le personnel sont libérés. Les réservations restent dans la liste.',
    },
    reasonHint: {
      de: 'Für den Verein und das Personal. Die Gäste sehen sie nicht.',
      en: 'For the club and the crew. Guests do not see it.',
      fr: 'Pour l’association et le personnel. Les voyageurs ne le voient pas.',
    },
    tellCrew: {
      de: 'Eingeteiltes Personal benachrichtigen',
      en: 'Tell the crew',
      fr: 'Avertir le personnel affecté',
    },
    tellGuests: {
      de: 'Gäste per E-Mail benachrichtigen',
      en: 'Tell the guests by e-mail',
      fr: 'Avertir les voyageurs par e-mail',
    },
    guestMessage: {
      de: 'Mitteilung an die Gäste',
      en: 'Message to the guests',
      fr: 'Message aux voyageurs',
    },
    callOffAndDeactivate: {
      de: 'Absagen und deaktivieren',
      en: 'Call off and deactivate',
      fr: 'Annuler et désactiver',
    },
    calledOffAndDeactivated: {
      de: 'Abgesagt und deaktiviert',
      en: 'Called off and deactivated',
      fr: 'Course annulée et désactivée',
    },
    deactivateText: {
      de: 'Dieser Anlass ist bestätigt und wird darum zuerst abgesagt. Wenn er noch nicht vorbei ist, erfahren es Personal und Gäste sofort. Möchten Sie ihnen etwas dazu schreiben, wählen Sie stattdessen «Absagen».',
      en: 'This run is confirmed, and so is called off first. Unless it is over, its crew and guests are told at once. To write to them about it, choose “Call off” instead.',
      fr: 'Cette course est confirmée, et sera donc d’abord annulée. Si elle n’est pas passée, le personnel et les voyageurs en sont avertis aussitôt. Pour leur écrire un mot, choisissez plutôt « Annuler la course ».',
    },
    pathAgain: {
      de: 'Nach einer Verschiebung ist die Trasse neu zu bestellen.',
      en: 'After a move, the path is to be ordered again.',
      fr: 'Après un déplacement, le sillon est à commander à nouveau.',
    },
    leftOut: {
      de: 'Diese Register dürfen Sie nicht bearbeiten, und sie kommen darum nicht mit: {tabs}.',
      en: 'You may not edit these tabs, so they are left out: {tabs}.',
      fr: 'Vous ne pouvez pas modifier ces onglets, qui ne sont donc pas repris : {tabs}.',
    },
    routeLeftOut: {
      de: 'Von der Strecke bleiben nur Start und Ziel, ohne Zwischenhalte, Zeiten, Bremswerte und Kompositionswechsel. Für eine ganze Kopie bitten Sie jemanden, der Strecken bearbeiten darf.',
      en: 'Of the route, only its two ends remain, without other stops, times, brake figures or changes of consist. For a whole copy, ask someone who may edit routes.',
      fr: 'Du parcours ne restent que ses deux extrémités, sans autres arrêts, heures, valeurs de freinage ni changements de composition. Pour une copie complète, adressez-vous à une personne qui peut modifier les parcours.',
    },
    untilTooEarly: {
      de: 'Die Serie kann nicht vor ihrem ersten Datum enden.',
      en: 'The series cannot end before its first date.',
      fr: 'La série ne peut pas finir avant sa première date.',
    },
    quietMonth: {
      de: 'In diesem Monat ist kein Anlass geplant.',
      en: 'No run is planned in this month.',
      fr: 'Aucune course n’est prévue ce mois-ci.',
    },

    redraft: { de: 'Zurück auf Entwurf', en: 'Back to draft', fr: 'Remettre en brouillon' },
    reason: { de: 'Begründung', en: 'Reason', fr: 'Motif' },
    changedBy: { de: 'Status gesetzt', en: 'Status set', fr: 'État défini' },
    more: { de: 'Weitere Aktionen', en: 'More actions', fr: 'Autres actions' },
    papers: { de: 'Fahrtunterlagen', en: 'Day’s papers', fr: 'Documents de course' },
    copy: { de: 'Kopieren', en: 'Copy', fr: 'Copier' },
    copyText: {
      de: 'Die Kopien sind Entwürfe mit denselben Uhrzeiten, ohne Reservationen und Abschluss.',
      en: 'The copies are drafts with the same times, without reservations or closing.',
      fr: 'Les copies sont des brouillons aux mêmes heures, sans réservations ni clôture.',
    },
    repeat: { de: 'Wiederholen', en: 'Repeat', fr: 'Répéter' },
    once: { de: 'Einmalig', en: 'Once', fr: 'Une fois' },
    daily: { de: 'Täglich', en: 'Daily', fr: 'Chaque jour' },
    weekly: { de: 'Wöchentlich', en: 'Weekly', fr: 'Chaque semaine' },
    everyWeeks: {
      de: 'Alle {count} Wochen',
      en: 'Every {count} weeks',
      fr: 'Toutes les {count} semaines',
    },
    withPeople: {
      de: 'Eingeteilte Personen mitnehmen',
      en: 'Keep the people on their duties',
      fr: 'Reprendre les personnes affectées',
    },
    copied: {
      de: 'Erstellte Kopien: {count}',
      en: 'Copies made: {count}',
      fr: 'Copies créées : {count}',
    },
    vacancies: { de: 'Offene Dienste', en: 'Vacancies', fr: 'Services vacants' },
    comingRuns: { de: 'Nächste Anlässe', en: 'Coming runs', fr: 'Prochaines courses' },
    noneComing: {
      de: 'Zurzeit ist kein Anlass geplant.',
      en: 'No run is planned.',
      fr: 'Aucune course n’est prévue.',
    },
    toClose: { de: 'Noch abzuschliessen', en: 'Still to be closed', fr: 'Encore à clôturer' },
  }),
};
