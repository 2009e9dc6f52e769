import { recordProblems, type Language } from '@remise/contracts';
import {
  callName,
  trainLabel,
  trainName,
  trainProblems,
} from '@remise/contracts/operations/trains';
import type { Plan } from '../itinerary/plan';
import { positionsOf, type Journey } from '../route/route.rules';
import { trainsBetween, trainsOf, type RunTrain } from '../trains/trains.rules';

type Routed = Pick<Plan, 'run' | 'stops'>;

const placesOf = ({ stops }: Routed, journey: Journey): [number, number] =>
  positionsOf(
    stops.map(({ id }) => id),
    journey,
  );

/** The trains that a booking rides on, the cancelled ones included. */
export function trainsRidden(
  routed: Routed,
  journey: Journey,
  trains = trainsOf(routed),
): RunTrain[] {
  return trainsBetween(trains, placesOf(routed, journey));
}

/** A new booking is for one train, unless both its stops are named. */
export function journeyOf(
  routed: Routed,
  wish: Partial<Journey> & { trainId?: string },
): Partial<Journey> {
  const trains = trainsOf(routed);
  const { fromStopId, toStopId, trainId } = wish;
  const [from, to] = placesOf(routed, {
    fromStopId: fromStopId ?? null,
    toStopId: toStopId ?? null,
  });
  const holdsStart = (train: RunTrain): boolean => train.from <= from && from < train.to;
  const chosen = trains.find(({ id }) => id === trainId);
  if (trainId && !chosen) throw recordProblems.unknownReference().at('trainId');
  if (chosen && fromStopId && !holdsStart(chosen))
    throw trainProblems.notOnTrain().at('fromStopId');
  const train =
    chosen ??
    (fromStopId !== undefined ? trains.find(holdsStart) : undefined) ??
    (toStopId
      ? trains.find((one) => one.from < to && to <= one.to)
      : trains.find(({ cancelled }) => !cancelled));
  if (!train || trains.length === 1) return {};
  return {
    fromStopId:
      fromStopId ??
      (train.from > 0 && (chosen || fromStopId === undefined) ? train.stops[0]?.id : null),
    toStopId: toStopId === undefined ? train.stops.at(-1)?.id : toStopId,
  };
}

/** A booking may stay on a train that is cancelled, but not get onto one. */
export function ensureRunning(
  routed: Routed,
  journey: Journey,
  before: Journey | undefined,
  language: Language,
): void {
  const had = before ? trainsRidden(routed, before).map(({ id }) => id) : [];
  const cancelled = trainsRidden(routed, journey).find(
    (train) => train.cancelled && !had.includes(train.id),
  );
  if (cancelled) throw trainProblems.cancelled({ train: trainLabel(cancelled, language) });
}

/** "Zug 502, Bergdorf ab 10:40 – Au an 11:10". Empty where the run's one train has no number. */
export function journeyText(
  routed: Routed,
  journey: Journey,
  trains: RunTrain[],
  language: Language,
): string {
  if (trains.length < 2 && !trains[0]?.number) return '';
  const ridden = trainsRidden(routed, journey, trains);
  const [from, to] = placesOf(routed, journey).map((place) => routed.stops[place]);
  const [first, last] = [ridden[0], ridden.at(-1)];
  if (!first || !last || !to) return '';
  const end = [
    last === first ? '' : trainName(last.number, language),
    callName(to, 'arrival', language),
  ];
  return `${trainLabel(first, language, from)} – ${end.filter(Boolean).join(', ')}`;
}
