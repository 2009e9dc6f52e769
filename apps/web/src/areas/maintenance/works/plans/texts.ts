import { texts } from '../../../../kit/display';
import { SHOP } from '../../fleet/workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    due: { de: 'Fällige Instandhaltung', en: 'Maintenance due', fr: 'Maintenance due' },
    nothingDue: {
      de: 'In nächster Zeit wird nichts fällig.',
      en: 'Nothing falls due soon.',
      fr: 'Rien n’est dû prochainement.',
    },
    empty: {
      de: 'Nichts gefunden. Regeln weisen Sie beim Fahrzeug, bei der Komponente oder in den Einstellungen zu.',
      en: 'Nothing found. Assign rules on a vehicle’s or a component’s page, or in the settings.',
      fr: 'Aucun résultat. Attribuez des règles au véhicule, au composant ou dans les paramètres.',
    },
    remaining: { de: 'Verbleibend', en: 'Remaining', fr: 'Reste' },
    exceeded: { de: '{amount} überschritten', en: '{amount} over', fr: 'dépassé de {amount}' },
    still: { de: 'noch {amount}', en: '{amount} left', fr: 'encore {amount}' },
    day1: { de: 'Tag', en: 'day', fr: 'jour' },
    days: { de: 'Tage', en: 'days', fr: 'jours' },
    atLeast: { de: 'Mindestens', en: 'At least', fr: 'Au moins' },
    lastDone: { de: 'Zuletzt', en: 'Last done', fr: 'Dernière fois' },
    lastDoneOn: { de: 'Zuletzt erledigt am', en: 'Last done on', fr: 'Dernière exécution le' },
    lastKm: { de: 'Kilometer damals', en: 'Kilometres then', fr: 'Kilomètres à ce moment' },
    lastHours: { de: 'Stunden damals', en: 'Hours then', fr: 'Heures à ce moment' },
    dueOn: { de: 'Oder: fällig am', en: 'Or: due on', fr: 'Ou : dû le' },
    startHint: {
      de: 'Ohne Angaben beginnt die Frist heute. Kilometer und Stunden ergeben sich sonst aus den Leistungsdaten.',
      en: 'With nothing given, the interval starts today. Kilometres and hours otherwise follow from the usage.',
      fr: 'Sans indication, l’intervalle commence aujourd’hui. Sinon, kilomètres et heures découlent des prestations.',
    },
    changeHint: {
      de: 'Geben Sie nur an, was sich ändern soll.',
      en: 'Give only what should change.',
      fr: 'N’indiquez que ce qui doit changer.',
    },
    assign: { de: 'Regel zuweisen', en: 'Assign a rule', fr: 'Attribuer une règle' },
    correct: { de: 'Frist berichtigen', en: 'Correct the interval', fr: 'Rectifier l’échéance' },
    recordDone: { de: 'Als erledigt eintragen', en: 'Record as done', fr: 'Saisir comme effectué' },
    openWork: { de: 'Arbeit eröffnen', en: 'Open the work', fr: 'Ouvrir le travail' },
    toWork: { de: 'Zur Arbeit', en: 'Go to the work', fr: 'Voir le travail' },
    opened: {
      de: 'Die Arbeit ist eröffnet.',
      en: 'The work is open.',
      fr: 'Le travail est ouvert.',
    },
    ofComponents: { de: 'An Komponenten', en: 'On components', fr: 'Sur les composants' },
    completions: { de: 'Ausgeführt', en: 'Done', fr: 'Effectué' },
    noCompletions: {
      de: 'Noch nichts ausgeführt.',
      en: 'Nothing done yet.',
      fr: 'Rien n’a encore été effectué.',
    },
    reportEvent: { de: 'Ereignis melden', en: 'Report an event', fr: 'Signaler un événement' },
    event: { de: 'Ereignis', en: 'Event', fr: 'Événement' },
    eventWorks: {
      de: 'Dazu offene Arbeiten: {count}',
      en: 'Works open for it: {count}',
      fr: 'Travaux ouverts pour cela : {count}',
    },
    file: { de: 'Instandhaltungsakte', en: 'Maintenance file', fr: 'Dossier de maintenance' },
    asOf: { de: 'Stand am', en: 'As of', fr: 'État au' },
    previousYear: { de: 'Voriges Jahr', en: 'Previous year', fr: 'Année précédente' },
    nextYear: { de: 'Nächstes Jahr', en: 'Next year', fr: 'Année suivante' },
    estimate: {
      de: '≈ geschätzt nach den Kilometern und Stunden der letzten 365 Tage. Überfälliges steht im laufenden Monat.',
      en: '≈ estimated from the kilometres and hours of the last 365 days. What is overdue stands in the current month.',
      fr: '≈ estimé d’après les kilomètres et heures des 365 derniers jours. Les retards figurent au mois en cours.',
    },
    quietYear: {
      de: 'In diesem Jahr wird nichts fällig. Hier erscheinen die Regeln, die Fahrzeugen und Komponenten zugewiesen sind.',
      en: 'Nothing falls due in this year. The rules that are assigned to vehicles and components appear here.',
      fr: 'Rien n’est dû cette année-là. Les règles attribuées aux véhicules et aux composants s’affichent ici.',
    },
  }),
};
