import { type ListQuery, type Option, type Page } from '@remise/contracts';
import { type Reader } from '@remise/service';
import { PlaceEntity } from './place.entity';

export function placeOptions(reader: Reader, query: ListQuery): Promise<Page<Option>> {
  return reader.list(PlaceEntity, query, { search: ['name', 'abbreviation'] });
}
