import { Injectable } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { workParts, type UsedPart } from '@remise/contracts/maintenance/work-records';
import { Context, Store } from '@remise/service';
import { getWork } from '../works/work-access';
import { moveStock } from './move-stock';
import { StockItemEntity } from './stock.entities';
import { changeUsed, partsOf } from './used-parts';

export type PartInput = InputOf<typeof workParts.use>;

/** Takes parts from stock for a work, and gives them back. */
@Injectable()
export class WorkPartsService {
  constructor(private readonly store: Store) {}

  move(
    ctx: Context,
    { id, itemId, quantityMilli }: PartInput,
    kind: 'withdrawal' | 'receipt',
  ): Promise<UsedPart[]> {
    return this.store.write(ctx, async (tx) => {
      await getWork(tx, id);
      const item = await tx.reference(StockItemEntity, itemId, 'itemId');
      await changeUsed(tx, id, item, () =>
        moveStock(tx, itemId, { kind, quantityMilli, workId: id }),
      );
      return partsOf(tx, [id]);
    });
  }
}
