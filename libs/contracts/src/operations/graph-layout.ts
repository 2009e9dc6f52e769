// Where things go in a train graph and its timetable, so that the screen and the PDF show the same.
import { clockAt } from './run-times';
import type { Course, GraphCall, TrainGraph } from './train-graph';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Time runs downwards instead of to the right, which suits a phone. */
  readonly upright?: boolean;
}

export interface Rule {
  readonly from: Point;
  readonly to: Point;
  readonly label: string;
  /** A full hour, or a place where trains can cross. */
  readonly strong: boolean;
}

export interface GraphLayout {
  readonly times: Rule[];
  readonly places: Rule[];
  /** `stand` joins a course to the one that its trainset came with. */
  readonly courses: (Course & { points: Point[]; stand: Point[]; labelAt: Point })[];
  readonly conflicts: Point[];
}

/** The whole hours that hold all trains, in minutes. */
export function hoursOf({ courses }: TrainGraph): [from: number, to: number] {
  const minutes = courses.flatMap(({ calls }) =>
    calls.flatMap((call) => [call.arrival, call.departure]),
  );
  return [
    Math.floor((Math.min(...minutes) - 5) / 60) * 60,
    Math.ceil((Math.max(...minutes) + 5) / 60) * 60,
  ];
}

const LEAST_LABEL_GAP = 34;

export function layOutGraph(graph: TrainGraph, frame: Frame): GraphLayout {
  const [start, end] = hoursOf(graph);
  const [near = 0, far = 1] = [graph.places[0]?.metres, graph.places.at(-1)?.metres];
  const at = (minute: number, metres: number): Point => {
    const [time, way] = [(minute - start) / (end - start), (metres - near) / (far - near)];
    const [across, down] = frame.upright ? [way, time] : [time, way];
    return { x: frame.left + across * frame.width, y: frame.top + down * frame.height };
  };
  const metresOf = ({ place }: GraphCall): number => graph.places[place]?.metres ?? 0;
  const hour = ((frame.upright ? frame.height : frame.width) * 60) / (end - start);
  const labelled = 60 * Math.ceil(LEAST_LABEL_GAP / hour);
  const step = hour >= 54 ? 10 : hour >= LEAST_LABEL_GAP ? 30 : labelled;
  const times = Array.from({ length: Math.floor((end - start) / step) + 1 }, (_, index) => {
    const minute = start + index * step;
    const strong = (minute - start) % labelled === 0;
    return {
      from: at(minute, near),
      to: at(minute, far),
      label: strong ? clockAt(minute) : '',
      strong,
    };
  });
  const courses = graph.courses.map((course, index) => {
    const points = course.calls.flatMap((call) => [
      at(call.arrival, metresOf(call)),
      at(call.departure, metresOf(call)),
    ]);
    const [, leaves, arrives] = points as [Point, Point, Point];
    const before = graph.courses[index - 1];
    const came =
      before?.runId === course.runId && !before.cancelled && !course.cancelled
        ? before.calls.at(-1)
        : undefined;
    return {
      ...course,
      points,
      stand:
        came && came.place === course.calls[0]?.place
          ? [at(came.arrival, metresOf(came)), leaves]
          : [],
      labelAt: { x: (leaves.x + arrives.x) / 2, y: (leaves.y + arrives.y) / 2 },
    };
  });
  return {
    times,
    places: graph.places.map(({ name, metres, crossing }) => ({
      from: at(start, metres),
      to: at(end, metres),
      label: name,
      strong: crossing,
    })),
    courses,
    conflicts: graph.conflicts.map(({ minute, metres }) => at(minute, metres)),
  };
}

/** One direction: a column for each train, and a row for each place. */
export interface Timetable {
  readonly heading: string;
  readonly courses: Course[];
  readonly rows: { name: string; times: string[] }[];
}

/** A halt of more than a minute shows both its times. */
function timeAt({ calls }: Course, place: number): string {
  const call = calls.find((one) => one.place === place);
  if (!call) return '';
  const [arrival, departure] = [clockAt(call.arrival), clockAt(call.departure)];
  return call.departure - call.arrival > 1 ? `${arrival}\n${departure}` : departure;
}

export function timetablesOf({ places, courses }: TrainGraph): Timetable[] {
  const startOf = ({ calls }: Course): number => calls[0]?.departure ?? 0;
  return [false, true].flatMap((isBack) => {
    const own = courses
      .filter(({ calls: [first, second] }) => (second?.place ?? 0) < (first?.place ?? 0) === isBack)
      .sort((a, b) => startOf(a) - startOf(b));
    const rows = places
      .map(({ name }, place) => ({ name, times: own.map((course) => timeAt(course, place)) }))
      .filter(({ times }) => times.some(Boolean));
    if (isBack) rows.reverse();
    return own.length === 0
      ? []
      : { heading: `${rows[0]?.name} – ${rows.at(-1)?.name}`, courses: own, rows };
  });
}
