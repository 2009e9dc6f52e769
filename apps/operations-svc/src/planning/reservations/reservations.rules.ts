import { recordProblems, type Problem } from '@remise/contracts';
import { TRAVEL_CLASSES, TRAVEL_CLASS_NAMES } from '@remise/contracts/operations/reservations';
import { reservationProblems } from '@remise/contracts/operations/reservations';
import type { Occupancy, SeatUse, TravelClass } from '@remise/contracts/operations/reservations';
import { sum } from '../../master-data/directory/lists';
import type { Plan } from '../itinerary/plan';
import { positionsOf, type Journey } from '../route/route.rules';
import { trainsBetween, trainsOf, type RunTrain } from '../trains/trains.rules';

export interface Booking extends Journey {
  readonly id: string;
  readonly travelClass: TravelClass;
  readonly seats: number;
  readonly waiting: boolean;
}

export type Seating = Pick<Plan, 'stops' | 'sections'> & { run: Pick<Plan['run'], 'id' | 'kind'> };

const SEATS = { first: 'seatsFirst', second: 'seatsSecond', third: 'seatsThird' } as const;

const stopIdsOf = ({ stops }: Seating): string[] => stops.map(({ id }) => id);

/** For each section, each class's seats and bookings. An event has no train, and so no limit. */
function seatUse(plan: Seating, bookings: readonly Booking[]): SeatUse[][] {
  const stopIds = stopIdsOf(plan);
  const taken = bookings
    .filter(({ waiting }) => !waiting)
    .map((booking) => ({ ...booking, at: positionsOf(stopIds, booking) }));
  return (plan.run.kind === 'event' ? [] : plan.sections).map(({ vehicles }, index) => {
    const aboard = taken.filter(({ at: [from, to] }) => from <= index && index < to);
    return TRAVEL_CLASSES.map((travelClass) => {
      const seats = sum(vehicles, (vehicle) => vehicle[SEATS[travelClass]]);
      const booked = sum(aboard, (booking) =>
        booking.travelClass === travelClass ? booking.seats : 0,
      );
      return { travelClass, seats, booked, overbooked: Math.max(0, booked - seats) };
    });
  });
}

/**
 * The refusal of a booking that needs seats which are not there. `bookings` are those before the
 * change. On a train that is overbooked already, a change that takes no more seats is fine.
 */
export function lackOfRoom(
  plan: Seating,
  bookings: readonly Booking[],
  booking: Booking,
): Problem | undefined {
  const others = bookings.filter(({ id }) => id !== booking.id);
  const [before, after] = [seatUse(plan, bookings), seatUse(plan, [...others, booking])];
  const column = TRAVEL_CLASSES.indexOf(booking.travelClass);
  const [worst] = plan.sections
    .map((section, index) => ({
      section,
      excess: after[index]?.[column]?.overbooked ?? 0,
      was: before[index]?.[column]?.overbooked ?? 0,
    }))
    .filter(({ excess, was }) => excess > was)
    .sort((a, b) => b.excess - a.excess);
  return (
    worst &&
    reservationProblems.full({
      from: worst.section.from.name,
      to: worst.section.to.name,
      travelClass: TRAVEL_CLASS_NAMES[booking.travelClass],
      free: Math.max(0, booking.seats - worst.excess),
    })
  );
}

export function ensureOnRoute(plan: Seating, journey: Journey): void {
  if (!journey.fromStopId && !journey.toStopId) return;
  const [from, to] = positionsOf(stopIdsOf(plan), journey);
  if (from < 0) throw recordProblems.unknownReference().at('fromStopId');
  if (to < 0) throw recordProblems.unknownReference().at('toStopId');
  if (to <= from) throw reservationProblems.backwards().at('toStopId');
}

/** Goes down the waiting list in order, and gives each the seats that those before have left. */
function promotable(plan: Seating, bookings: readonly Booking[]): string[] {
  const seated = bookings.filter(({ waiting }) => !waiting);
  return bookings.flatMap((booking) => {
    const promoted = { ...booking, waiting: false };
    if (!booking.waiting || lackOfRoom(plan, seated, promoted)) return [];
    seated.push(promoted);
    return booking.id;
  });
}

export type SeatedTrain = RunTrain & Record<'seats' | 'booked' | 'waiting' | 'riders', number>;

/** `riders` are all who are booked on any part of the train. */
export function seatedTrains(
  plan: Seating,
  bookings: readonly Booking[],
  use = seatUse(plan, bookings),
): SeatedTrain[] {
  const journeys = bookings.map((booking) => ({
    ...booking,
    at: positionsOf(stopIdsOf(plan), booking),
  }));
  return (plan.run.kind === 'event' ? [] : trainsOf(plan)).map((train) => {
    const totals = (figure: 'seats' | 'booked'): number[] =>
      use.slice(train.from, train.to).map((classes) => sum(classes, (one) => one[figure]));
    const aboard = journeys.filter(({ at }) => trainsBetween([train], at).length > 0);
    return {
      ...train,
      seats: Math.min(...totals('seats')),
      booked: Math.max(...totals('booked')),
      waiting: sum(aboard, ({ seats, waiting }) => (waiting ? seats : 0)),
      riders: sum(aboard, ({ seats, waiting }) => (waiting ? 0 : seats)),
    };
  });
}

export function occupancyOf(plan: Seating, bookings: readonly Booking[]): Occupancy {
  const use = seatUse(plan, bookings);
  const trains = seatedTrains(plan, bookings, use);
  const trainAt = (index: number): SeatedTrain | undefined => trains.find(({ to }) => index < to);
  const worstOf = (column: number): number =>
    Math.max(
      0,
      ...use.map((classes, index) =>
        trainAt(index)?.cancelled ? 0 : (classes[column]?.overbooked ?? 0),
      ),
    );
  return {
    stops: plan.stops,
    trains,
    sections: use.map((classes, index) => ({
      trainId: trainAt(index)?.id ?? plan.run.id,
      fromName: plan.stops[index]?.name ?? '',
      toName: plan.stops[index + 1]?.name ?? '',
      classes: classes.filter(({ seats, booked }) => seats + booked > 0),
    })),
    booked: sum(bookings, ({ seats, waiting }) => (waiting ? 0 : seats)),
    waiting: sum(bookings, ({ seats, waiting }) => (waiting ? seats : 0)),
    overbooked: sum([...TRAVEL_CLASSES.keys()], worstOf),
    promotable: promotable(plan, bookings),
  };
}
