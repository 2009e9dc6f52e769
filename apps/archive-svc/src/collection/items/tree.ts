import { archiveProblems } from '@remise/contracts/archive/problems';
import type { ClubRecord, EntityClass, Reader, Transaction } from '@remise/service';

interface Node extends ClubRecord {
  parentId: string | null;
}

/** The record with this id and those above it, from the top down. */
export async function lineage<E extends Node>(
  reader: Reader,
  entity: EntityClass<E>,
  id: string | null,
): Promise<E[]> {
  if (id === null) return [];
  const record = await reader.get(entity, id);
  return [...(await lineage(reader, entity, record.parentId)), record];
}

/** Moves and deactivations in a club's archive take turns, so that two cannot close a circle. */
export const lockTree = (tx: Transaction): Promise<void> => tx.lock('archive tree');

/** The new parent, which must be active and not lie within the record itself. */
export async function parentFor<E extends Node>(
  tx: Transaction,
  entity: EntityClass<E>,
  parentId: string,
  id?: string,
): Promise<E> {
  const parent = await tx.reference(entity, parentId, 'parentId');
  if ((await lineage(tx, entity, parentId)).some((above) => above.id === id))
    throw archiveProblems.cycle().at('parentId');
  return parent;
}
