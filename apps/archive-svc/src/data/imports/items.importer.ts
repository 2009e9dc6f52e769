import { recordProblems } from '@remise/contracts';
import { rowProblems } from '@remise/contracts/data/import-problems';
import { archiveItems, type Level } from '@remise/contracts/archive/items';
import {
  formRules,
  importerController,
  keyOf,
  namesAgree,
  requireRemovable,
  required,
  type Edit,
  type Importer,
} from '@remise/imports';
import type { Values } from '@remise/service';
import { inSlices } from '@remise/tables';
import { checkNesting, derived, described } from '../../collection/items/describe';
import { ItemEntity } from '../../collection/items/item.entity';
import { lockTree } from '../../collection/items/tree';

/** In a table, an item names its parent by the reference code, or by an id that only the file has. */
type Item = ItemEntity & { parentCode?: string; rowId?: string; parentRowId?: string };

const validated = formRules(archiveItems.create.input);

const byCode = (code?: string): string => (code ? `code ${keyOf(code)}` : '');
const byRowId = (id?: string): string => (id ? `row ${keyOf(id)}` : '');
const namesOf = ({ code, rowId }: Values<Item>): string[] =>
  [byCode(code), byRowId(rowId)].filter(Boolean);
const parentOf = ({ parentCode, parentRowId }: Values<Item>): string =>
  byRowId(parentRowId) || byCode(parentCode);

const itemsImporter: Importer<Item> = {
  kind: 'archive',
  entity: ItemEntity,
  lock: lockTree,
  parent: 'parentId',
  unique: ['code'],
  likeness: ({ title }) => [title],
  apart: ['dating', 'location', 'parentCode'],
  contradictions: (known, row) => (namesAgree(known.title, row.title) ? [] : ['title']),
  onlyNew: ['rowId', 'parentRowId'],
  nameOf: ({ code, title }) => `${code} ${title}`.trim(),

  async rules(reader) {
    const items: Item[] = await reader.find(ItemEntity, {});
    const codes = new Map<string | null, string>();
    /** The items that can be named as a parent. Those from the file have no id until they are written. */
    const holders = new Map<string, { id?: string; level: Level }>();
    await inSlices(items, (item) => {
      codes.set(item.id, item.code);
      if (item.active) holders.set(byCode(item.code), item);
    });
    await inSlices(items, (item) => (item.parentCode = codes.get(item.parentId)));
    const hold = (item: Values<Item>, holder: { id?: string; level: Level }): void => {
      for (const name of namesOf(item)) holders.set(name, holder);
    };
    const checkParent = (item: Values<Item>): void => {
      if (!parentOf(item)) return;
      const [parent, field] = [
        holders.get(parentOf(item)),
        item.parentRowId ? 'parentRowId' : 'parentCode',
      ];
      if (!parent) throw rowProblems.unknownParent().at(field);
      checkNesting(parent.level, item.level ?? 'item', field);
    };
    const placed = (item: Values<Item>): Values<Item> =>
      parentOf(item) ? { ...item, parentId: holders.get(parentOf(item))?.id } : item;

    return {
      records: items,
      read(row) {
        const item = validated(row);
        return {
          ...item,
          tags: item.tags && [...new Set(item.tags)],
          parentCode: row['parentCode'] as string | undefined,
          rowId: row['rowId'] as string | undefined,
          parentRowId: row['parentRowId'] as string | undefined,
        };
      },
      checkNew(item) {
        reader.ctx.require(archiveItems.create.permission);
        required(item.title, 'title');
        checkParent(item);
        if (item.rowId && holders.has(byRowId(item.rowId)))
          throw recordProblems.duplicate().at('rowId');
        const whole = derived(item);
        hold(item, { level: item.level ?? 'item' });
        return whole;
      },
      recognised: (record, { rowId }) => hold({ rowId }, record),
      checkChange(before, changes) {
        reader.ctx.require(archiveItems.update.permission);
        derived(changes, before);
        checkParent({ ...before, ...changes });
      },
      async insert(tx, list) {
        // Each round writes the items whose parent has been written.
        for (let waiting = list; waiting.length > 0;) {
          const round = waiting.map(placed);
          const isReady = (item: Values<Item>): boolean => !parentOf(item) || !!item.parentId;
          const ready = round.filter(isReady);
          for (const [index, item] of (await tx.insertMany(ItemEntity, ready)).entries())
            hold(ready[index] ?? {}, item);
          waiting = round.filter((item) => !isReady(item));
        }
      },
      async update(tx, edits) {
        // A move is checked against the tree as the moves before it have left it.
        const moves = ({ values }: Edit<Item>): boolean =>
          'level' in values || 'parentId' in values || !!parentOf(values);
        await tx.updateMany(
          ItemEntity,
          edits
            .filter((edit) => !moves(edit))
            .map(({ before, values }) => ({ before, values: derived(values, before) })),
        );
        for (const { before, values } of edits.filter(moves))
          await tx.update(ItemEntity, before, await described(tx, placed(values), before));
      },
    };
  },

  checkRemoval: (ctx, item) => requireRemovable(ctx, 'archive.items:delete', item),
};

export const ImporterController = importerController('archive', [itemsImporter], {
  places: ['item.place_ids'],
  vehicles: ['attachment.owner_id', 'item.vehicle_ids'],
  works: ['attachment.owner_id'],
});
