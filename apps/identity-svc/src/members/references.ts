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

/** As `checkedIds`, for a form that offers only active records: the inactive ones that were held stay. */
export async function keepingInactive<E extends ClubRecord>(
  reader: Reader,
  entity: EntityClass<E>,
  field: string,
  ids: readonly string[],
  held: readonly string[],
): Promise<string[]> {
  const chosen = await checkedIds(reader, entity, field, ids, held);
  const inactive = await reader.find(entity, sql`NOT t.active AND t.id = ANY(${held})`);
  const all = new Set([...chosen, ...inactive.map(({ id }) => id)]);
  const isAsItWas = all.size === held.length && held.every((id) => all.has(id));
  return isAsItWas ? [...held] : [...all];
}
