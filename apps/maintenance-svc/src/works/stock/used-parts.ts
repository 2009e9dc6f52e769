import { stockProblems } from '@remise/contracts/maintenance/stock-problems';
import type { UsedPart } from '@remise/contracts/maintenance/work-records';
import { sql, type Reader, type Transaction } from '@remise/service';
import { asRestored, asVoided } from '../../fleet/corrections/corrections';
import { loadWork, noteIfClosed } from '../works/work-access';
import { changeStock, formatQuantity } from './move-stock';
import { MovementEntity, type StockItemEntity } from './stock.entities';

/** What works have taken from stock, less what they gave back. */
export function partsOf(
  reader: Reader,
  workIds: readonly string[],
): Promise<(UsedPart & { workId: string })[]> {
  return reader.query(sql`
    SELECT m.work_id AS "workId", item.id AS "itemId", item.number, item.name, item.unit, -sum(m.change_milli) AS "quantityMilli"
    FROM stock_movement m JOIN stock_item item ON item.id = m.item_id
    WHERE m.club_id = ${reader.ctx.club.id} AND m.work_id = ANY(${workIds}) AND NOT m.voided
    GROUP BY m.work_id, item.id HAVING sum(m.change_milli) <> 0 ORDER BY item.name`);
}

/** Changes how much of an item a work has used. It cannot give back more than it took. */
export async function changeUsed<T>(
  tx: Transaction,
  workId: string,
  { id, name, unit }: StockItemEntity,
  change: () => Promise<T>,
  reason?: string,
): Promise<T> {
  const work = await loadWork(tx, { id: workId });
  const used = async (): Promise<number> =>
    (await partsOf(tx, [workId])).find(({ itemId }) => itemId === id)?.quantityMilli ?? 0;
  const before = await used();
  const result = await change();
  const after = await used();
  if (after < 0)
    throw stockProblems.notTaken({ quantity: formatQuantity(before, unit) }).at('quantityMilli');
  const described = (milli: number): string =>
    milli === 0 ? '' : `${formatQuantity(milli, unit)} ${name}`;
  await noteIfClosed(
    tx,
    work,
    { field: 'parts', before: described(before), after: described(after) },
    reason,
  );
  return result;
}

/** A work that does not count has used nothing. With a null `reason` it counts again. */
export async function voidPartsOf(
  tx: Transaction,
  workId: string,
  reason: string | null,
): Promise<void> {
  const which = reason === null ? { voidedWithWork: true } : { voided: false };
  const movements = await tx.find(MovementEntity, { workId, ...which }, 'itemId');
  for (const itemId of new Set(movements.map((movement) => movement.itemId)))
    await changeStock(tx, itemId, async () => {
      for (const movement of movements.filter((one) => one.itemId === itemId))
        await tx.update(MovementEntity, movement, {
          ...(reason === null ? asRestored(tx.ctx, movement) : asVoided(tx.ctx, movement, reason)),
          voidedWithWork: reason !== null,
        });
    });
}
