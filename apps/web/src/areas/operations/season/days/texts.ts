import { CLOSING_LABELS } from '@remise/contracts/operations/closing';
import { DAY_LABELS } from '@remise/contracts/operations/operating-days';
import { RESERVATION_LABELS } from '@remise/contracts/operations/reservations';
import { GRAPH_LABELS } from '@remise/contracts/operations/train-graph';
import { TRAIN_LABELS } from '@remise/contracts/operations/trains';
import { texts } from '../../../../kit';
import { t as runs } from '../../planning/runs/texts';

export const t = {
  ...runs,
  ...texts({
    ...DAY_LABELS,
    ...GRAPH_LABELS,
    ...TRAIN_LABELS,
    booked: RESERVATION_LABELS.booked,
    waiting: RESERVATION_LABELS.waiting,
    passengers: CLOSING_LABELS.passengers,
    previous: {
      de: 'Vorheriger Betriebstag',
      en: 'Previous operating day',
      fr: 'Journée précédente',
    },
    next: { de: 'Nächster Betriebstag', en: 'Next operating day', fr: 'Journée suivante' },
    print: { de: 'Drucken', en: 'Print', fr: 'Imprimer' },
    allPapers: {
      de: 'Tagesbefehl mit Bremszetteln und Anhängen',
      en: 'Briefing with brake sheets and attachments',
      fr: 'Ordre du jour avec bulletins de freinage et annexes',
    },
    confirmDay: { de: 'Tag bestätigen', en: 'Confirm the day', fr: 'Confirmer la journée' },
    closeDay: { de: 'Tag abschliessen', en: 'Close the day', fr: 'Clôturer la journée' },
    closeText: {
      de: 'Alle bestätigten Anlässe des Tages werden abgeschlossen. Km und Stunden folgen der Planung, soweit im Register «Abschluss» nichts anderes steht. Ohne Zählung gelten die gebuchten Plätze.',
      en: 'All the day’s confirmed runs are closed. Km and hours follow the plan, unless the tab “Closing” says otherwise. Without a count, the booked seats hold.',
      fr: 'Toutes les courses confirmées du jour sont clôturées. Km et heures suivent le plan, sauf indication dans l’onglet « Clôture ». Sans comptage, les places réservées font foi.',
    },
    draftsStay: {
      de: 'Entwürfe bleiben offen: {titles}',
      en: 'Drafts stay open: {titles}',
      fr: 'Les brouillons restent ouverts : {titles}',
    },
    dayClosed: {
      de: 'Der Tag ist abgeschlossen.',
      en: 'The day is closed.',
      fr: 'La journée est clôturée.',
    },
    changeDay: { de: 'Ändern', en: 'Change', fr: 'Modifier' },
    newTrainset: { de: 'Neuer Umlauf', en: 'New trainset', fr: 'Nouvelle rotation' },
    newEvent: {
      de: 'Neuer Anlass oder Stationsdienst',
      en: 'New run or station duties',
      fr: 'Nouvelle course ou services en gare',
    },
    vehicles: {
      de: 'Fahrzeuge, von vorn nach hinten',
      en: 'Vehicles, from front to rear',
      fr: 'Véhicules, de la tête à la queue',
    },
    runsRound: {
      de: 'Die Lok umfährt an den Enden',
      en: 'The engine runs round at each end',
      fr: 'La locomotive contourne la rame aux terminus',
    },
    template: { de: 'Dienstvorlage', en: 'Duty template', fr: 'Modèle de services' },
    savePattern: {
      de: 'Als Tagesmuster speichern',
      en: 'Save as a day pattern',
      fr: 'Enregistrer comme journée type',
    },
    patternText: {
      de: 'Das Muster enthält Fahrpläne, Kompositionen und Dienste, aber keine Personen, Reservationen und Anhänge. Im Saisonkalender setzen Sie es auf weitere Tage.',
      en: 'The pattern holds timetables, consists and duties, but no people, reservations or attachments. Put it on further days in the season’s calendar.',
      fr: 'La journée type contient horaires, compositions et services, mais ni personnes, ni réservations, ni annexes. Placez-la sur d’autres jours dans le calendrier de la saison.',
    },
    runs: CLOSING_LABELS.runs,
    pattern: { de: 'Muster «{name}»', en: 'Pattern “{name}”', fr: 'Journée type « {name} »' },
    deviates: {
      de: 'Nur an diesem Tag geändert: {parts}',
      en: 'Changed on this day alone: {parts}',
      fr: 'Modifié ce jour-là seulement : {parts}',
    },
    spread: {
      de: 'Auf andere Tage übertragen',
      en: 'Pass on to other days',
      fr: 'Reporter sur d’autres jours',
    },
    reset: { de: 'Zurücksetzen', en: 'Reset', fr: 'Rétablir' },
    quietDay: {
      de: 'An diesem Tag ist nichts geplant.',
      en: 'Nothing is planned on this day.',
      fr: 'Rien n’est prévu ce jour-là.',
    },
    dayIsReady: {
      de: 'Fahrzeuge, Personal, Bremsen, Plätze und Kreuzungen sind geprüft: Nichts spricht gegen den Tag.',
      en: 'Vehicles, crews, brakes, seats and crossings are checked: nothing stands against the day.',
      fr: 'Véhicules, personnel, freins, places et croisements sont vérifiés : rien ne s’oppose à la journée.',
    },
    firstToLast: {
      de: 'Erste Abfahrt bis letzte Ankunft',
      en: 'First departure to last arrival',
      fr: 'Du premier départ à la dernière arrivée',
    },
    staffed: { de: 'Dienste besetzt', en: 'Duties filled', fr: 'Services pourvus' },
    seatsBooked: { de: 'Plätze gebucht', en: 'Seats booked', fr: 'Places réservées' },
    graphOf: {
      de: 'Bildfahrplan {name}. Die Zeiten stehen im Fahrplan darunter.',
      en: 'Train graph of {name}. The times are in the timetable below.',
      fr: 'Horaire graphique {name}. Les heures figurent dans l’horaire ci-dessous.',
    },
    crossingPlaces: {
      de: 'Fett: Hier können Züge kreuzen.',
      en: 'Bold: trains can cross here.',
      fr: 'En gras : les trains peuvent s’y croiser.',
    },
  }),
};
