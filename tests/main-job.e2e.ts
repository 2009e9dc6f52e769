// From signing in to a train's brake ratio, through all six apps, on a demo of its own.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brakes } from '@remise/contracts/operations/brakes';
import { runs } from '@remise/contracts/operations/runs';
import { RemiseProcess, demoClient, refusal, stranger } from '@remise/testing';
import { choose, fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import type { Page } from 'playwright-core';
import sharp from 'sharp';

const browser = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'remise-main-job-'));
let remise: RemiseProcess;
let origin: string;
let runId: string;

async function start(command: string) {
  remise = new RemiseProcess([command], { REMISE_DATA_DIR: folder });
  origin = await remise.ready();
}

beforeAll(() => start('demo'));
afterAll(async () => {
  await remise.stop();
  rmSync(folder, { recursive: true, force: true });
});

async function signInAs(role: number, language: 'de' | 'en' = 'de') {
  const page = await browser.visit(stranger(undefined, origin), origin, { language });
  await page.getByRole('button', { name: new RegExp(`^${role} `) }).click();
  await page.getByRole('navigation').waitFor();
  return page;
}

async function openFromMenu(page: Page, section: string, name: string) {
  const link = page.getByRole('navigation').first().getByRole('link', { name, exact: true });
  if (!(await link.isVisible()))
    await page.getByRole('navigation').first().getByRole('button', { name: section }).click();
  await link.click();
}

const menuOf = (page: Page) => page.locator('rm-menu a').allTextContents();

test('1. the menu follows the rights of the role that signs in', async () => {
  const member = await menuOf(await signInAs(13, 'en'));
  expect(member).toEqual(expect.arrayContaining(['Vehicles', 'Places']));
  expect(member).not.toContain('Users');
  expect(await menuOf(await signInAs(2, 'en'))).toContain('Users');
});

test('2. role 4 enters a vehicle and reports a defect with a photo', async () => {
  const page = await signInAs(4);
  await openFromMenu(page, 'Stammdaten', 'Fahrzeuge');
  await press(page, 'Neues Fahrzeug');
  await fillIn(page, { Name: 'Prüfling 1', EVN: '91 85 4460 000-6' });
  await press(page, 'Speichern');
  await sees(page, 'Die Prüfziffer stimmt nicht');
  await fillIn(page, { EVN: '33 84 4796 100-8' });
  await saveDialog(page);
  await page.getByRole('tab', { name: 'Weitere Daten' }).click();
  await sees(page, 'Masse, Gewichte und Bremsen');
  await press(page, 'Bearbeiten');
  await fillIn(page, {
    Gewicht: '110',
    'Bremsgewicht P': '126,5',
    'Länge über Puffer': '18.4',
    Achsen: '6',
    Höchstgeschwindigkeit: '100',
  });
  await saveDialog(page);

  await page.getByRole('link', { name: 'Mangel melden' }).click();
  await page.getByLabel('Was ist defekt?').fill('Lampe dunkel');
  const buffer = await sharp({ create: { width: 60, height: 40, channels: 3, background: '#254' } })
    .jpeg()
    .toBuffer();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'lampe.jpg', mimeType: 'image/jpeg', buffer });
  await press(page, 'Melden');
  await page.getByRole('link', { name: /lampe\.jpg/ }).waitFor();
});

test('3. role 5 plans a run, and reads its brake ratio and Bremsreihe', async () => {
  const page = await signInAs(5);
  await page.goto('/club/dampfbahn/runs');
  await press(page, 'Neuer Anlass');
  await fillIn(page, { Titel: 'Probefahrt', Datum: '10.07.2047' });
  await choose(page, 'Startort', 'Musterthal');
  await choose(page, 'Zielort', 'Oberbeispiel');
  await saveDialog(page);
  await page.getByRole('tab', { name: 'Komposition' }).click();
  await choose(page, 'Fahrzeug anhängen', 'Prüfling 1');
  await sees(page, '115 %');
  await sees(page, 'Bremsreihe A 115');
  runId = /runs\/([^/]+)/.exec(page.url())[1];
});

test('4. role 13 reads the run but cannot change it, and the other club cannot see it', async () => {
  const page = await signInAs(13);
  await page.goto(`/club/dampfbahn/runs/${runId}/consist`);
  await sees(page, 'Bremsreihe A 115');
  expect(await page.getByRole('main').getByRole('combobox').count()).toBe(0);
  expect(
    await page.getByRole('button', { name: /Bearbeiten|Bestätigen|Deaktivieren/ }).count(),
  ).toBe(0);
  const change = (await demoClient('dampfbahn', 13, origin)).call(runs.updateDetails, {
    id: runId,
    version: 1,
    title: 'Meins',
  });
  expect(await refusal(change)).toMatchObject({ status: 403, permission: 'runs.details:edit' });

  const outsider = await demoClient('tramclub', 2, origin);
  await sees(
    await browser.visit(outsider, `${origin}/club/dampfbahn/runs/${runId}`),
    'Diesen Verein gibt es nicht',
  );
  await sees(await browser.visit(outsider, `/runs/${runId}`), 'Diesen Eintrag gibt es nicht');
});

test('5. role 2 adds a user with roles, and sees the whole matrix', async () => {
  const page = await signInAs(2);
  await openFromMenu(page, 'Einstellungen', 'Benutzer');
  await press(page, 'Neuer Benutzer');
  await fillIn(page, { Vorname: 'Zoë', Nachname: 'Neuling' });
  await saveDialog(page);
  await press(page, 'Rollen ändern');
  await page.getByLabel('5 Betrieb gross').check();
  await saveDialog(page);
  await sees(page, 'Betrieb gross');
  await page.goto('/club/dampfbahn/roles');
  await page.locator('td').first().waitFor();
  // The demo's club has one role of its own beside the association's 17.
  expect(await page.locator('td').count()).toBe(89 * 18);
});

test('after a restart it is all still there', async () => {
  await remise.stop();
  await start('demo');
  const admin = await demoClient('dampfbahn', 2, origin);
  expect(JSON.stringify(await admin.call(brakes.get, { id: runId }))).toContain('"ratio":115');
  await sees(await browser.visit(admin, '/users?q=Neuling'), 'Zoë');
  await sees(await browser.visit(admin, '/works/open?q=Lampe+dunkel'), 'Prüfling 1');
});

test('an empty installation is set up from the printed link, and guides its first steps', async () => {
  await remise.stop();
  await start('start');
  const page = await browser.visit(
    stranger(undefined, origin),
    await remise.printed(/(http\S+setup#\S+)/),
  );
  await page.getByRole('textbox', { name: 'Name', exact: true }).focus();
  for (const text of [
    'Erste Person',
    'chefin@verein.example',
    'ein langes Passwort',
    '', // Past the button that shows it.
    'Neuer Verein',
  ]) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.type('verein');
  await page.keyboard.press('Enter');
  await sees(page, 'Erste Schritte');
  // She is a member, and no visitor.
  expect(await page.getByText('Ihr Besuch wird protokolliert').count()).toBe(0);
  await page.getByRole('link', { name: 'Bahnhöfe und Haltestellen erfassen' }).click();
  await sees(page, 'Noch keine Orte');
});
