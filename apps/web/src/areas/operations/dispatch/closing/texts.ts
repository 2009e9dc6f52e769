import { CLOSING_LABELS } from '@remise/contracts/operations/closing';
import { CLOSING_TABLES } from '@remise/contracts/operations/closing.tables';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(CLOSING_TABLES.closing),
  ...WORDS,
  ...texts({
    ...CLOSING_LABELS,
    countedByTrain: {
      de: 'Gezählte Fahrgäste je Zug',
      en: 'Passengers counted on each train',
      fr: 'Voyageurs comptés par train',
    },
    booked: { de: 'Gebucht: {count}', en: 'Booked: {count}', fr: 'Réservé : {count}' },
    closing: { de: 'Abschluss', en: 'Closing', fr: 'Clôture' },
    start: { de: 'Tatsächlicher Beginn', en: 'Real start', fr: 'Début effectif' },
    end: { de: 'Tatsächliches Ende', en: 'Real end', fr: 'Fin effective' },
    distance: { de: 'Distanz', en: 'Distance', fr: 'Distance' },
    forAll: {
      de: 'Erste Zeile für alle übernehmen',
      en: 'Use the first line for all',
      fr: 'Reprendre la première ligne pour tous',
    },
    closeRun: { de: 'Anlass abschliessen', en: 'Close the run', fr: 'Clôturer la course' },
    closed: {
      de: 'Abgeschlossen. Kilometer und Stunden gehen an die Fahrzeuge.',
      en: 'Closed. The km and hours go to the vehicles.',
      fr: 'Clôturé. Les km et les heures sont reportés sur les véhicules.',
    },
    fromPlan: {
      de: 'Was Sie nicht eintragen oder wieder leeren, folgt der Planung; die Stunden der Fahrzeuge folgen beim Speichern den tatsächlichen Zeiten. Abschliessen lässt sich ein bestätigter Anlass ab seinem Tag.',
      en: 'What you do not type, or empty again, follows the plan; on saving, the vehicles’ hours follow the real times. A confirmed run can be closed from its day on.',
      fr: 'Ce que vous ne saisissez pas, ou effacez, suit la planification ; à l’enregistrement, les heures des véhicules suivent les heures effectives. Une course confirmée peut être clôturée dès son jour.',
    },
    planned: {
      de: 'Laut Planung: {value}',
      en: 'By the plan: {value}',
      fr: 'Selon la planification : {value}',
    },
    notClosed: {
      de: 'Dieser Anlass ist nicht abgeschlossen.',
      en: 'This run is not closed.',
      fr: 'Cette course n’est pas clôturée.',
    },
    reopen: { de: 'Wieder öffnen', en: 'Reopen', fr: 'Rouvrir' },
    reopenText: {
      de: 'Kilometer und Stunden werden den Fahrzeugen wieder abgezogen, bis Sie erneut abschliessen.',
      en: 'The km and hours are taken off the vehicles until you close the run again.',
      fr: 'Les km et les heures sont retirés des véhicules jusqu’à la prochaine clôture.',
    },
    noRuns: {
      de: 'In diesem Jahr wurde kein Anlass abgeschlossen.',
      en: 'No run was closed in this year.',
      fr: 'Aucune course n’a été clôturée cette année-là.',
    },
  }),
};
