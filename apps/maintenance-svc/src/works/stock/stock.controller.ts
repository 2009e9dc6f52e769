import { Controller, type Type } from '@nestjs/common';
import { recordProblems, type ById, type InputOf, type Page } from '@remise/contracts';
import {
  STOCK_KINDS,
  stock,
  type Movement,
  type StockItem,
  type StockKind,
} from '@remise/contracts/maintenance/stock';
import {
  Context,
  Directory,
  Handles,
  Store,
  all,
  ifGiven,
  sql,
  type Reader,
  type Transaction,
} from '@remise/service';
import { voidedFilter } from '../../fleet/corrections/corrections';
import { correctMovement, voidMovement } from './correct-movement';
import { moveStock } from './move-stock';
import { MovementEntity, StockItemEntity } from './stock.entities';
import { BEFORE_ALL } from './stock.rules';

function stockController(kind: StockKind): Type {
  const operations = stock[kind];

  async function itemOf(reader: Reader, id: string): Promise<StockItemEntity> {
    const item = await reader.findOne(StockItemEntity, { id, kind });
    if (!item) throw recordProblems.notFound();
    return item;
  }

  @Controller()
  class StockController {
    constructor(
      private readonly store: Store,
      private readonly directory: Directory,
    ) {}

    @Handles(operations.list)
    async list(ctx: Context, query: InputOf<typeof operations.list>): Promise<Page<StockItem>> {
      const { items, total } = await this.store.read(ctx).list(StockItemEntity, query, {
        search: ['name', 'number', 'location', 'description'],
        where: all(sql`t.kind = ${kind}`, query.low && sql`t.stock_milli < t.minimum_milli`),
      });
      return { items: await this.named(ctx, items), total };
    }

    @Handles(operations.get)
    async get(ctx: Context, { id }: ById): Promise<StockItem> {
      return this.one(ctx, await itemOf(this.store.read(ctx), id));
    }

    @Handles(operations.create)
    async create(
      ctx: Context,
      { stockMilli, ...input }: InputOf<typeof operations.create>,
    ): Promise<StockItem> {
      await this.checkSupplier(ctx, input.supplierId);
      const item = await this.store.write(ctx, async (tx) => {
        const created = await tx.insert(StockItemEntity, { ...input, kind });
        return stockMilli
          ? moveStock(tx, created.id, {
              kind: 'count',
              quantityMilli: stockMilli,
              countsOn: BEFORE_ALL,
            })
          : created;
      });
      return this.one(ctx, item);
    }

    @Handles(operations.update)
    async update(ctx: Context, input: InputOf<typeof operations.update>): Promise<StockItem> {
      await this.checkSupplier(ctx, input.supplierId);
      return this.change(ctx, input.id, (tx) => tx.update(StockItemEntity, input, input));
    }

    @Handles(operations.movements)
    async movements(
      ctx: Context,
      query: InputOf<typeof operations.movements>,
    ): Promise<Page<Movement>> {
      const reader = this.store.read(ctx);
      return reader.list(MovementEntity, query, {
        search: ['remark', 'actorName'],
        where: ifGiven({
          itemId: (await itemOf(reader, query.id)).id,
          voided: voidedFilter(query),
        }),
        sorts: { day: [sql`coalesce(t.counts_on, t.day)`, 'createdAt'] },
        join: sql`LEFT JOIN work ON work.id = t.work_id`,
        select: {
          workNumber: sql<number | null>`work.number`,
          isFirstStock: sql<boolean>`t.counts_on IS NOT DISTINCT FROM ${BEFORE_ALL}`,
        },
      });
    }

    @Handles(operations.move)
    move(ctx: Context, input: InputOf<typeof operations.move>): Promise<StockItem> {
      return this.change(ctx, input.id, (tx) => moveStock(tx, input.id, input));
    }

    @Handles(operations.correctMovement)
    correctMovement(
      ctx: Context,
      input: InputOf<typeof operations.correctMovement>,
    ): Promise<StockItem> {
      return this.change(ctx, input.itemId, (tx, item) => correctMovement(tx, item, input));
    }

    @Handles(operations.voidMovement)
    voidMovement(ctx: Context, input: InputOf<typeof operations.voidMovement>): Promise<StockItem> {
      return this.change(ctx, input.itemId, (tx, item) => voidMovement(tx, item, input));
    }

    @Handles(operations.deactivate)
    deactivate(ctx: Context, { id }: ById): Promise<StockItem> {
      return this.change(ctx, id, (tx) => tx.deactivate(StockItemEntity, id));
    }

    @Handles(operations.restore)
    restore(ctx: Context, { id }: ById): Promise<StockItem> {
      return this.change(ctx, id, (tx) => tx.restore(StockItemEntity, id));
    }

    private async change(
      ctx: Context,
      id: string,
      step: (tx: Transaction, item: StockItemEntity) => Promise<StockItemEntity>,
    ): Promise<StockItem> {
      const item = await this.store.write(ctx, async (tx) => step(tx, await itemOf(tx, id)));
      return this.one(ctx, item);
    }

    private async checkSupplier(ctx: Context, id?: string | null): Promise<void> {
      if (id && (await this.directory.find(ctx, 'addresses', [id])).length === 0)
        throw recordProblems.unknownReference().at('supplierId');
    }

    private async one(ctx: Context, item: StockItemEntity): Promise<StockItem> {
      return (await this.named(ctx, [item]))[0] as StockItem;
    }

    private async named(ctx: Context, items: StockItemEntity[]): Promise<StockItem[]> {
      const ids = items.map(({ supplierId }) => supplierId);
      const suppliers = await this.directory.find(ctx, 'addresses', ids);
      return items.map((item) => ({
        ...item,
        supplierName: suppliers.find(({ id }) => id === item.supplierId)?.name ?? null,
        isLow: item.stockMilli < item.minimumMilli,
      }));
    }
  }
  return StockController;
}

export const STOCK_CONTROLLERS = STOCK_KINDS.map(stockController);
