import { recordProblems } from '@remise/contracts';
import { sql, type ClubRecord, type EntityClass, type Reader } from '@remise/service';

/**
 * The ids of an input field, each once, if each names an active record of the club. Those that
 * the record `held` before may stay, even if they have since been deactivated.
 */
export async function checkedIds<E extends ClubRecord>(
  reader: Reader,
  entity: EntityClass<E>,
  field: string,
  ids: readonly string[],
  held: readonly string[] = [],
): Promise<string[]> {
  const found = await reader.find(entity, sql`t.active AND t.id = ANY(${ids})`);
  const known = new Set([...held, ...found.map(({ id }) => id)]);
  if (ids.some((id) => !known.has(id))) throw recordProblems.unknownReference().at(field);
  return [...new Set(ids)];
}
