import { dataViews } from '@remise/contracts/data/data-views';
import { imports } from '@remise/contracts/data/imports';
import type { DemoClub } from '../demo-club';

const STORE_LIST = `Lagerliste Schopf

Art.-Nr.;Bezeichnung;Lagerort;Menge;Einheit;Preis
S-101;Laternenglas klar;Schopf, Regal 1;6;Stk;38.50
S-102;Laternendocht 20 mm;Schopf, Regal 1;14;Stk;2.40
S-103;Fenstergurt Leder;Schopf, Regal 2;etwa zehn;Stk;45.–
`;

export async function seedData(club: DemoClub): Promise<void> {
  const importList = async (): Promise<unknown> => {
    const file = new File([STORE_LIST], 'Lagerliste Schopf.csv');
    const { id } = await club.as(4).upload(imports.upload, { kind: 'spare-parts' }, file);
    return club.as(4).call(imports.run, { id, skipBadRows: true });
  };
  await Promise.all([
    importList(),
    club.as(2).call(dataViews.save, {
      name: 'Stunden nach Fahrzeug',
      shared: true,
      source: 'works',
      columns: ['effort'],
      groupBy: 'vehicleName',
      orderBy: '-effort',
    }),
  ]);
}
