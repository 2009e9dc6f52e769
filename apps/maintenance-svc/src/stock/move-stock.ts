import { defineProblems, formatNumber } from '@remise/contracts';
import type { MovementKind } from '@remise/contracts/maintenance/stock';
import type { Transaction } from '@remise/service';
import { pastDay } from '../days/days.rules';
import { MovementEntity, StockItemEntity } from './stock.entities';

export const stockProblems = defineProblems('stock', {
  notEnough: {
    status: 409,
    de: 'Von «{name}» sind nur {quantity} an Lager.',
    en: 'Only {quantity} of “{name}” are in stock.',
    fr: 'Il ne reste que {quantity} de « {name} » en stock.',
  },
  notTaken: {
    status: 422,
    de: 'Für diese Arbeit wurden nur {quantity} bezogen.',
    en: 'Only {quantity} were taken for this work.',
    fr: 'Seulement {quantity} ont été prélevés pour ce travail.',
  },
  nothing: {
    status: 422,
    de: 'Muss grösser als 0 sein.',
    en: 'Must be greater than 0.',
    fr: 'Doit être supérieur à 0.',
  },
});

export const formatQuantity = (milli: number, unit: string): string =>
  `${formatNumber(milli, 3)} ${unit}`.trim();

export interface StockChange {
  readonly kind: MovementKind;
  /** For a count, the stock that was found. */
  readonly quantityMilli: number;
  readonly day?: string;
  readonly remark?: string;
  readonly workId?: string;
}

/** The only way in which stock changes. The item is locked, so withdrawals take turns. */
export async function moveStock(
  tx: Transaction,
  itemId: string,
  change: StockChange,
): Promise<StockItemEntity> {
  const item = await tx.load(StockItemEntity, { id: itemId });
  const { kind, quantityMilli } = change;
  if (quantityMilli === 0 && kind !== 'count') throw stockProblems.nothing().at('quantityMilli');
  const changeMilli = {
    receipt: quantityMilli,
    withdrawal: -quantityMilli,
    count: quantityMilli - item.stockMilli,
  }[kind];
  const stockMilli = item.stockMilli + changeMilli;
  if (stockMilli < 0)
    throw stockProblems
      .notEnough({ name: item.name, quantity: formatQuantity(item.stockMilli, item.unit) })
      .at('quantityMilli');
  const day = pastDay(change.day, tx.ctx.today);
  await tx.insert(MovementEntity, {
    ...change,
    itemId,
    day,
    changeMilli,
    stockMilli,
    actorName: tx.ctx.actor.name,
  });
  return tx.update(StockItemEntity, item, { stockMilli });
}
