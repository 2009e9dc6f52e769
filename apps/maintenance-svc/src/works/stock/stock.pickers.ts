import { type Option, type Page } from '@remise/contracts';
import { type PickerQuery } from '@remise/contracts/maintenance/pickers';
import { sql, type Reader } from '@remise/service';
import { fromIdentity, labelled, pickersOf } from '../../fleet/workshop/pickers';
import { StockItemEntity } from './stock.entities';

async function itemOptions(reader: Reader, query: PickerQuery): Promise<Page<Option>> {
  const label = sql<string>`concat_ws(' · ', t.name, nullif(t.number, ''), nullif(t.unit, ''))`;
  return labelled(
    await reader.list(StockItemEntity, query, { search: [label], select: { label } }),
  );
}

export const ITEM_PICKERS = pickersOf('items', itemOptions);

export const SUPPLIER_PICKERS = pickersOf('suppliers', fromIdentity('addresses'));
