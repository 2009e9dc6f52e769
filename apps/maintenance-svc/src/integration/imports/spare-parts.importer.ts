import { stock } from '@remise/contracts/maintenance/stock';
import { formRules, namesAgree, requireRemovable, required, type Importer } from '@remise/imports';
import type { Context, Values } from '@remise/service';
import { MovementEntity, StockItemEntity } from '../../works/stock/stock.entities';
import { BEFORE_ALL } from '../../works/stock/stock.rules';

const kind = 'spare-parts';
const read = formRules(stock[kind].create.input);

const countBy = ({ today, actor }: Context): Values<MovementEntity> => ({
  kind: 'count',
  day: today,
  actorName: actor.name,
});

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
      const count = { ...countBy(tx.ctx), countsOn: BEFORE_ALL };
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
    // No movement lies after today, so today's count is the stock, and changes no other movement.
    async update(tx, edits) {
      await tx.updateMany(StockItemEntity, edits);
      const count = countBy(tx.ctx);
      await tx.insertMany(
        MovementEntity,
        edits.flatMap(({ before, values: { stockMilli } }) =>
          stockMilli === undefined
            ? []
            : {
                ...count,
                itemId: before.id,
                stockMilli,
                changeMilli: stockMilli - before.stockMilli,
              },
        ),
      );
    },
  }),
  checkRemoval: (ctx, item) => requireRemovable(ctx, 'spare-parts:delete', item),
};
