import { Controller } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import { workParts, type UsedPart } from '@remise/contracts/maintenance/work-records';
import { Context, Handles, Store } from '@remise/service';
import { getWork } from '../works/work-access';
import { moveStock } from './move-stock';
import { StockItemEntity } from './stock.entities';
import { changeUsed, partsOf } from './used-parts';

type PartInput = InputOf<typeof workParts.use>;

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
      await getWork(tx, id);
      const item = await tx.reference(StockItemEntity, itemId, 'itemId');
      await changeUsed(tx, id, item, () =>
        moveStock(tx, itemId, { kind, quantityMilli, workId: id }),
      );
      return partsOf(tx, [id]);
    });
  }
}
