import { formatDay, formatNumber } from '@remise/contracts';
import type { MovementKind } from '@remise/contracts/maintenance/stock';
import { stockProblems } from '@remise/contracts/maintenance/stock-problems';
import { sql, type Transaction } from '@remise/service';
import { pastDay } from '../../fleet/days/days.rules';
import { MovementEntity, StockItemEntity } from './stock.entities';
import { balances, deepestShortage, stated } from './stock.rules';

export const formatQuantity = (milli: number, unit: string): string =>
  `${formatNumber(milli, 3)} ${unit}`.trim();

export interface StockChange {
  readonly kind: MovementKind;
  /** For a count, the stock that was found. */
  readonly quantityMilli: number;
  readonly day?: string;
  readonly remark?: string;
  readonly workId?: string;
  readonly countsOn?: string;
}

export function checkQuantity(kind: MovementKind, quantityMilli: number): void {
  if (quantityMilli === 0 && kind !== 'count') throw stockProblems.nothing().at('quantityMilli');
}

/**
 * The only way in which stock changes: `change` books or corrects movements, and the stock is worked
 * out from all of them again. The item is locked, so withdrawals take turns.
 */
export async function changeStock(
  tx: Transaction,
  itemId: string,
  change: (item: StockItemEntity) => Promise<unknown>,
): Promise<StockItemEntity> {
  await tx.query(sql`
    SELECT FROM stock_item WHERE club_id = ${tx.ctx.club.id} AND id = ${itemId} FOR NO KEY UPDATE`);
  const item = await tx.get(StockItemEntity, itemId);
  const read = (): Promise<MovementEntity[]> => tx.find(MovementEntity, { itemId, voided: false });
  // A shortage that was recorded before this was checked stands in nobody's way.
  const known = deepestShortage(balances(await read()))?.stockMilli ?? 0;
  await change(item);
  const balanced = balances(await read());
  const stockMilli = balanced.at(-1)?.stockMilli ?? 0;
  const short = stockMilli < 0 ? balanced.at(-1) : deepestShortage(balanced);
  if (short && (stockMilli < 0 || short.stockMilli < known)) {
    const { name, unit } = item;
    const problem =
      stockMilli < 0
        ? stockProblems.notEnough({ name, quantity: formatQuantity(item.stockMilli, unit) })
        : stockProblems.shortOnDay({
            name,
            day: formatDay(short.day),
            quantity: formatQuantity(-short.stockMilli, unit),
          });
    throw problem.at('quantityMilli');
  }
  const rows = balanced.map(({ id, changeMilli: change, stockMilli: stock }) => ({
    id,
    change,
    stock: Math.max(0, stock),
  }));
  await tx.query(sql`
    UPDATE stock_movement t SET change_milli = n.change, stock_milli = n.stock
    FROM jsonb_to_recordset(${JSON.stringify(rows)}) AS n (id uuid, change integer, stock integer)
    WHERE t.club_id = ${tx.ctx.club.id} AND t.id = n.id AND (t.change_milli, t.stock_milli) <> (n.change, n.stock)`);
  if (item.active) return tx.update(StockItemEntity, { id: itemId }, { stockMilli });
  await tx.updateUnaudited(StockItemEntity, itemId, { stockMilli });
  return { ...item, stockMilli };
}

export function moveStock(
  tx: Transaction,
  itemId: string,
  change: StockChange,
): Promise<StockItemEntity> {
  const { kind, quantityMilli } = change;
  return changeStock(tx, itemId, async ({ stockMilli }) => {
    await tx.load(StockItemEntity, { id: itemId });
    checkQuantity(kind, quantityMilli);
    const { changeMilli } = stated(kind, quantityMilli);
    await tx.insert(MovementEntity, {
      ...change,
      ...(kind === 'count'
        ? { changeMilli: quantityMilli - stockMilli, stockMilli: quantityMilli }
        : { changeMilli, stockMilli: stockMilli + changeMilli }),
      itemId,
      day: pastDay(change.day, tx.ctx.today),
      actorName: tx.ctx.actor.name,
    });
  });
}
