import { recordProblems, type ListQuery, type Option, type Page } from '@remise/contracts';
import { type Reader } from '@remise/service';
import { PlaceEntity } from './place.entity';
import { distinct } from '../directory/lists';

export function placeOptions(reader: Reader, query: ListQuery): Promise<Page<Option>> {
  return reader.list(PlaceEntity, query, { search: ['name', 'abbreviation'] });
}

type AtPlace = { readonly placeId?: string | null };

/** The places that these stops or duties name, active or not. */
export async function placesById(
  reader: Reader,
  users: readonly AtPlace[],
): Promise<Map<string | null, PlaceEntity>> {
  const id = distinct(users.map(({ placeId }) => placeId));
  const places = id.length === 0 ? [] : await reader.find(PlaceEntity, { id });
  return new Map(places.map((place) => [place.id, place]));
}

/** The rows of the input's list `field` may keep an inactive place, but not get one. */
export async function ensurePlaces(
  reader: Reader,
  field: string,
  rows: readonly AtPlace[],
  before: readonly AtPlace[] = [],
): Promise<void> {
  const places = await placesById(reader, rows);
  const index = rows.findIndex(
    ({ placeId }) =>
      placeId && !places.get(placeId)?.active && !before.some((row) => row.placeId === placeId),
  );
  if (index >= 0) throw recordProblems.unknownReference().at(`${field}.${index}.placeId`);
}
