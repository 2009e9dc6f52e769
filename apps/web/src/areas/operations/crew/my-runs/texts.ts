import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { WORDS, texts } from '../../../../kit/display';

export const t = {
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    myDuties: { de: 'Meine Dienste', en: 'My duties', fr: 'Mes services' },
    myRuns: { de: 'Meine Anlässe', en: 'My runs', fr: 'Mes courses' },
    noDuties: {
      de: 'Sie sind zurzeit nirgends eingeteilt.',
      en: 'You have no coming duties.',
      fr: 'Vous n’avez aucun service à venir.',
    },
    vacancies: { de: 'Offene Dienste', en: 'Vacancies', fr: 'Services vacants' },
    noVacancies: {
      de: 'Für Ihre Funktionen ist kein Dienst offen.',
      en: 'No duty is vacant for your functions.',
      fr: 'Aucun service n’est vacant pour vos fonctions.',
    },
    offer: { de: 'Ich kann', en: 'I can', fr: 'Je peux' },
    take: { de: 'Übernehmen', en: 'Take it', fr: 'Je le prends' },
    withdraw: { de: 'Zurückziehen', en: 'Withdraw', fr: 'Me retirer' },
    offered: { de: 'Gemeldet', en: 'Offered', fr: 'Proposé' },
    assigned: {
      de: 'Sie sind eingeteilt.',
      en: 'The duty is yours.',
      fr: 'Le service vous est attribué.',
    },
    noted: {
      de: 'Die Einteilung sieht nun Ihr Angebot.',
      en: 'The planner now sees your offer.',
      fr: 'Votre offre est visible pour la planification.',
    },
    availability: { de: 'Meine Verfügbarkeit', en: 'My availability', fr: 'Mes disponibilités' },
    available: { de: 'Verfügbar', en: 'Available', fr: 'Disponible' },
    unavailable: { de: 'Abwesend', en: 'Away', fr: 'Absent·e' },
    open: { de: 'Keine Angabe', en: 'Not said', fr: 'Sans indication' },
    howTo: {
      de: 'Tippen Sie auf einen Tag: einmal für verfügbar, zweimal für abwesend.',
      en: 'Tap a day: once for available, twice for away.',
      fr: 'Touchez un jour : une fois pour disponible, deux fois pour absent·e.',
    },
    setPeriod: { de: 'Zeitraum eintragen', en: 'Enter a period', fr: 'Saisir une période' },
    feed: {
      de: 'Kalender abonnieren',
      en: 'Subscribe to a calendar',
      fr: 'S’abonner au calendrier',
    },
    feedText: {
      de: 'Mit einem privaten Link erscheinen Ihre Dienste im Kalender auf Telefon oder Computer. Wer den Link hat, sieht sie.',
      en: 'A private link shows your duties in the calendar on your phone or computer. Whoever has the link sees them.',
      fr: 'Un lien privé affiche vos services dans le calendrier de votre téléphone ou ordinateur. Quiconque a le lien les voit.',
    },
    newLink: { de: 'Link erstellen', en: 'Make a link', fr: 'Créer un lien' },
    renewLink: { de: 'Link ersetzen', en: 'Replace the link', fr: 'Remplacer le lien' },
    endLink: { de: 'Link beenden', en: 'End the link', fr: 'Supprimer le lien' },
    ended: {
      de: 'Der Link gilt nicht mehr.',
      en: 'The link no longer works.',
      fr: 'Le lien n’est plus valable.',
    },
    shownOnce: {
      de: 'Dieser Link wird nur jetzt angezeigt.',
      en: 'This link is shown only now.',
      fr: 'Ce lien ne s’affiche que maintenant.',
    },
    copy: { de: 'Link kopieren', en: 'Copy the link', fr: 'Copier le lien' },
    copied: { de: 'Kopiert', en: 'Copied', fr: 'Copié' },
    openInCalendar: {
      de: 'Im Kalender öffnen',
      en: 'Open in the calendar',
      fr: 'Ouvrir dans le calendrier',
    },
    hours: { de: 'Geleistete Stunden', en: 'Hours done', fr: 'Heures effectuées' },
    year: { de: 'Jahr', en: 'Year', fr: 'Année' },
    duties: { de: 'Dienste', en: 'Duties', fr: 'Services' },
    driving: { de: 'davon Fahrpraxis', en: 'of which driving', fr: 'dont conduite' },
  }),
};
