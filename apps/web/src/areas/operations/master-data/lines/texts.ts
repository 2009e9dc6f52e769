import { BRAKE_LABELS } from '@remise/contracts/operations/brakes';
import { LINE_LABELS } from '@remise/contracts/operations/lines';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    ...BRAKE_LABELS,
    ...LINE_LABELS,
    newLine: { de: 'Neue Linie', en: 'New line', fr: 'Nouvelle ligne' },
    empty: {
      de: 'Noch keine Linie. Erfassen Sie Ihre Strecke einmal mit «Neue Linie», und füllen Sie daraus jeden Fahrplan.',
      en: 'No line yet. Store your line once with “New line”, and fill each timetable from it.',
      fr: 'Aucune ligne. Saisissez-la une fois avec « Nouvelle ligne », puis remplissez chaque horaire à partir d’elle.',
    },
    howTo: {
      de: 'Erfassen Sie die Orte in einer Richtung. Fahrzeit, Neigung und Bremswerte gelten bis zum nächsten Ort. Bestehende Fahrpläne ändern sich nicht.',
      en: 'Enter the places in one direction. Running time, gradient and brake figures hold up to the next place. Existing timetables do not change.',
      fr: 'Saisissez les lieux dans un sens. Temps de parcours, déclivité et valeurs de freinage valent jusqu’au lieu suivant. Les horaires existants ne changent pas.',
    },
    placeNumber: { de: 'Ort {number}', en: 'Place {number}', fr: 'Lieu {number}' },
    addPlace: { de: 'Ort anfügen', en: 'Add a place', fr: 'Ajouter un lieu' },
    insertPlace: {
      de: 'Ort davor einfügen',
      en: 'Insert a place before',
      fr: 'Insérer un lieu avant',
    },
    km: { de: 'Kilometer', en: 'Kilometre', fr: 'Kilomètre' },
    length: { de: 'Länge', en: 'Length', fr: 'Longueur' },
    runningTime: { de: 'Fahrzeit', en: 'Running time', fr: 'Temps de parcours' },
    otherManager: { de: 'Andere Betreiberin', en: 'Another manager', fr: 'Autre gestionnaire' },
    noLines: {
      de: 'Es ist noch keine Linie erfasst. Das geht unter Stammdaten › Linien.',
      en: 'No line has been stored yet. That is done under Master data › Lines.',
      fr: 'Aucune ligne n’est saisie. Cela se fait sous Données de base › Lignes.',
    },
    fromPlace: { de: 'Ab', en: 'From', fr: 'De' },
    toPlace: { de: 'Bis', en: 'To', fr: 'À' },
    firstDeparture: { de: 'Erste Abfahrt', en: 'First departure', fr: 'Premier départ' },
    trips: { de: 'Hin- und Rückfahrten', en: 'Round trips', fr: 'Allers-retours' },
    every: { de: 'Takt', en: 'Every', fr: 'Cadence' },
    turn: { de: 'Wendezeit', en: 'Pause at the far end', fr: 'Pause au terminus' },
    firstNumber: { de: 'Erste Zugnummer', en: 'First train number', fr: 'Premier numéro de train' },
    oneWay: {
      de: 'Letzte Fahrt ohne Rückfahrt',
      en: 'Last trip one way only',
      fr: 'Dernier trajet sans retour',
    },
  }),
};
