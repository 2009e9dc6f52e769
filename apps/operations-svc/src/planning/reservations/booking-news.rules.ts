import { formatDay, translate, type Language } from '@remise/contracts';
import { RESERVATION_LABELS, TRAVEL_CLASS_NAMES } from '@remise/contracts/operations/reservations';
import type { Stop } from '@remise/contracts/operations/route';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { formatSpan } from '@remise/contracts/operations/run-times';
import type { Values } from '@remise/service';
import { TRAIN_LABELS } from '@remise/contracts/operations/trains';
import type { Plan } from '../itinerary/plan';
import { positionsOf } from '../route/route.rules';
import { isAhead, takesPlace } from '../runs/runs.rules';
import type { BookingFacts } from './booking-facts';
import type { ReservationEntity } from './reservation.entity';
import { trainsRidden } from './journeys.rules';

export type Itinerary = Pick<Plan, 'run' | 'stops'>;
type Fact = keyof BookingFacts;

/** A reservation against what its guest was last told. */
export interface BookingNews {
  readonly reservation: ReservationEntity;
  readonly facts: BookingFacts;
  readonly changed: Fact[];
}

const OF_THE_JOURNEY: readonly Fact[] = [
  'waiting',
  'day',
  'time',
  'trains',
  'departure',
  'arrival',
];
/** These change at the guest's wish, and so matter only to one who holds a confirmation. */
const OF_THE_PAPER: readonly Fact[] = ['seats', 'travelClass', 'catering', 'email'];

export function endsOf({ stops }: Itinerary, reservation: ReservationEntity): (Stop | undefined)[] {
  const stopIds = stops.map(({ id }) => id);
  return positionsOf(stopIds, reservation).map((position) => stops[position]);
}

export function factsOf({ run, stops }: Itinerary, reservation: ReservationEntity): BookingFacts {
  const { active, waiting, seats, travelClass, catering, email } = reservation;
  const ridden = trainsRidden({ run, stops }, reservation);
  const running = ridden.filter(({ cancelled }) => !cancelled);
  const ends = endsOf({ run, stops }, reservation);
  const from = running[0] && ridden[0]?.cancelled ? stops[running[0].from] : ends[0];
  const to = running[0] && ridden.at(-1)?.cancelled ? stops[running.at(-1)?.to ?? 0] : ends[1];
  const hasTimetable = stops.some(({ arrival, departure }) => arrival ?? departure);
  return {
    holds: active && takesPlace(run) && (running.length > 0 || ridden.length === 0),
    trains: running.flatMap(({ number }) => number || []).join(', '),
    waiting,
    day: run.day,
    time: hasTimetable ? '' : formatSpan(run.startTime, run.endTime),
    departure: [from?.name, from?.departure].filter(Boolean).join(' '),
    arrival: [to?.name, to?.arrival].filter(Boolean).join(' '),
    seats,
    travelClass,
    catering,
    email: email.toLowerCase(),
  };
}

function changedFacts(
  { run }: Itinerary,
  reservation: ReservationEntity,
  facts: BookingFacts,
): Fact[] {
  const { told, active, mailedAt } = reservation;
  if (!told || (!active && (!mailedAt || !takesPlace(run)))) return [];
  if (!told.holds || !facts.holds) return told.holds === facts.holds ? [] : ['holds'];
  return [...OF_THE_JOURNEY, ...(mailedAt ? OF_THE_PAPER : [])].filter(
    // A train that gets its number for the first time is still the same train.
    (fact) => told[fact] !== facts[fact] && (fact !== 'trains' || Boolean(told.trains)),
  );
}

/** Nothing is news once the run is over. */
export function bookingNews(
  itinerary: Itinerary,
  reservation: ReservationEntity,
  now: Date,
): BookingNews {
  const facts = factsOf(itinerary, reservation);
  const changed = isAhead(itinerary.run, now) ? changedFacts(itinerary, reservation, facts) : [];
  return { reservation, facts, changed };
}

export const isReachable = ({ email, failedAddress }: ReservationEntity): boolean =>
  email !== '' && email.toLowerCase() !== failedAddress;

/** What is stored once the guest has heard, by mail or else in person. After a call, no mailed confirmation is right any more. */
export function toldValues(
  { reservation, facts }: BookingNews,
  mail?: { receipt: string; at: Date },
): Values<ReservationEntity> {
  const { told, mailedAt } = reservation;
  return {
    told: facts,
    beforeMail: mail ? { receipt: mail.receipt, told, mailedAt } : null,
    ...(mail && { failedAddress: '' }),
    ...(facts.holds && { mailedAt: mail?.at.toISOString() ?? null }),
  };
}

/** A line for each change, such as "Date: 03.01.2027 → 10.01.2027". */
export function changeLines(
  { reservation, facts, changed }: BookingNews,
  language: Language,
): string[] {
  const t = translate({ ...RESERVATION_LABELS, ...RUN_LABELS, ...TRAIN_LABELS }, language);
  const written = (of: BookingFacts, fact: Fact): string => {
    if (fact === 'holds' || fact === 'waiting')
      return of.holds ? t[of.waiting ? 'waiting' : 'booked'] : t.void;
    if (fact === 'travelClass') return TRAVEL_CLASS_NAMES[of.travelClass][language];
    return fact === 'day' ? formatDay(of.day) : String(of[fact]) || '–';
  };
  return changed.map((fact) => {
    const label = t[fact === 'holds' || fact === 'waiting' ? 'status' : fact];
    return `${label}: ${written(reservation.told ?? facts, fact)} → ${written(facts, fact)}`;
  });
}
