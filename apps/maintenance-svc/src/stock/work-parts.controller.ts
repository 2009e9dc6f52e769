import { Controller } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import { workParts, type UsedPart } from '@remise/contracts/maintenance/work-records';
import { Context, Handles, Store, sql, type Reader } from '@remise/service';
import { getWork, loadWork, noteIfClosed } from '../works/work-access';
import { formatQuantity, moveStock, stockProblems } from './move-stock';
import { StockItemEntity } from './stock.entities';

type PartInput = InputOf<typeof workParts.use>;

/** What works have taken from stock, less what they gave back. */
export function partsOf(
  reader: Reader,
  workIds: readonly string[],
): Promise<(UsedPart & { workId: string })[]> {
  return reader.query(sql`
    SELECT m.work_id AS "workId", item.id AS "itemId", item.number, item.name, item.unit, -sum(m.change_milli) AS "quantityMilli"
    FROM stock_movement m JOIN stock_item item ON item.id = m.item_id
    WHERE m.club_id = ${reader.ctx.club.id} AND m.work_id = ANY(${workIds})
    GROUP BY m.work_id, item.id HAVING sum(m.change_milli) <> 0 ORDER BY item.name`);
}

@Controller()
export class WorkPartsController {
  constructor(private readonly store: Store) {}

  @Handles(workParts.list)
  async list(ctx: Context, { id }: ById): Promise<UsedPart[]> {
    const reader = this.store.read(ctx);
    return partsOf(reader, [(await getWork(reader, id)).id]);
  }

  @Handles(workParts.use)
  use(ctx: Context, input: PartInput): Promise<UsedPart[]> {
    return this.move(ctx, input, 'withdrawal');
  }

  @Handles(workParts.giveBack)
  giveBack(ctx: Context, input: PartInput): Promise<UsedPart[]> {
    return this.move(ctx, input, 'receipt');
  }

  private move(
    ctx: Context,
    { id, itemId, quantityMilli }: PartInput,
    kind: 'withdrawal' | 'receipt',
  ): Promise<UsedPart[]> {
    return this.store.write(ctx, async (tx) => {
      const work = await loadWork(tx, { id });
      const { name, unit } = await tx.reference(StockItemEntity, itemId, 'itemId');
      const before =
        (await partsOf(tx, [id])).find((part) => part.itemId === itemId)?.quantityMilli ?? 0;
      const after = before + (kind === 'withdrawal' ? quantityMilli : -quantityMilli);
      if (after < 0)
        throw stockProblems
          .notTaken({ quantity: formatQuantity(before, unit) })
          .at('quantityMilli');
      await moveStock(tx, itemId, { kind, quantityMilli, workId: id });
      const described = (milli: number): string =>
        milli === 0 ? '' : `${formatQuantity(milli, unit)} ${name}`;
      await noteIfClosed(tx, work, {
        field: 'parts',
        before: described(before),
        after: described(after),
      });
      return partsOf(tx, [id]);
    });
  }
}
