import * as z from 'zod';
import { Day, Id, Instant, amount, byId, byIdAndVersion, deactivateAndRestore } from '..';
import { defineOperations, defineTexts, line, listFields, optional, pageOf, prose } from '..';
import { Version, recordFields, reference, requiredLine } from '..';
import { correctable, withReason, withVoided } from './corrections';

/** Each is a row of the matrix. */
export const STOCK_KINDS = ['spare-parts', 'consumables'] as const;
export type StockKind = (typeof STOCK_KINDS)[number];

/** Thousandths of the item's unit: 2.5 l is 2500. */
export const Quantity = amount(1_000_000_000);

const MOVEMENT_KINDS = ['receipt', 'withdrawal', 'count'] as const;
export type MovementKind = (typeof MOVEMENT_KINDS)[number];

export const MOVEMENT_KIND_NAMES = defineTexts({
  receipt: { de: 'Zugang', en: 'Receipt', fr: 'Entrée' },
  withdrawal: { de: 'Bezug', en: 'Withdrawal', fr: 'Sortie' },
  count: { de: 'Inventur', en: 'Stocktaking', fr: 'Inventaire' },
});

const fields = {
  name: requiredLine(),
  number: line(60),
  unit: line(20),
  location: line(),
  supplierId: reference('/addresses').nullable(),
  priceRappen: amount(1_000_000_000).nullable().describe('For one unit.'),
  minimumMilli: Quantity,
  description: prose(1000),
};

export const StockItem = z
  .object({
    ...recordFields,
    ...fields,
    supplierName: z.string().nullable(),
    stockMilli: Quantity,
    isLow: z.boolean().describe('The stock is below its minimum.'),
  })
  .meta({ id: 'StockItem' });
export type StockItem = z.infer<typeof StockItem>;

export const Movement = z
  .object({
    id: Id,
    version: Version,
    createdAt: Instant,
    kind: z.enum(MOVEMENT_KINDS),
    day: Day,
    changeMilli: z.int(),
    stockMilli: Quantity.describe('The stock afterwards.'),
    isFirstStock: z.boolean().describe('The item was added with it. It comes before all others.'),
    workNumber: z.int().nullable(),
    remark: z.string(),
    actorName: z.string(),
    ...correctable,
  })
  .meta({ id: 'StockMovement' });
export type Movement = z.infer<typeof Movement>;

/** The quantity that was typed for a movement. For a count, that is the stock that was found. */
export const quantityOf = (
  movement: Pick<Movement, 'kind' | 'changeMilli' | 'stockMilli'>,
): number => (movement.kind === 'count' ? movement.stockMilli : Math.abs(movement.changeMilli));

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the operations' types are inferred
function stockOf(kind: StockKind, group: string) {
  const path = `/clubs/{club}/${kind}` as const;
  return defineOperations('maintenance', group, {
    list: {
      summary: 'List items with their stock',
      route: `GET ${path}`,
      permission: `${kind}:view`,
      input: {
        ...listFields('name', 'number', 'location', 'stockMilli'),
        low: z.boolean().optional(),
      },
      output: pageOf(StockItem),
    },
    get: {
      summary: 'Read an item',
      route: `GET ${path}/{id}`,
      permission: `${kind}:view`,
      input: byId,
      output: StockItem,
    },
    create: {
      summary: 'Add an item, with its first stock',
      route: `POST ${path}`,
      permission: `${kind}:create`,
      input: { ...optional({ ...fields, stockMilli: Quantity }), name: fields.name },
      output: StockItem,
    },
    update: {
      summary: 'Change an item; its stock changes only by movements',
      route: `PATCH ${path}/{id}`,
      permission: `${kind}:edit`,
      input: { ...byIdAndVersion, ...optional(fields) },
      output: StockItem,
    },
    movements: {
      summary: 'List an item’s movements',
      route: `GET ${path}/{id}/movements`,
      permission: `${kind}:view`,
      input: { ...byId, ...listFields('-createdAt', 'day'), ...withVoided },
      output: pageOf(Movement),
    },
    move: {
      summary: 'Book a receipt, a withdrawal or a counted stock',
      route: `POST ${path}/{id}/movements`,
      permission: `${kind}:edit`,
      input: {
        ...byId,
        kind: z.enum(MOVEMENT_KINDS),
        quantityMilli: Quantity,
        day: Day.optional(),
        remark: line(500).optional(),
      },
      output: StockItem,
    },
    correctMovement: {
      summary: 'Correct a movement, and with it the stock since',
      route: `PATCH ${path}/{itemId}/movements/{id}`,
      permission: `${kind}:edit`,
      input: {
        itemId: Id,
        ...byId,
        ...withReason,
        ...optional({ quantityMilli: Quantity, day: Day, remark: line(500) }),
      },
      output: StockItem,
    },
    voidMovement: {
      summary: 'Void a movement that was booked by mistake',
      route: `POST ${path}/{itemId}/movements/{id}/void`,
      permission: `${kind}:edit`,
      input: { itemId: Id, ...byId, ...withReason },
      output: StockItem,
    },
    ...deactivateAndRestore(path, kind, StockItem),
  });
}

export const stock = {
  'spare-parts': stockOf('spare-parts', 'spareParts'),
  consumables: stockOf('consumables', 'consumables'),
};
