import { formatMinutes } from '..';
import { lineProblems, type Line, type Trips } from './lines';
import { MAX_STOPS, type Stop } from './route';
import { minutesOnClock, runTimeAt } from './run-times';
import { TRACTIONS } from './operating-rules';

export type TripStop = Omit<Stop, 'id'>;
type Place = Line['stops'][number];
type Course = Pick<Line, 'stops' | 'manager'>;

/** The way from one place to the next, in the direction of travel. */
interface Leg {
  readonly from: Place;
  readonly to: Place;
  readonly minutes: number;
  readonly section: Pick<
    Stop,
    'gradientPermille' | 'requiredRatio' | 'requiredHoldingKn' | 'manager'
  >;
}

const NO_SECTION = {
  gradientPermille: null,
  requiredRatio: null,
  requiredHoldingKn: null,
  manager: '',
};

function legsBetween({ stops, manager }: Course, start: number, end: number): Leg[] {
  const step = Math.sign(end - start);
  return Array.from({ length: Math.abs(end - start) }, (_, count) => {
    const [from, to] = [stops[start + count * step], stops[start + (count + 1) * step]] as [
      Place,
      Place,
    ];
    const [held, isBack] = step > 0 ? [from, false] : [to, true];
    return {
      from,
      to,
      minutes: (isBack ? held.minutesBack : null) ?? held.minutes,
      section: {
        gradientPermille: held.gradientPermille,
        requiredRatio: (isBack ? held.requiredRatioBack : null) ?? held.requiredRatio,
        requiredHoldingKn: held.requiredHoldingKn,
        manager: held.manager || manager,
      },
    };
  });
}

function endsOf(
  { stops }: Course,
  { fromPlaceId, toPlaceId }: Trips,
): [start: number, end: number] {
  const indexOf = (id: string): number => stops.findIndex(({ placeId }) => placeId === id);
  const last = stops.length - 1;
  const start = fromPlaceId ? indexOf(fromPlaceId) : 0;
  const end = toPlaceId ? indexOf(toPlaceId) : start === last ? 0 : last;
  if (start < 0) throw lineProblems.notOnLine().at('fromPlaceId');
  if (end < 0 || end === start) throw lineProblems.notOnLine().at('toPlaceId');
  return [start, end];
}

const durationOf = (legs: readonly Leg[]): number =>
  legs.reduce(
    (total, { from, minutes }, index) => total + minutes + (index > 0 ? from.haltMinutes : 0),
    0,
  );

/** The route of a trainset that shuttles on a line. Each way is a train with a number of its own. */
export function stopsOfTrips(line: Course, trips: Trips): TripStop[] {
  const [start, end] = endsOf(line, trips);
  const [out, back] = [legsBetween(line, start, end), legsBetween(line, end, start)];
  const turn = durationOf(out) + trips.turnMinutes;
  const roundTrip = turn + durationOf(back);
  const interval = trips.everyMinutes ?? roundTrip + trips.turnMinutes;
  if (trips.trips > 1 && interval < roundTrip)
    throw lineProblems.tooOften({ time: formatMinutes(roundTrip) }).at('everyMinutes');
  const trains = 2 * trips.trips - Number(trips.oneWay);
  const count = trains * out.length + 1;
  if (count > MAX_STOPS) throw lineProblems.tooManyStops({ count, limit: MAX_STOPS }).at('trips');

  const stops: TripStop[] = [];
  let reached = { place: line.stops[start] as Place, arrival: null as string | null, metres: 0 };
  const leave = (rest: Pick<TripStop, 'departure' | 'trainNumber'> & Leg['section']): void => {
    const { place, arrival, metres } = reached;
    stops.push({ placeId: place.placeId, name: place.name, arrival, metres, note: '', ...rest });
  };
  for (let train = 0; train < trains; train++) {
    const isBack = train % 2 === 1;
    let clock =
      minutesOnClock(trips.departure) + Math.floor(train / 2) * interval + (isBack ? turn : 0);
    for (const [index, { from, to, minutes, section }] of (isBack ? back : out).entries()) {
      if (index > 0) clock += from.haltMinutes;
      const trainNumber = index === 0 ? String(trips.firstNumber + train) : '';
      leave({ departure: runTimeAt(clock), trainNumber, ...section });
      clock += minutes;
      const metres = reached.metres + Math.abs(to.metres - from.metres);
      reached = { place: to, arrival: runTimeAt(clock), metres };
    }
  }
  leave({ departure: null, trainNumber: '', ...NO_SECTION });
  return stops;
}

/** The train after a turn: what was last comes first, except that the engines at its head run round. */
export function turned<Vehicle extends { readonly kind: string }>(
  train: readonly Vehicle[],
  runsRound = true,
): Vehicle[] {
  const firstCarriage = train.findIndex(
    ({ kind }) => !TRACTIONS.some((traction) => traction === kind),
  );
  const engines = runsRound && firstCarriage > 0 ? train.slice(0, firstCarriage) : [];
  return [...engines, ...train.slice(engines.length).reverse()];
}
