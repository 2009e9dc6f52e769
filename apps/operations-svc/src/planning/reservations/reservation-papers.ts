import {
  defineTexts,
  dayOf,
  fill,
  formatDay,
  translate,
  type ClubInfo,
  type Language,
} from '@remise/contracts';
import { RESERVATION_LABELS, TRAVEL_CLASS_NAMES } from '@remise/contracts/operations/reservations';

import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { heading, table, type Content } from '@remise/documents';
import { TRAIN_LABELS, trainLabel } from '@remise/contracts/operations/trains';
import { sum } from '../../master-data/directory/lists';
import type { Plan } from '../itinerary/plan';
import { changeLines, endsOf, type BookingNews } from './booking-news.rules';
import type { ReservationEntity } from './reservation.entity';
import type { RunTrain } from '../trains/trains.rules';
import { trainsRidden } from './journeys.rules';

export interface Letter {
  readonly subject: string;
  readonly text: string;
}

const MAIL = defineTexts({
  subject: {
    de: 'Ihre Reservation: {title}, {day}',
    en: 'Your reservation: {title}, {day}',
    fr: 'Votre réservation : {title}, {day}',
  },
  greeting: RUN_LABELS.greeting,
  booked: {
    de: 'Wir bestätigen Ihre Reservation für «{title}» am {day}.',
    en: 'We confirm your reservation for “{title}” on {day}.',
    fr: 'Nous confirmons votre réservation pour « {title} » le {day}.',
  },
  void: {
    de: 'Ihre Reservation für «{title}» am {day} ist aufgehoben.',
    en: 'Your reservation for “{title}” on {day} no longer holds.',
    fr: 'Votre réservation pour « {title} » le {day} est annulée.',
  },
  changed: { de: 'Das hat sich geändert:', en: 'This has changed:', fr: 'Ce qui a changé :' },
  waiting: {
    de: 'Sie stehen für «{title}» am {day} auf der Warteliste. Wir melden uns, sobald Plätze frei werden.',
    en: 'You are on the waiting list for “{title}” on {day}. We will write when seats become free.',
    fr: 'Vous êtes sur la liste d’attente pour « {title} » le {day}. Nous vous écrirons dès que des places se libèrent.',
  },
});

/** The reservation as it stands, and what has changed. In the club's language, since a guest's is not known. */
export function confirmationMail(
  club: ClubInfo,
  title: string,
  news: BookingNews,
  message = '',
): Letter {
  const { reservation, facts } = news;
  const t = translate(
    { mail: MAIL, ...RESERVATION_LABELS, ...RUN_LABELS, ...TRAIN_LABELS },
    club.language,
  );
  const values = { name: reservation.name, title, day: formatDay(facts.day) };
  const details = [
    [t.seats, `${facts.seats}, ${TRAVEL_CLASS_NAMES[facts.travelClass][club.language]}`],
    [t.group, reservation.groupName],
    [t.time, facts.time],
    [t.train, facts.trains],
    [t.departure, facts.departure],
    [t.arrival, facts.arrival],
    [t.catering, facts.catering],
  ].flatMap(([label, value]) => (value ? `${label}: ${value}` : []));
  // The address that was used before may be somebody else's.
  const changes = changeLines(
    { ...news, changed: news.changed.filter((fact) => fact !== 'email') },
    club.language,
  );
  const body = facts.holds
    ? [
        fill(facts.waiting ? t.mail.waiting : t.mail.booked, values),
        changes.length > 0 ? [t.mail.changed, ...changes].join('\n- ') : '',
        details.join('\n'),
      ]
    : [fill(t.mail.void, values)];
  return {
    subject: fill(t.mail.subject, values),
    text: [fill(t.mail.greeting, values), ...body, message, club.name].filter(Boolean).join('\n\n'),
  };
}

/** `reservations` are in the order of their names. */
export function passengerList(
  plan: Plan,
  reservations: readonly ReservationEntity[],
  language: Language,
  timeZone: string,
): Content {
  const t = translate({ ...RESERVATION_LABELS, note: RUN_LABELS.note }, language);
  const columns = [
    { title: t.name, width: 150 },
    { title: t.seats, numeric: true },
    { title: t.travelClass, width: 55 },
    { title: t.journey, width: 150 },
    { title: t.phone, width: 90 },
    { title: t.catering, width: '*' as const },
    { title: t.note, width: '*' as const },
  ];
  const journeyOf = (reservation: ReservationEntity): string => {
    const names = endsOf(plan, reservation).flatMap((stop) => stop?.name ?? []);
    const isWhole = !reservation.fromStopId && !reservation.toStopId;
    // On a round trip, the two ends would say nothing.
    return isWhole && names[0] === names[1] ? t.wholeWay : names.join(' – ');
  };
  return [false, true].map((waiting) => {
    const listed = reservations.filter((reservation) => reservation.waiting === waiting);
    if (waiting && listed.length === 0) return [];
    if (waiting) listed.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
    const rows = listed.map((reservation, index) => [
      ...(waiting ? [index + 1, formatDay(dayOf(reservation.createdAt, timeZone))] : []),
      [reservation.name, reservation.groupName].filter(Boolean).join(', '),
      reservation.seats,
      TRAVEL_CLASS_NAMES[reservation.travelClass][language],
      journeyOf(reservation),
      reservation.phone,
      reservation.catering,
      reservation.note,
    ]);
    const total = sum(listed, ({ seats }) => seats);
    const order = waiting ? [{ title: '', numeric: true }, { title: t.since }] : [];
    return [
      heading(`${waiting ? t.waiting : t.booked}: ${total}`),
      table([...order, ...columns], rows),
    ];
  });
}

/** A list for each train, each on a page of its own. */
export function trainLists(
  plan: Plan,
  trains: readonly RunTrain[],
  reservations: readonly ReservationEntity[],
  language: Language,
  timeZone: string,
): Content {
  return trains.map((train, index): Content => {
    const riders = reservations.filter(
      (reservation) => trainsRidden(plan, reservation, [train]).length > 0,
    );
    const mark = train.cancelled ? ` · ${TRAIN_LABELS.trainCancelled[language]}` : '';
    return [
      {
        text: trainLabel(train, language) + mark,
        fontSize: 14,
        bold: true,
        ...(index > 0 && { pageBreak: 'before' }),
      },
      passengerList(plan, riders, language, timeZone),
    ];
  });
}
