import type { ApiClient, RequestOf } from '@remise/contracts';
import { dataViews } from '@remise/contracts/data/data-views';
import { archiveItems } from '@remise/contracts/archive/items';
import { users } from '@remise/contracts/identity/users';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { TestClub, pdfText, refusal } from '@remise/testing';
import { strFromU8, unzipSync } from 'fflate';

let club: TestClub;
let reader: ApiClient;
beforeAll(async () => {
  club = await TestClub.create();
  reader = await club.as(18);
  const fleet = [
    { name: 'Ed 3/3', kind: 'steam', weightKg: 34_500, manufacturer: 'Müller' },
    { name: 'BC 21', kind: 'coach', weightKg: 12_100 },
    { name: '=C 22', kind: 'coach', weightKg: 11_200 },
  ] as const;
  const [{ id: vehicleId }] = await Promise.all(
    fleet.map((vehicle) => club.superadmin.call(vehicles.create, vehicle)),
  );
  await club.superadmin.call(works.reportDefect, { vehicleId, title: 'Leck' });
});

const rows = (view: Partial<RequestOf<typeof dataViews.rows>>) =>
  reader.call(dataViews.rows, { source: 'vehicles', ...view });

test.each([
  ['weightKg:from:12,1', ['BC 21', 'Ed 3/3']],
  ['kind:not:coach', ['Ed 3/3']],
  ['manufacturer:has:mueller', ['Ed 3/3']],
  ['name:is:bc 21', ['BC 21']],
  ["name:has:%';--", []],
  ['builtYear:filled:', []],
])('filters by %s', async (filter, names) => {
  expect((await rows({ columns: ['name'], filters: [filter] })).items.flat()).toEqual(names);
});

test('groups, counts and totals over all pages', async () => {
  expect(
    await rows({ columns: ['name', 'weightKg'], groupBy: 'kind', orderBy: '-count', limit: 1 }),
  ).toEqual({
    columns: ['kind', 'count', 'weightKg'],
    items: [['coach', 2, 23_300]],
    total: 2,
    sums: [null, 3, 57_800],
  });
  const { items } = await rows({
    source: 'works',
    groupBy: 'vehicleName',
    filters: ['openedOn:from:1.1.2000', 'blocking:is:nein'],
  });
  expect(items).toEqual([['Ed 3/3', 1, 0]]);
});

test('names an unknown column and a value that does not fit', async () => {
  expect((await refusal(rows({ columns: ['clubId'] }))).code).toBe('data-view.unknown-column');
  expect((await refusal(rows({ filters: ['weightKg:from:schwer'] }))).errors).toHaveProperty([
    'filters.0',
  ]);
});

test('only the SuperAdmin sees other clubs', async () => {
  const view = { source: 'clubs' as const, columns: ['slug'] };
  expect((await rows(view)).items).toEqual([[club.slug]]);
  expect((await club.superadmin.call(dataViews.rows, view)).total).toBeGreaterThan(2);
});

test('the clubs’ members are counted, also those of other clubs for the SuperAdmin', async () => {
  await club.superadmin.call(users.create, { firstName: 'Ohne', lastName: 'Anmeldung' });
  const view = {
    source: 'clubs' as const,
    columns: ['members', 'accounts'],
    filters: [`slug:is:${club.slug}`],
  };
  const fromOutside = club.superadmin.with({ club: 'dampfbahn' });
  expect((await rows(view)).items).toEqual([[2, 1]]);
  expect((await fromOutside.call(dataViews.rows, view)).items).toEqual([[2, 1]]);
});

test('exports inert CSV, and a PDF with the total', async () => {
  const view = { source: 'vehicles', columns: ['name', 'weightKg'], orderBy: 'weightKg' };
  expect(await (await reader.send(dataViews.export, { ...view, format: 'csv' })).text()).toBe(
    "Name;Weight (t)\r\n'=C 22;11.2\r\nBC 21;12.1\r\nEd 3/3;34.5\r\n",
  );
  expect(await pdfText(await reader.send(dataViews.export, { ...view, format: 'pdf' }))).toContain(
    'Total 57.8',
  );
});

test('a saved view is one’s own, unless an admin shares it', async () => {
  const [admin, view] = [await club.as(2), { source: 'vehicles', name: 'Meine' } as const];
  await reader.call(dataViews.save, view);
  const own = await reader.call(dataViews.save, { ...view, groupBy: 'kind' });
  const shared = await admin.call(dataViews.save, { ...view, name: 'Unsere', shared: true });
  expect((await reader.call(dataViews.list, {})).items).toMatchObject([
    { groupBy: 'kind' },
    { name: 'Unsere' },
  ]);
  expect((await admin.call(dataViews.list, {})).total).toBe(1);
  expect((await refusal(reader.call(dataViews.remove, { id: shared.id }))).status).toBe(403);
  await reader.call(dataViews.remove, { id: own.id });
  expect((await reader.call(dataViews.list, {})).total).toBe(1);
});

test('a list is grouped by each of its entries, and a record counts once in the total', async () => {
  for (const tags of [['Dampf', 'Bahnhof'], ['Dampf'], []])
    await club.superadmin.call(archiveItems.create, { title: 'Foto', tags });
  expect(await rows({ source: 'archive', columns: ['title'], groupBy: 'tags' })).toMatchObject({
    items: [
      ['Bahnhof', 1],
      ['Dampf', 2],
      [null, 1],
    ],
    total: 3,
    sums: [null, 3],
  });
});

test('a filtered view’s PDF names its filters, and an XLSX places each cell', async () => {
  const view = { source: 'vehicles', columns: ['name', 'weightKg'], filters: ['kind:is:coach'] };
  const exported = (format: string) => reader.send(dataViews.export, { ...view, format });
  expect(await pdfText(await exported('pdf'))).toContain('Only: Kind is Coach');
  const parts = unzipSync(new Uint8Array(await (await exported('xlsx')).arrayBuffer()));
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).toMatch(/<row r="3"><c r="A3".*<c r="B3"/);
});

test('saving under a name that is in use can be refused', async () => {
  const view = { name: 'Flotte', source: 'vehicles', replace: false } as const;
  await club.superadmin.call(dataViews.save, view);
  const again = club.superadmin.call(dataViews.save, { ...view, source: 'archive' });
  expect((await refusal(again)).code).toBe('data-view.name-taken');
});
