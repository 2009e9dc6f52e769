import { pickers } from '@remise/contracts/maintenance/pickers';
import { stock, type StockKind } from '@remise/contracts/maintenance/stock';
import type { DemoClub } from '../demo-club';

type Item = [
  StockKind,
  number: string,
  name: string,
  unit: string,
  francs: number,
  minimum: number,
  stock: number,
];

const ITEMS: Item[] = [
  ['spare-parts', 'E-104', 'Bremssohle Grauguss', 'Stk', 38, 16, 28],
  ['consumables', 'V-010', 'Achslageröl', 'l', 7, 40, 112.5],
  ['spare-parts', 'E-221', 'Wasserstandsglas', 'Stk', 64, 4, 2],
  ['spare-parts', 'E-305', 'Kupplungsschlauch', 'Stk', 145, 2, 5],
  ['consumables', 'V-020', 'Steinkohle', 't', 690, 5, 3.2],
];

/** Resolves with a spare part for the demo's works to use. */
export async function seedStock(club: DemoClub): Promise<string> {
  const workshop = club.as(4);
  const [supplier] = (await workshop.call(pickers.sparePartSuppliers, {})).items;
  const [first] = await Promise.all(
    ITEMS.slice(0, club.slug === 'dampfbahn' ? undefined : 2).map(
      ([kind, number, name, unit, francs, minimum, count]) =>
        workshop.call(stock[kind].create, {
          number,
          name,
          unit,
          location: kind === 'consumables' ? 'Magazin' : `Gestell ${number[2]}`,
          supplierId: supplier?.id,
          priceRappen: francs * 100,
          minimumMilli: minimum * 1000,
          stockMilli: count * 1000,
        }),
    ),
  );
  return first?.id ?? '';
}
