import { formatDay, recordProblems } from '@remise/contracts';
import { quantityOf } from '@remise/contracts/maintenance/stock';
import type { Target, Transaction, Values } from '@remise/service';
import {
  asCorrected,
  asVoided,
  loadEntry,
  type Wording,
} from '../../fleet/corrections/corrections';
import { pastDay } from '../../fleet/days/days.rules';
import { changeStock, checkQuantity, formatQuantity } from './move-stock';
import { MovementEntity, type StockItemEntity } from './stock.entities';
import { BEFORE_ALL, stated } from './stock.rules';
import { changeUsed } from './used-parts';

type Amendment = Target & { reason: string };

async function amend(
  tx: Transaction,
  item: StockItemEntity,
  input: Amendment,
  valuesFor: (movement: MovementEntity) => Values<MovementEntity>,
): Promise<StockItemEntity> {
  const found = await tx.findOne(MovementEntity, { id: input.id, itemId: item.id });
  if (!found) throw recordProblems.notFound();
  const change = (): Promise<StockItemEntity> =>
    changeStock(tx, item.id, async () => {
      const movement = await loadEntry(tx, MovementEntity, input);
      await tx.update(MovementEntity, movement, valuesFor(movement));
    });
  return found.workId ? changeUsed(tx, found.workId, item, change, input.reason) : change();
}

export function correctMovement(
  tx: Transaction,
  item: StockItemEntity,
  input: Amendment & { quantityMilli?: number; day?: string; remark?: string },
): Promise<StockItemEntity> {
  const wordingOf = (movement: MovementEntity): Wording => ({
    day: formatDay(movement.day),
    quantity: formatQuantity(quantityOf(movement), item.unit),
    remark: movement.remark,
  });
  return amend(tx, item, input, (before) => {
    const { quantityMilli = quantityOf(before), remark = before.remark } = input;
    checkQuantity(before.kind, quantityMilli);
    const day = pastDay(input.day ?? before.day, tx.ctx.today);
    const keepsPlace = day === before.day || before.countsOn === BEFORE_ALL;
    const after = {
      ...before,
      ...stated(before.kind, quantityMilli),
      day,
      remark,
      countsOn: keepsPlace ? before.countsOn : null,
    };
    const wordings = [wordingOf(before), wordingOf(after)] as const;
    return { ...after, ...asCorrected(tx.ctx, before, wordings, input.reason) };
  });
}

export function voidMovement(
  tx: Transaction,
  item: StockItemEntity,
  input: Amendment,
): Promise<StockItemEntity> {
  return amend(tx, item, input, (movement) => asVoided(tx.ctx, movement, input.reason));
}
