import { readFile } from 'node:fs/promises';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { TestClub, whileLocked } from '@remise/testing';
import { choose, fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import type { Page } from 'playwright-core';

const browser = useBrowser();

const handIn = (page: Page, content: string) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'Wagen.csv', mimeType: 'text/csv', buffer: Buffer.from(content) });

async function downloaded(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFile(await download.path(), 'utf8');
}

test('a list is corrected, imported, exported back and undone', async () => {
  const club = await TestClub.create();
  const workshop = await club.as(4);
  const page = await browser.visit(workshop, '/import?kind=vehicles');
  await handIn(page, 'Kurzname;Länge;Baujahr\nA 1;23.700;1958\nA 2;24.700;früher\n');
  await sees(page, 'Wie ist «23.700» in Zeile 2 zu lesen?');
  await press(page, 'Komma vor den Dezimalen');
  await choose(page, 'Bezeichnung', 'Kurzname');
  await choose(page, 'Einheit', 'mm');
  await sees(page, 'Neu: 1');
  await sees(page, 'Das ist keine Jahreszahl.');
  await page.getByRole('checkbox').check();
  await press(page, 'Importieren');
  await sees(page, 'Ausgelassene Zeilen');
  expect((await workshop.call(vehicles.list, {})).items).toMatchObject([
    { name: 'A 1', lengthMm: 23_700 },
  ]);

  const exported = await downloaded(
    await browser.visit(workshop, '/vehicles'),
    'Als CSV exportieren',
  );
  const again = await browser.visit(workshop, '/import?kind=vehicles');
  await handIn(again, exported);
  await sees(again, 'Diese Datei ändert nichts.');

  await press(page, 'Rückgängig machen');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Rückgängig machen' }).click();
  await sees(page, 'Zurückgesetzt');
  expect((await workshop.call(vehicles.list, {})).total).toBe(0);
});

test('a reader filters, groups, saves and exports a view', async () => {
  const club = await TestClub.create();
  for (const [name, weightKg] of [
    ['BC 21', 12_100],
    ['BC 22', 11_200],
    ['K 3', 8000],
  ] as const)
    await club.superadmin.call(vehicles.create, { name, weightKg, kind: 'coach' });
  const page = await browser.visit(await club.as(18), '/data-views');
  await press(page, 'Filter');
  await fillIn(page, { Wert: 'bc' });
  await saveDialog(page, 'Anwenden');
  await choose(page, 'Gruppieren nach', /^\s*Art\s*$/);
  await sees(page, 'Anzahl');
  await press(page, 'Ansicht speichern');
  await fillIn(page, { Name: 'Reisewagen' });
  await saveDialog(page);
  await page.getByRole('button', { name: 'Reisewagen' }).waitFor();
  expect(await downloaded(page, 'CSV')).toContain('Personenwagen;2;23.3;0');
});

test('an import that takes long is stopped from its page', async () => {
  const club = await TestClub.create();
  const workshop = await club.as(4);
  const page = await browser.visit(workshop, '/import?kind=vehicles');
  await handIn(page, 'Name\nA 1\n');
  await sees(page, 'Neu: 1');
  await whileLocked(`maintenance/${club.id}/import vehicles`, async () => {
    await press(page, 'Importieren');
    await sees(page, 'Der Import läuft weiter');
    await press(page, 'Import abbrechen');
    await sees(page, 'Es wurde nichts geschrieben.');
  });
  expect((await workshop.call(vehicles.list, {})).total).toBe(0);
});
