import { stock } from '@remise/contracts/maintenance/stock';
import { formRules, namesAgree, requireRemovable, required, type Importer } from '@remise/imports';
import { moveStock } from '../../works/stock/move-stock';
import { MovementEntity, StockItemEntity } from '../../works/stock/stock.entities';
import { BEFORE_ALL } from '../../works/stock/stock.rules';

const kind = 'spare-parts';
const read = formRules(stock[kind].create.input);

/** A stock in the file is booked as a stocktaking. */
export const sparePartsImporter: Importer<StockItemEntity> = {
  kind,
  entity: StockItemEntity,
  unique: ['number'],
  likeness: ({ name }) => [name],
  contradictions: (known, row) => (namesAgree(known.name, row.name) ? [] : ['name']),
  isNamedOnce: true,
  nameOf: ({ name }) => name,
  rules: async (reader) => ({
    records: await reader.find(StockItemEntity, { kind }),
    read,
    checkNew(item) {
      reader.ctx.require(stock[kind].create.permission);
      return { ...item, kind, name: required(item.name, 'name') };
    },
    checkChange: () => reader.ctx.require(stock[kind].update.permission),
    async insert(tx, list) {
      const items = await tx.insertMany(StockItemEntity, list);
      const count = {
        kind: 'count',
        day: tx.ctx.today,
        countsOn: BEFORE_ALL,
        actorName: tx.ctx.actor.name,
      } as const;
      await tx.insertMany(
        MovementEntity,
        items
          .filter(({ stockMilli }) => stockMilli > 0)
          .map(({ id, stockMilli }) => ({
            ...count,
            itemId: id,
            stockMilli,
            changeMilli: stockMilli,
          })),
      );
    },
    async update(tx, before, { stockMilli, ...changes }) {
      await (Object.keys(changes).length > 0
        ? tx.update(StockItemEntity, before, changes)
        : tx.load(StockItemEntity, before));
      if (stockMilli !== undefined)
        await moveStock(tx, before.id, { kind: 'count', quantityMilli: stockMilli });
    },
  }),
  checkRemoval: (ctx, item) => requireRemovable(ctx, 'spare-parts:delete', item),
};
