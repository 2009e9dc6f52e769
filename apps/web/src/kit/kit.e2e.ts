// The list and the form that every page is built from, tried on the places.
import { readFileSync } from 'node:fs';
import { places } from '@remise/contracts/operations/places';
import { TestClub } from '@remise/testing';
import { fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';

const browser = useBrowser();
let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

test('a form shows errors at their fields, and asks before input is lost', async () => {
  const page = await browser.visit(await club.as(3), '/places');
  await sees(page, 'Noch keine Orte');
  await press(page, 'Neuer Ort');
  await fillIn(page, { 'UIC-Nummer': '12', Breitengrad: 'Nord' });
  await press(page, 'Speichern');
  await sees(page, 'Bitte eine Zahl eingeben.');
  await fillIn(page, { Breitengrad: '47,25' });
  await press(page, 'Speichern');
  await sees(page, 'Eine UIC-Nummer hat 7 Ziffern.');
  expect(await page.locator('mat-error').allTextContents()).toEqual([
    'Bitte ausfüllen.',
    'Eine UIC-Nummer hat 7 Ziffern.',
  ]);

  await page.keyboard.press('Escape');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Abbrechen' }).click();
  await page.getByRole('alertdialog').waitFor({ state: 'detached' });
  await fillIn(page, { Name: '<b>Bauma</b>', 'UIC-Nummer': '8503000' });
  await saveDialog(page);
  await sees(page, '<b>Bauma</b>');
  expect((await club.superadmin.call(places.list, {})).items).toMatchObject([{ latitude: 47.25 }]);
});

test('the keyboard skips the menu, lands on a new page’s heading, and returns from a dialog', async () => {
  const page = await browser.visit(await club.as(3), '/groups');
  const focusIsOn = (selector: string) => page.locator(`${selector}:focus`).waitFor();
  await sees(page, 'Noch keine Gruppen');
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').textContent()).toBe('Zum Inhalt');
  await page.keyboard.press('Enter');
  await focusIsOn('main');

  await page.getByRole('link', { name: 'Orte' }).press('Enter');
  await focusIsOn('h1:text("Orte")');
  await page.getByRole('button', { name: 'Neuer Ort' }).press('Enter');
  await focusIsOn('mat-dialog-container input');
  await page.keyboard.press('Escape');
  await focusIsOn('button:has-text("Neuer Ort")');
});

test('the second of two people who save keeps what they typed, and may save it over the first', async () => {
  const { id } = await club.superadmin.call(places.create, { name: 'Bauma' });
  const page = await browser.visit(await club.as(3), '/places');
  await press(page, 'Bauma');
  await fillIn(page, { Abkürzung: 'MEIN' });
  await club.superadmin.call(places.update, { id, version: 1, abbreviation: 'DEIN', latitude: 47 });
  await press(page, 'Speichern');
  await sees(page, 'Jemand hat diesen Eintrag inzwischen geändert');
  expect(await page.getByLabel('Abkürzung').last().inputValue()).toBe('MEIN');
  await saveDialog(page, 'Trotzdem speichern');
  expect(await club.superadmin.call(places.get, { id })).toMatchObject({
    abbreviation: 'MEIN',
    latitude: 47,
    version: 3,
  });
});

test('a save whose answer is lost acts once, also when the input is changed before the retry', async () => {
  const page = await browser.visit(await club.as(3), '/places');
  const saveAndLoseAnswer = async (name: string) => {
    await press(page, 'Neuer Ort');
    await fillIn(page, { Name: name });
    await page.route(
      '**/api/**/places',
      async (route) => {
        await route.fetch();
        await route.abort();
      },
      { times: 1 },
    );
    await press(page, 'Speichern');
    await sees(page, 'nicht erreichbar');
  };
  await sees(page, 'Noch keine Orte');
  await saveAndLoseAnswer('Bauma');
  await saveDialog(page);
  await saveAndLoseAnswer('Hinwl');
  await fillIn(page, { Name: 'Hinwil' });
  await press(page, 'Speichern');
  await sees(page, 'Ihr erster Versuch wurde doch gespeichert');
  const { items } = await club.superadmin.call(places.list, {});
  expect(items.map(({ name }) => name)).toEqual(['Bauma', 'Hinwl']);
});

test('a form whose session has ended keeps its input, and offers to sign in beside it', async () => {
  const page = await browser.visit(await club.as(3), '/places');
  await press(page, 'Neuer Ort');
  await fillIn(page, { Name: 'Bauma' });
  const cookies = await page.context().cookies();
  await page.context().clearCookies();
  await press(page, 'Speichern');
  const link = page.getByRole('dialog').getByRole('link', { name: 'Anmelden' });
  expect(await link.getAttribute('target')).toBe('_blank');
  await page.context().addCookies(cookies);
  await saveDialog(page);
  expect((await club.superadmin.call(places.list, {})).total).toBe(1);
});

test('a list searches, pages and exports, keeps its state in the address, and undoes deactivating', async () => {
  const names = Array.from({ length: 55 }, (_, index) => `Halt ${String(index).padStart(2, '0')}`);
  await Promise.all(
    [...names, 'Zürich', '=1+1'].map((name) => club.superadmin.call(places.create, { name })),
  );
  const page = await browser.visit(await club.as(2), '/places');
  await press(page, 'Nächste Seite');
  await sees(page, '51–57 von 57');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Als CSV exportieren'),
  ]);
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n');
  expect([lines.length, lines[1]]).toEqual([58, "'=1+1;;;;"]);

  await page.getByRole('main').getByRole('searchbox').fill('zurich');
  await page.waitForURL(/q=zurich/);
  await press(page, 'Deaktivieren: Zürich');
  await sees(page, 'Nichts gefunden');
  await press(page, 'Rückgängig');
  await sees(page, 'Wiederhergestellt');
  await page.reload();
  await sees(page, 'Zürich');
  expect(await page.locator('tbody tr').count()).toBe(1);
});

test('someone who may only read is offered nothing else, in their language', async () => {
  await club.superadmin.call(places.create, { name: 'Bauma' });
  const page = await browser.visit(await club.as(13), '/places', { language: 'en', phone: true });
  await sees(page, 'Bauma');
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe('Places');
  const offered = page.getByRole('button', { name: /New place|Bauma/ });
  expect(await offered.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel))).toEqual([
    'Change log: Bauma',
  ]);
  expect(browser.refusals).toEqual([]);
});
