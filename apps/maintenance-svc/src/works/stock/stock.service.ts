import { Injectable } from '@nestjs/common';
import { recordProblems, type ById, type InputOf, type Page } from '@remise/contracts';
import {
  stock,
  type Movement,
  type StockItem,
  type StockKind,
} from '@remise/contracts/maintenance/stock';
import {
  Context,
  Directory,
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

type Operations = (typeof stock)[StockKind];

async function itemOf(reader: Reader, kind: StockKind, id: string): Promise<StockItemEntity> {
  const item = await reader.findOne(StockItemEntity, { id, kind });
  if (!item) throw recordProblems.notFound();
  return item;
}

/** Spare parts and consumables, and the movements that make up their stock. */
@Injectable()
export class StockService {
  constructor(
    private readonly store: Store,
    private readonly directory: Directory,
  ) {}

  async list(
    ctx: Context,
    kind: StockKind,
    query: InputOf<Operations['list']>,
  ): Promise<Page<StockItem>> {
    const { items, total } = await this.store.read(ctx).list(StockItemEntity, query, {
      search: ['name', 'number', 'location', 'description'],
      where: all(sql`t.kind = ${kind}`, query.low && sql`t.stock_milli < t.minimum_milli`),
    });
    return { items: await this.named(ctx, items), total };
  }

  async get(ctx: Context, kind: StockKind, { id }: ById): Promise<StockItem> {
    return this.one(ctx, await itemOf(this.store.read(ctx), kind, id));
  }

  async create(
    ctx: Context,
    kind: StockKind,
    { stockMilli, ...input }: InputOf<Operations['create']>,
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

  async update(
    ctx: Context,
    kind: StockKind,
    input: InputOf<Operations['update']>,
  ): Promise<StockItem> {
    await this.checkSupplier(ctx, input.supplierId);
    return this.change(ctx, kind, input.id, (tx) => tx.update(StockItemEntity, input, input));
  }

  async movements(
    ctx: Context,
    kind: StockKind,
    query: InputOf<Operations['movements']>,
  ): Promise<Page<Movement>> {
    const reader = this.store.read(ctx);
    return reader.list(MovementEntity, query, {
      search: ['remark', 'actorName'],
      where: ifGiven({
        itemId: (await itemOf(reader, kind, query.id)).id,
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

  move(ctx: Context, kind: StockKind, input: InputOf<Operations['move']>): Promise<StockItem> {
    return this.change(ctx, kind, input.id, (tx) => moveStock(tx, input.id, input));
  }

  correctMovement(
    ctx: Context,
    kind: StockKind,
    input: InputOf<Operations['correctMovement']>,
  ): Promise<StockItem> {
    return this.change(ctx, kind, input.itemId, (tx, item) => correctMovement(tx, item, input));
  }

  voidMovement(
    ctx: Context,
    kind: StockKind,
    input: InputOf<Operations['voidMovement']>,
  ): Promise<StockItem> {
    return this.change(ctx, kind, input.itemId, (tx, item) => voidMovement(tx, item, input));
  }

  deactivate(ctx: Context, kind: StockKind, { id }: ById): Promise<StockItem> {
    return this.change(ctx, kind, id, (tx) => tx.deactivate(StockItemEntity, id));
  }

  restore(ctx: Context, kind: StockKind, { id }: ById): Promise<StockItem> {
    return this.change(ctx, kind, id, (tx) => tx.restore(StockItemEntity, id));
  }

  private async change(
    ctx: Context,
    kind: StockKind,
    id: string,
    step: (tx: Transaction, item: StockItemEntity) => Promise<StockItemEntity>,
  ): Promise<StockItem> {
    const item = await this.store.write(ctx, async (tx) => step(tx, await itemOf(tx, kind, id)));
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
