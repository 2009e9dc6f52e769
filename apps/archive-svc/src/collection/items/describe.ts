import { LEVELS, LEVEL_NAMES, type Level } from '@remise/contracts/archive/items';
import { archiveProblems } from '@remise/contracts/archive/problems';
import { sql, type Transaction, type Values } from '@remise/service';
import { FolderEntity } from '../documents/folder.entity';
import { spanOf } from './dating.rules';
import { ItemEntity } from './item.entity';
import { lockTree, parentFor } from './tree';

/** A level holds those below it and, as sub-series or sub-files, its own. A single item holds nothing. */
export function checkNesting(outer: Level, inner: Level, field: string): void {
  if (outer !== 'item' && LEVELS.indexOf(outer) <= LEVELS.indexOf(inner)) return;
  throw archiveProblems.level({ inner: LEVEL_NAMES[inner], outer: LEVEL_NAMES[outer] }).at(field);
}

async function checkPlace(
  tx: Transaction,
  changes: Values<ItemEntity>,
  before?: ItemEntity,
): Promise<void> {
  const { parentId, level = 'item' } = { ...before, ...changes };
  if (parentId || changes.folderId || before) await lockTree(tx);
  if (changes.folderId) await tx.reference(FolderEntity, changes.folderId, 'folderId');
  if (parentId)
    checkNesting((await parentFor(tx, ItemEntity, parentId, before?.id)).level, level, 'parentId');
  if (!before || level === before.level) return;
  const children = await tx.query<{ level: Level }>(
    sql`SELECT DISTINCT level FROM item WHERE parent_id = ${before.id}`,
  );
  for (const child of children) checkNesting(level, child.level, 'level');
}

/** Checks a description's dates, and adds what follows from them. */
export function derived(changes: Values<ItemEntity>, before?: ItemEntity): Values<ItemEntity> {
  const { dating = '', validFrom, validUntil, tags = [] } = { ...before, ...changes };
  const span = spanOf(dating);
  if (!span) throw archiveProblems.dating().at('dating');
  if (validFrom && validUntil && validUntil < validFrom)
    throw archiveProblems.validity().at('validUntil');
  return { ...changes, ...span, tags: [...new Set(tags)] };
}

/** Checks a description and its place in the archive, and adds what follows from it. */
export async function described(
  tx: Transaction,
  changes: Values<ItemEntity>,
  before?: ItemEntity,
): Promise<Values<ItemEntity>> {
  const values = derived(changes, before);
  await checkPlace(tx, changes, before);
  return values;
}
