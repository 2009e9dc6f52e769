import { stopsOfTrips, type TripStop } from '@remise/contracts/operations/line-trips';
import type { Line, Trips } from '@remise/contracts/operations/lines';
import { changeProblems } from '@remise/contracts/operations/run-changes';
import type { Reader } from '@remise/service';
import { placesById } from '../places/place-options';
import { LineEntity } from './line.entity';

export async function withPlaceNames(
  reader: Reader,
  lines: readonly LineEntity[],
): Promise<Line[]> {
  const places = await placesById(
    reader,
    lines.flatMap(({ stops }) => stops),
  );
  return lines.map((line) => ({
    ...line,
    stops: line.stops.map((stop) => ({ ...stop, name: places.get(stop.placeId)?.name ?? '' })),
  }));
}

export async function activeLines(reader: Reader): Promise<Line[]> {
  return withPlaceNames(reader, await reader.find(LineEntity, { active: true }, 'name'));
}

/** The stops of trips on a stored line. */
export async function tripStops(reader: Reader, trips: Trips): Promise<TripStop[]> {
  const stored = await reader.reference(LineEntity, trips.lineId, 'lineId');
  const [line] = await withPlaceNames(reader, [stored]);
  const stops = stopsOfTrips(line as Line, trips);
  const gone = [...(await placesById(reader, stops)).values()].find(({ active }) => !active);
  if (gone) throw changeProblems.inactive({ name: gone.name }).at('lineId');
  return stops;
}
