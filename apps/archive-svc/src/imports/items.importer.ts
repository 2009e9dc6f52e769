import { rowProblems } from '@remise/contracts/archive/import-problems';
import { archiveItems, type Level } from '@remise/contracts/archive/items';
import {
  formRules,
  importerFeature,
  requireRemovable,
  required,
  type Importer,
} from '@remise/imports';
import type { Values } from '@remise/service';
import { checkNesting, derived, described } from '../items/describe';
import { ItemEntity } from '../items/item.entity';
import { lockTree } from '../items/tree';

/** In a table, an item names its parent by the reference code. */
type Item = ItemEntity & { parentCode?: string };

const validated = formRules(archiveItems.create.input);
const keyOf = (code = ''): string => code.normalize().toLowerCase();

const itemsImporter: Importer<Item> = {
  kind: 'archive',
  entity: ItemEntity,
  lock: lockTree,
  parent: 'parentId',
  unique: ['code'],
  likeness: ({ title }) => [title],
  apart: ['dating', 'location', 'parentCode'],
  nameOf: ({ code, title }) => `${code} ${title}`.trim(),

  async rules(reader) {
    const items = await reader.find(ItemEntity, { active: true });
    const codes = new Map(items.map(({ id, code }) => [id, code]));
    /** The items that can be named as a parent. Those from the file have no id until they are written. */
    const holders = new Map<string, { id?: string; level: Level }>(
      items.map((item) => [keyOf(item.code), item]),
    );
    const checkParent = ({ parentCode, level = 'item' }: Values<Item>): void => {
      if (!parentCode) return;
      const parent = holders.get(keyOf(parentCode));
      if (!parent) throw rowProblems.unknownParent().at('parentCode');
      checkNesting(parent.level, level, 'parentCode');
    };
    const placed = (item: Values<Item>): Values<Item> =>
      item.parentCode ? { ...item, parentId: holders.get(keyOf(item.parentCode))?.id } : item;

    return {
      records: items.map((item) => ({ ...item, parentCode: codes.get(item.parentId ?? '') })),
      read(row) {
        const item = validated(row);
        return {
          ...item,
          tags: item.tags && [...new Set(item.tags)],
          parentCode: row['parentCode'] as string | undefined,
        };
      },
      checkNew(item) {
        reader.ctx.require(archiveItems.create.permission);
        required(item.title, 'title');
        checkParent(item);
        const whole = derived(item);
        if (item.code) holders.set(keyOf(item.code), { level: item.level ?? 'item' });
        return whole;
      },
      checkChange(before, changes) {
        reader.ctx.require(archiveItems.update.permission);
        derived(changes, before);
        checkParent({ ...before, ...changes });
      },
      async insert(tx, list) {
        // Each round writes the items whose parent has been written.
        for (let waiting = list; waiting.length > 0;) {
          const round = waiting.map(placed);
          const isReady = ({ parentCode, parentId }: Values<Item>): boolean =>
            !parentCode || !!parentId;
          for (const item of await tx.insertMany(ItemEntity, round.filter(isReady)))
            holders.set(keyOf(item.code), item);
          waiting = round.filter((item) => !isReady(item));
        }
      },
      update: async (tx, before, changes) =>
        tx.update(ItemEntity, before, await described(tx, placed(changes), before)),
    };
  },

  checkRemoval: (ctx, item) => requireRemovable(ctx, 'archive.items:delete', item),
};

export const itemsImportFeature = importerFeature('archive', [itemsImporter], {
  places: ['item.place_ids'],
  vehicles: ['attachment.owner_id', 'item.vehicle_ids'],
  works: ['attachment.owner_id'],
});
