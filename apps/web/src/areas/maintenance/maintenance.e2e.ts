import { components } from '@remise/contracts/maintenance/components';
import { readings } from '@remise/contracts/maintenance/meters';
import { stock } from '@remise/contracts/maintenance/stock';
import { works } from '@remise/contracts/maintenance/works';
import { TestClub, demoClient } from '@remise/testing';
import { choose, fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { Workshop, daysAgo } from '@remise/testing/workshop';
import type { Page } from 'playwright-core';

const browser = useBrowser();
let club: TestClub;
let shop: Workshop;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
});

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

async function inDialog(
  page: Page,
  button: string,
  values: Record<string, string>,
  action?: string,
) {
  await press(page, button);
  await fillIn(page, values);
  await saveDialog(page, action);
}

test('from a defect reported on a phone to the vehicle’s return to operation', async () => {
  const { id } = await shop.vehicle({ name: 'BC 21' });
  await shop.api.call(stock['spare-parts'].create, {
    name: 'Bremssohle',
    unit: 'Stk',
    stockMilli: 12_000,
  });

  const phone = await browser.visit(await club.as(9), `/vehicles/${id}/report`, { phone: true });
  await phone.getByLabel('Was ist defekt?').fill('Bremse löst nicht');
  await phone.getByLabel('Fahrzeug darf nicht fahren').check();
  await phone.locator('input[type=file]').setInputFiles({
    name: 'bremse.png',
    mimeType: 'image/png',
    buffer: Buffer.from(PIXEL, 'base64'),
  });
  await press(phone, 'Melden');
  await phone.getByRole('link', { name: /bremse\.png/ }).waitFor();
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);

  const desk = await browser.visit(shop.api, `/vehicles/${id}/release`);
  await inDialog(desk, 'Ausser Betrieb nehmen', { Grund: 'Bremse' }, 'Bestätigen');
  await press(desk, 'Betriebsfreigabe erteilen');
  await press(desk, 'Bestätigen');
  await sees(desk, 'Das muss zuerst erledigt sein.');
  await saveDialog(desk, 'Abbrechen');

  await desk.getByRole('link', { name: /darf nicht fahren: Bremse löst nicht/ }).click();
  await inDialog(desk, 'Stunden erfassen', { Stunden: '2:30' });
  await sees(desk, 'Arbeitsleistung: 2:30 h');
  await press(desk, 'Material beziehen');
  await choose(desk, 'Artikel', /Bremssohle/);
  await saveDialog(desk);
  await inDialog(desk, 'Abschliessen', { 'Was wurde gemacht?': 'Sohle ersetzt' }, 'Abschliessen');

  await desk.getByRole('link', { name: 'BC 21' }).click();
  await desk.getByRole('tab', { name: 'Freigabe' }).click();
  await inDialog(
    desk,
    'Betriebsfreigabe erteilen',
    { Einschränkungen: 'Höchstens 40 km/h' },
    'Bestätigen',
  );
  await inDialog(desk, 'Wieder in Betrieb nehmen', {}, 'Bestätigen');
  await sees(desk, 'BC 21 fährt mit Einschränkung: Höchstens 40 km/h');
  const [download] = await Promise.all([
    desk.waitForEvent('download'),
    press(desk, 'PDF: Wiederinbetriebnahme'),
  ]);
  expect(download.suggestedFilename()).toBe('Wiederinbetriebnahme BC 21.pdf');
  expect(await shop.blockers({ id })).toEqual([]);
});

test('a configuration becomes a tree, whose parts are swapped and fall due', async () => {
  const { id } = await shop.vehicle({ name: 'C 101' });
  const spare = await shop.component({ name: 'Ersatzradsatz' });
  const page = await browser.visit(shop.api, '/configurations');
  await press(page, 'Neue Konfiguration');
  await fillIn(page, { Name: 'Zweiachser' });
  await choose(page, 'Vorlage hinzufügen', 'Laufwerk');
  await choose(page, 'Vorlage hinzufügen', /^Radsatz$/);
  await press(page, 'Einrücken: Radsatz');
  await page.getByLabel('Anzahl').last().fill('2');
  await saveDialog(page);
  await page.getByRole('link', { name: 'Zweiachser' }).click();
  await press(page, 'Konfiguration anwenden');
  await choose(page, 'Fahrzeug', 'C 101');
  await saveDialog(page);

  await press(page, 'Weitere Aktionen: Radsatz 2');
  await page.getByRole('menuitem', { name: 'Tauschen' }).click();
  await choose(page, 'Tauschen gegen', 'Ersatzradsatz');
  await saveDialog(page, 'Tauschen');
  expect(await shop.api.call(components.get, { id: spare.id })).toMatchObject({
    vehicleId: id,
    parentName: 'Laufwerk',
  });

  await page.goto(`/club/${club.slug}/maintenance-rules/component`);
  await press(page, 'Neue Regel');
  await fillIn(page, { Name: 'Vermessen' });
  await page.getByRole('textbox', { name: 'Oder alle (km)' }).fill('500');
  await saveDialog(page);
  await press(page, 'Zuweisen: Vermessen');
  await page.getByRole('combobox', { name: 'Komponente', exact: true }).fill('Ersatz');
  await page.getByRole('option', { name: /Ersatzradsatz/ }).click();
  await saveDialog(page, 'Zuweisen');
  await page.goto(`/club/${club.slug}/vehicles/${id}/technical`);
  await inDialog(page, 'Zählerstand erfassen', { Stand: '1000' });
  await inDialog(page, 'Zählerstand erfassen', { Stand: "1'500" });
  await page.getByRole('tab', { name: 'Arbeiten' }).click();
  await page.getByRole('row', { name: /Vermessen Ersatzradsatz/ }).waitFor();
});

test('a member with few rights reads every tab of a vehicle without a refusal, and is offered no change', async () => {
  const page = await browser.visit(await demoClient('dampfbahn', 13), '/fleet', { language: 'en' });
  await page.getByRole('link', { name: 'BC 21', exact: true }).click();
  await sees(page, 'Waggonfabrik Beispielau');
  const tabs = await page.getByRole('tab').all();
  expect(tabs).toHaveLength(11);
  for (const tab of tabs) {
    await tab.click();
    await page.waitForLoadState('networkidle');
    expect(
      await page
        .getByRole('main')
        .getByRole('button', { name: /^(Edit|New|Record|Assign|Apply|More actions)/ })
        .count(),
    ).toBe(0);
  }
  expect(browser.refusals).toEqual([]);
});

test('deactivating a work that blocks its vehicle asks first', async () => {
  const { id: vehicleId } = await shop.vehicle({ name: 'C 7' });
  const { id } = await shop.api.call(works.reportDefect, {
    title: 'Riss',
    vehicleId,
    blocking: true,
  });
  const page = await browser.visit(shop.api, '/works/open?q=Riss');
  await press(page, 'Deaktivieren: Riss');
  await sees(page, 'Diese Arbeit sperrt C 7.');
  await press(page, 'Abbrechen');
  expect((await shop.api.call(works.getOpen, { id })).active).toBe(true);
  await press(page, 'Deaktivieren: Riss');
  await press(page, 'Deaktivieren');
  await sees(page, 'Deaktiviert');
  expect((await shop.api.call(works.getOpen, { id })).active).toBe(false);
});

test('a meter reading that leaps is questioned', async () => {
  const { id: vehicleId } = await shop.vehicle();
  await shop.api.call(readings.create, { vehicleId, meter: 'km', value: 6748, day: daysAgo(14) });
  const page = await browser.visit(shop.api, `/vehicles/${vehicleId}/technical`);
  await press(page, 'Zählerstand erfassen');
  await fillIn(page, { Stand: '68000' });
  await sees(page, /stand der Zähler erst bei 6'748/);
});

test('on a phone, the year plan lists only the months in which something is due', async () => {
  const page = await browser.visit(await demoClient('dampfbahn', 2), '/due/year', { phone: true });
  await page.locator('td .badge').first().waitFor();
  const cells = await page.locator('td:visible').allInnerTexts();
  expect(cells.filter((text) => text.trim() === '')).toEqual([]);
});
