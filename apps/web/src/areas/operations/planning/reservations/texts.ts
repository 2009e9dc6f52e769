import { RESERVATION_LABELS } from '@remise/contracts/operations/reservations';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { TRAIN_LABELS } from '@remise/contracts/operations/trains';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    ...RESERVATION_LABELS,
    untold: RUN_LABELS.untold,
    ...TRAIN_LABELS,
    withSeats: {
      de: '{train} · {free} frei',
      en: '{train} · {free} free',
      fr: '{train} · {free} libres',
    },
    queued: {
      de: 'Warteliste, Nr. {position}',
      en: 'Waiting list, no. {position}',
      fr: 'Liste d’attente, no {position}',
    },
    newReservation: { de: 'Neue Reservation', en: 'New reservation', fr: 'Nouvelle réservation' },
    empty: {
      de: 'Für diesen Anlass hat noch niemand reserviert.',
      en: 'Nobody has booked for this run yet.',
      fr: 'Personne n’a encore réservé pour cette course.',
    },
    occupancy: { de: 'Belegung', en: 'Occupancy', fr: 'Occupation' },
    noSeats: {
      de: 'Der Zug hat noch keine Sitzplätze. Bis die Komposition steht, ist nur die Warteliste offen.',
      en: 'The train has no seats yet. Until it has a consist, only the waiting list is open.',
      fr: 'Le train n’a pas encore de places. Sans composition, seule la liste d’attente est ouverte.',
    },
    overbooked: {
      de: '{count} überbucht',
      en: '{count} overbooked',
      fr: '{count} en surréservation',
    },
    getOn: { de: 'Einstieg', en: 'Gets on at', fr: 'Montée' },
    getOff: { de: 'Ausstieg', en: 'Gets off at', fr: 'Descente' },

    start: { de: 'Am Start', en: 'At the start', fr: 'Au départ' },
    end: { de: 'Am Ziel', en: 'At the end', fr: 'Au terminus' },
    onWaitingList: {
      de: 'Auf die Warteliste',
      en: 'On the waiting list',
      fr: 'Sur la liste d’attente',
    },
    promote: { de: 'Nachrücken', en: 'Give seats', fr: 'Attribuer les places' },
    mail: { de: 'Bestätigung senden', en: 'Send confirmation', fr: 'Envoyer la confirmation' },
    mailed: {
      de: 'Die Bestätigung ist unterwegs.',
      en: 'The confirmation is on its way.',
      fr: 'La confirmation est en route.',
    },
    mailedAt: {
      de: 'Zuletzt gesendet: {time}',
      en: 'Last sent: {time}',
      fr: 'Dernier envoi : {time}',
    },
  }),
};
