import { type Reader } from '@remise/service';
import { PlaceEntity } from '../../master-data/places/place.entity';
import { StopEntity } from './stop.entity';

export type NamedStop = StopEntity & { name: string };

/** The stops of these runs, in their order and with their places' names. */
export async function stopsOf(reader: Reader, runId: readonly string[]): Promise<NamedStop[]> {
  const stops = await reader.find(StopEntity, { runId }, 'position');
  const places = await reader.find(PlaceEntity, { id: [...new Set(stops.map((s) => s.placeId))] });
  const names = new Map(places.map(({ id, name }) => [id, name]));
  return stops.map((stop) => ({ ...stop, name: names.get(stop.placeId) ?? '' }));
}
