import { defineTables } from '..';
import { RESERVATION_LABELS, TRAVEL_CLASS_NAMES } from './reservations';

export const RESERVATION_TABLES = defineTables('operations', {
  reservation: {
    name: { de: 'Reservation', en: 'Reservation', fr: 'Réservation' },
    row: 'runs.reservations',
    partOf: { run: 'runId' },
    fields: {
      groupName: RESERVATION_LABELS.group,
      travelClass: RESERVATION_LABELS.travelClass,
      seats: RESERVATION_LABELS.seats,
      fromStopId: { de: 'Ab Halt', en: 'From stop', fr: 'Depuis l’arrêt' },
      toStopId: { de: 'Bis Halt', en: 'To stop', fr: 'Jusqu’à l’arrêt' },
      catering: RESERVATION_LABELS.catering,
      waiting: RESERVATION_LABELS.waiting,
      mailedAt: { de: 'Bestätigt am', en: 'Confirmed on', fr: 'Confirmé le' },
    },
    choices: { travelClass: TRAVEL_CLASS_NAMES },
    unshown: ['told', 'beforeMail', 'failedAddress'],
  },
});
