import {
  defineTexts,
  fill,
  formatDay,
  translate,
  type ClubInfo,
  type Language,
} from '@remise/contracts';
import { RESERVATION_LABELS, TRAVEL_CLASS_NAMES } from '@remise/contracts/operations/reservations';
import type { Stop } from '@remise/contracts/operations/route';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { heading, table, type Content } from '@remise/documents';
import { sum } from '../plans/lists';
import type { Plan } from '../plans/plan';
import { positionsOf } from '../route/route.rules';
import type { ReservationEntity } from './reservation.entity';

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
  waiting: {
    de: 'Sie stehen für «{title}» am {day} auf der Warteliste. Wir melden uns, sobald Plätze frei werden.',
    en: 'You are on the waiting list for “{title}” on {day}. We will write when seats become free.',
    fr: 'Vous êtes sur la liste d’attente pour « {title} » le {day}. Nous vous écrirons dès que des places se libèrent.',
  },
});

function endsOf({ stops }: Plan, reservation: ReservationEntity): (Stop | undefined)[] {
  const stopIds = stops.map(({ id }) => id);
  return positionsOf(stopIds, reservation).map((position) => stops[position]);
}

/** In the club's language, since a passenger's is not known. */
export function confirmationMail(
  club: ClubInfo,
  plan: Plan,
  reservation: ReservationEntity,
): Letter {
  const t = translate({ mail: MAIL, ...RESERVATION_LABELS, ...RUN_LABELS }, club.language);
  const values = { name: reservation.name, title: plan.run.title, day: formatDay(plan.run.day) };
  const [from, to] = endsOf(plan, reservation);
  const details = [
    [
      t.seats,
      `${reservation.seats}, ${TRAVEL_CLASS_NAMES[reservation.travelClass][club.language]}`,
    ],
    [t.group, reservation.groupName],
    [t.departure, [from?.name, from?.departure].filter(Boolean).join(' ')],
    [t.arrival, [to?.name, to?.arrival].filter(Boolean).join(' ')],
    [t.catering, reservation.catering],
  ].flatMap(([label, value]) => (value ? `${label}: ${value}` : []));
  return {
    subject: fill(t.mail.subject, values),
    text: [
      fill(t.mail.greeting, values),
      fill(reservation.waiting ? t.mail.waiting : t.mail.booked, values),
      details.join('\n'),
      club.name,
    ].join('\n\n'),
  };
}

export function passengerList(
  plan: Plan,
  reservations: readonly ReservationEntity[],
  language: Language,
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
    const rows = listed.map((reservation) => [
      [reservation.name, reservation.groupName].filter(Boolean).join(', '),
      reservation.seats,
      TRAVEL_CLASS_NAMES[reservation.travelClass][language],
      journeyOf(reservation),
      reservation.phone,
      reservation.catering,
      reservation.note,
    ]);
    const total = sum(listed, ({ seats }) => seats);
    return [heading(`${waiting ? t.waiting : t.booked}: ${total}`), table(columns, rows)];
  });
}
