import { defineTables } from '..';
import { MOVEMENT_KIND_NAMES } from './stock';

export const STOCK_TABLES = defineTables('maintenance', {
  stock_item: {
    name: { de: 'Lagerartikel', en: 'Stock item', fr: 'Article' },
    row: { by: 'kind', rows: { 'spare-parts': 'spare-parts', consumables: 'consumables' } },
    fields: {
      supplierId: { de: 'Lieferant', en: 'Supplier', fr: 'Fournisseur' },
      priceRappen: { de: 'Preis', en: 'Price', fr: 'Prix' },
      minimumMilli: { de: 'Mindestbestand', en: 'Minimum stock', fr: 'Stock minimal' },
    },
  },
  stock_movement: {
    name: { de: 'Lagerbewegung', en: 'Stock movement', fr: 'Mouvement de stock' },
    row: 'spare-parts',
    composed: ['corrections'],
    export: { as: 'stockMovements', by: ['createdBy'], fields: ['itemId', 'kind', 'day'] },
    fields: {
      changeMilli: { de: 'Menge', en: 'Quantity', fr: 'Quantité' },
    },
    choices: { kind: MOVEMENT_KIND_NAMES },
    unshown: ['countsOn', 'voidedWithWork'],
  },
});
