import type { Stop } from '@remise/contracts/operations/route';
import { callKeysOf } from '../route/route.rules';
import { trainsOf, type RouteStop } from './trains.rules';

type Call = Pick<Stop, 'placeId' | 'trainNumber' | 'departure'>;

/** Names the train that begins at a stop. */
type Naming = (call: Call) => string | null;

const byNumber: Naming = ({ placeId, trainNumber }) => trainNumber && `${placeId} ${trainNumber}`;
const byTime: Naming = ({ placeId, trainNumber, departure }) =>
  trainNumber && departure && `${placeId} ${departure}`;

/** Trains are known by their numbers, unless they have kept their times and got other numbers. */
function namingOf(present: readonly Call[], wanted: readonly Call[]): Naming {
  const onTime = wanted.flatMap((call) =>
    present
      .filter((old) => byTime(call) && byTime(old) === byTime(call))
      .map((old) => old.trainNumber === call.trainNumber),
  );
  const numbersOf = (calls: readonly Call[]): string =>
    calls.flatMap(({ trainNumber }) => trainNumber || []).join();
  const isRenumbered = onTime.includes(false) && !onTime.includes(true);
  return isRenumbered && numbersOf(present) !== numbersOf(wanted) ? byTime : byNumber;
}

/**
 * For each wanted stop, the present one that is the same call at the same place. Calls are counted
 * from the start of a train that both routes have, so an added train moves no booking to another.
 */
export function sameCalls<Present extends Call>(
  present: readonly Present[],
  wanted: readonly Call[],
): (Present | undefined)[] {
  const nameOf = namingOf(present, wanted);
  const keysOf = (calls: readonly Call[], others: readonly Call[]): string[] => {
    const shared = new Set(others.map(nameOf));
    let train = '';
    return callKeysOf(
      calls.map((call) => {
        const name = nameOf(call);
        if (name && shared.has(name)) train = name;
        return { placeId: `${train} ${call.placeId}` };
      }),
    );
  };
  const byKey = new Map(keysOf(present, wanted).map((key, index) => [key, present[index]]));
  return keysOf(wanted, present).map((key) => byKey.get(key));
}

/**
 * Where two trains meet, the stop stays with the one that leaves. For each stop at which a train
 * used to end, gives the one at the same place at which it ends now, if that is another.
 */
export function movedEnds(
  runId: string,
  before: readonly RouteStop[],
  after: readonly RouteStop[],
): Map<string | null, string> {
  const trains = trainsOf({ run: { id: runId }, stops: after });
  return new Map(
    trainsOf({ run: { id: runId }, stops: before }).flatMap(({ id, to }) => {
      const [was, is] = [before[to], after[trains.find((train) => train.id === id)?.to ?? -1]];
      const lies = after.findIndex((stop) => stop.id === was?.id);
      const isOvertaken = is && was?.placeId === is.placeId && lies > after.indexOf(is);
      return isOvertaken && trains.some(({ from }) => from === lies) ? [[was.id, is.id]] : [];
    }),
  );
}
