import type { Language } from '@remise/contracts';
import { clockAt } from '@remise/contracts/operations/run-times';
import type { Course, GraphCall } from '@remise/contracts/operations/train-graph';
import { trainName } from '@remise/contracts/operations/trains';
import { distinct, groupedBy } from '../../master-data/directory/lists';
import { defineFaults, type Fault } from '../itinerary/fault';
import type { Track } from './courses.rules';

const trackFault = defineFaults({
  singleTrack: {
    blocking: true,
    de: '{a} und {b} sind um {time} beide auf dem einspurigen Abschnitt {where}.',
    en: '{a} and {b} are both on the single-track section {where} at {time}.',
    fr: '{a} et {b} se trouvent tous deux sur le tronçon à voie unique {where} à {time}.',
  },
  noCrossing: {
    blocking: true,
    de: '{a} und {b} treffen sich um {time} in {where}, wo Züge nicht kreuzen können.',
    en: '{a} and {b} meet at {where} at {time}, where trains cannot cross.',
    fr: '{a} et {b} se rencontrent à {where} à {time}, où les trains ne peuvent pas se croiser.',
  },
  opposed: {
    blocking: false,
    de: '{a} und {b} fahren um {time} im Abschnitt {where} aufeinander zu. Erfassen Sie die Linie, damit Remise weiss, ob sie dort kreuzen können.',
    en: '{a} and {b} run towards each other on {where} at {time}. Store the line, so that Remise knows whether they can cross there.',
    fr: '{a} et {b} roulent l’un vers l’autre sur {where} à {time}. Saisissez la ligne pour que Remise sache s’ils peuvent s’y croiser.',
  },
});

export interface TrackConflict {
  readonly fault: Fault;
  readonly runIds: readonly string[];
  readonly minute: number;
  readonly metres: number;
}

/** A train at a place, or on the section that follows the place. */
interface Presence {
  readonly course: Course;
  readonly place: number;
  readonly onSection: boolean;
  readonly isBack: boolean;
  readonly from: number;
  readonly to: number;
}

const metresOf = ({ places }: Track, place: number): number => places[place]?.metres ?? 0;

/** A train passes a place where it does not call after that place's share of the km. */
function everyPlace(track: Track, calls: readonly GraphCall[]): GraphCall[] {
  return calls.flatMap((call, index) => {
    const next = calls[index + 1];
    if (!next) return call;
    const [start, way] = [
      metresOf(track, call.place),
      metresOf(track, next.place) - metresOf(track, call.place),
    ];
    return Array.from({ length: Math.abs(next.place - call.place) }, (_, count) => {
      const place = call.place + count * Math.sign(way);
      const at =
        call.departure + ((next.arrival - call.departure) * (metresOf(track, place) - start)) / way;
      return count === 0 ? call : { place, arrival: at, departure: at };
    });
  });
}

function presencesOf(track: Track, courses: readonly Course[]): Presence[] {
  return courses.flatMap((course, index) => {
    const calls = everyPlace(track, course.calls);
    const isBack = (calls[1]?.place ?? 0) < (calls[0]?.place ?? 0);
    // Between two of its trains, a trainset stands where it has arrived.
    const following =
      courses[index + 1]?.runId === course.runId ? courses[index + 1]?.calls[0] : undefined;
    return calls.flatMap(({ place, arrival, departure }, at): Presence[] => {
      const next = calls[at + 1];
      const until = !next && following?.place === place ? following.departure : departure;
      const standing = { course, isBack, place, onSection: false, from: arrival, to: until };
      if (!next) return [standing];
      return [
        standing,
        {
          course,
          isBack,
          place: Math.min(place, next.place),
          onSection: true,
          from: departure,
          to: next.arrival,
        },
      ];
    });
  });
}

function codeOf(
  { places, isLine }: Track,
  a: Presence,
  b: Presence,
): Parameters<typeof trackFault>[1] | undefined {
  const { crossing, doubleTrack } = places[a.place] ?? {};
  if (!a.onSection) {
    const hasRoom = crossing || doubleTrack || places[a.place - 1]?.doubleTrack;
    return !hasRoom && a.from <= b.to && b.from <= a.to ? 'noCrossing' : undefined;
  }
  if (doubleTrack || a.from >= b.to || b.from >= a.to) return undefined;
  if (isLine) return 'singleTrack';
  return a.isBack === b.isBack ? undefined : 'opposed';
}

/** Where the trains of two runs get in each other's way: the first time, for each two trains. */
export function conflictsOn(
  track: Track,
  courses: readonly Course[],
  language: Language,
): TrackConflict[] {
  const spotOf = ({ place, onSection }: Presence): string => `${place} ${onSection}`;
  const presences = presencesOf(
    track,
    courses.filter(({ cancelled }) => !cancelled),
  );
  const at = groupedBy(presences, spotOf);
  const meetings = distinct(presences.map(spotOf)).flatMap((spot) =>
    at(spot).flatMap((a, index) =>
      at(spot)
        .slice(index + 1)
        .flatMap((b) => {
          const code = a.course.runId === b.course.runId ? undefined : codeOf(track, a, b);
          return code ? { a, b, code, minute: Math.max(a.from, b.from) } : [];
        }),
    ),
  );
  const nameOf = ({ course }: Presence): string =>
    trainName(course.number, language) || `«${course.title}»`;
  const firsts = new Map<string, TrackConflict>();
  for (const { a, b, code, minute } of meetings.sort((x, y) => x.minute - y.minute)) {
    const key = [a.course.trainId, b.course.trainId].sort().join();
    if (firsts.has(key)) continue;
    const ends = track.places.slice(a.place, a.place + (a.onSection ? 2 : 1));
    const [one, other] = [nameOf(a), nameOf(b)].sort();
    const values = {
      a: one,
      b: other,
      time: clockAt(minute),
      where: ends.map(({ name }) => name).join(' – '),
    };
    firsts.set(key, {
      fault: trackFault(language, code, values),
      runIds: [a.course.runId, b.course.runId],
      minute: (minute + Math.min(a.to, b.to)) / 2,
      metres: ((ends[0]?.metres ?? 0) + (ends.at(-1)?.metres ?? 0)) / 2,
    });
  }
  return [...firsts.values()];
}
