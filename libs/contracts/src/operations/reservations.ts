import * as z from 'zod';
import { Download, Email, Id, Instant, Option, defineOperations, defineProblems } from '..';
import { defineTexts, line, listFields, optional, pageOf, prose } from '..';
import { recordFields, requiredLine } from '..';
import { deactivateAndRestorePart, ofRun, partOfRun, partOfRunAndVersion } from './run-parts';
import { Train, seatCounts } from './trains';

export const TRAVEL_CLASSES = ['first', 'second', 'third'] as const;
export type TravelClass = (typeof TRAVEL_CLASSES)[number];

export const TRAVEL_CLASS_NAMES = defineTexts({
  first: { de: '1. Klasse', en: '1st class', fr: '1re classe' },
  second: { de: '2. Klasse', en: '2nd class', fr: '2e classe' },
  third: { de: '3. Klasse', en: '3rd class', fr: '3e classe' },
});

export const RESERVATION_LABELS = defineTexts({
  wholeWay: { de: 'Ganze Fahrt', en: 'Whole run', fr: 'Tout le parcours' },
  list: { de: 'Passagierliste', en: 'Passenger list', fr: 'Liste des passagers' },
  name: { de: 'Name', en: 'Name', fr: 'Nom' },
  email: { de: 'E-Mail', en: 'E-mail', fr: 'E-mail' },
  since: { de: 'Seit', en: 'Since', fr: 'Depuis' },
  void: { de: 'Entfällt', en: 'No longer holds', fr: 'Caduque' },
  group: { de: 'Gruppe', en: 'Group', fr: 'Groupe' },
  seats: { de: 'Plätze', en: 'Seats', fr: 'Places' },
  travelClass: { de: 'Klasse', en: 'Class', fr: 'Classe' },
  journey: { de: 'Von – bis', en: 'From – to', fr: 'De – à' },
  phone: { de: 'Telefon', en: 'Phone', fr: 'Téléphone' },
  catering: { de: 'Verpflegung', en: 'Catering', fr: 'Restauration' },
  booked: { de: 'Gebucht', en: 'Booked', fr: 'Réservé' },
  waiting: { de: 'Warteliste', en: 'Waiting list', fr: 'Liste d’attente' },
});

const fields = {
  name: requiredLine(),
  groupName: line(),
  email: z.union([z.literal(''), Email]),
  phone: line(40),
  travelClass: z.enum(TRAVEL_CLASSES),
  seats: z.int().min(1).max(2000),
  fromStopId: Id.nullable().describe('Null for the first stop.'),
  toStopId: Id.nullable().describe('Null for the last stop.'),
  catering: prose(1000),
  note: prose(1000),
  waiting: z.boolean().describe('On the waiting list, where it takes no seats.'),
};

export const Reservation = z
  .object({
    ...recordFields,
    ...ofRun,
    ...fields,
    mailedAt: Instant.nullable().describe(
      'Null also while the mailed confirmation is out of date.',
    ),
    untold: z.boolean().describe('Something has changed of which the guest has not been told.'),
    journey: z
      .string()
      .describe('Its trains, places and times in words; empty on a run of one unnumbered train.'),
    waitingPosition: z.int().nullable().describe('1 for who has waited longest.'),
  })
  .meta({ id: 'Reservation' });
export type Reservation = z.infer<typeof Reservation>;

export const SeatUse = z.object({
  travelClass: z.enum(TRAVEL_CLASSES),
  seats: z.int(),
  booked: z.int(),
  overbooked: z.int(),
});
export type SeatUse = z.infer<typeof SeatUse>;

export const Occupancy = z
  .object({
    stops: z.array(Option),
    sections: z.array(
      z.object({
        trainId: Id,
        fromName: z.string(),
        toName: z.string(),
        classes: z.array(SeatUse),
      }),
    ),
    trains: z.array(z.object({ ...Train.shape, ...seatCounts })),
    booked: z.int(),
    waiting: z.int(),
    overbooked: z.int().describe('Over all classes, each on its worst section.'),
    promotable: z.array(Id).describe('Who on the waiting list would now find room, oldest first.'),
  })
  .meta({ id: 'Occupancy' });
export type Occupancy = z.infer<typeof Occupancy>;

export const reservations = defineOperations('operations', 'reservations', {
  list: {
    summary:
      'List a run’s reservations: the booked ones by name, then the waiting list in its order',
    route: 'GET /clubs/{club}/runs/{runId}/reservations',
    permission: 'runs.reservations:view',
    input: {
      ...ofRun,
      ...listFields('listed', 'name', 'createdAt', 'seats', 'travelClass', 'waiting'),
      waiting: z.boolean().optional(),
      trainId: Id.optional().describe('Only those who ride on this train.'),
    },
    output: pageOf(Reservation),
  },
  occupancy: {
    summary: 'Seats and bookings by section and class',
    route: 'GET /clubs/{club}/runs/{runId}/occupancy',
    permission: 'runs.reservations:view',
    input: ofRun,
    output: Occupancy,
  },
  passengerList: {
    summary: 'The passenger list as PDF',
    route: 'GET /clubs/{club}/runs/{runId}/passenger-list',
    permission: 'runs.reservations:view',
    transfer: 'download',
    input: { ...ofRun, trainId: Id.optional().describe('Only this train’s list.') },
    output: Download,
  },
  create: {
    summary:
      'Book seats, or join the waiting list. A stop that is left out is that end of the train',
    route: 'POST /clubs/{club}/runs/{runId}/reservations',
    permission: 'runs.reservations:create',
    input: {
      ...ofRun,
      ...optional(fields),
      name: fields.name,
      seats: fields.seats,
      trainId: Id.optional().describe(
        'Unless given, the train of the stop that is named, or else the first.',
      ),
    },
    output: Reservation,
  },
  update: {
    summary: 'Change a reservation, or move it from or to the waiting list',
    route: 'PATCH /clubs/{club}/runs/{runId}/reservations/{id}',
    permission: 'runs.reservations:edit',
    input: { ...partOfRunAndVersion, ...optional(fields) },
    output: Reservation,
  },
  mail: {
    summary: 'Send the confirmation by mail',
    route: 'POST /clubs/{club}/runs/{runId}/reservations/{id}/mail',
    permission: 'runs.reservations:edit',
    input: partOfRun,
    output: Reservation,
  },
  ...deactivateAndRestorePart('reservations', 'runs.reservations', Reservation),
});

export const reservationProblems = defineProblems('reservation', {
  full: {
    status: 409,
    de: 'Zwischen {from} und {to} sind in der {travelClass} noch {free} Plätze frei. Wählen Sie weniger Plätze, eine andere Klasse oder die Warteliste.',
    en: 'Free seats in {travelClass} between {from} and {to}: {free}. Choose fewer seats, another class or the waiting list.',
    fr: 'Places libres en {travelClass} entre {from} et {to} : {free}. Choisissez moins de places, une autre classe ou la liste d’attente.',
  },
  backwards: {
    status: 422,
    de: 'Der Ausstieg muss nach dem Einstieg liegen.',
    en: 'The stop to get off must come after the stop to get on.',
    fr: 'L’arrêt de descente doit suivre l’arrêt de montée.',
  },
  noEmail: {
    status: 422,
    de: 'Diese Reservation hat keine E-Mail-Adresse.',
    en: 'This reservation has no e-mail address.',
    fr: 'Cette réservation n’a pas d’adresse e-mail.',
  },
});
