import { PDFDocument } from '@cantoo/pdf-lib';
import { documents, folders } from '@remise/contracts/archive/documents';
import { archiveItems } from '@remise/contracts/archive/items';
import { archiveSearch } from '@remise/contracts/archive/search';
import { clubs } from '@remise/contracts/identity/clubs';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { ORIGIN, TestClub, eventually, stranger } from '@remise/testing';
import { choose, fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';

const browser = useBrowser();
let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

async function pdf(name: string, text: string) {
  const made = await PDFDocument.create();
  const page = made.addPage();
  page.drawText(text, { size: 10 });
  made.getForm().createTextField('Name').addToPage(page, { y: 100 });
  return { name, mimeType: 'application/pdf', buffer: Buffer.from(await made.save()) };
}

test('from an upload to a search hit, far from the club’s time zone', async () => {
  await club.superadmin.call(vehicles.create, { name: 'Ed 3/3' });
  const page = await browser.visit(await club.as(4), '/archive/entry', {
    timeZone: 'America/Los_Angeles',
  });
  const report = await pdf('Bericht.pdf', 'Die Dampflokomotive erhielt neue Siederohre.');
  await page
    .locator('input[type=file]')
    .setInputFiles([report, await pdf('Brief.pdf', 'Mit freundlichen Grüssen.')]);
  await page.getByRole('button', { name: 'Brief', exact: true }).waitFor();
  await page.locator('input[type=file]').setInputFiles({ ...report, name: 'Kopie.pdf' });
  await sees(page, 'schon im Archiv, als «Bericht»');
  await press(page, 'Abbrechen');

  await press(page, 'Bericht');
  await press(page, 'Bearbeiten');
  await fillIn(page, {
    Laufzeit: 'um 1920',
    'Gültig ab': '1.5.1891',
    Schlagwörter: 'Kessel, Revision',
  });
  await choose(page, 'Fahrzeuge', 'Ed 3/3');
  await saveDialog(page);
  await sees(page, '01.05.1891');
  expect((await club.superadmin.call(archiveItems.list, { q: 'Bericht' })).items).toMatchObject([
    { validFrom: '1891-05-01', tags: ['Kessel', 'Revision'] },
  ]);
  await eventually(
    async () =>
      expect((await club.superadmin.call(archiveSearch.list, { q: 'siederohre' })).total).toBe(1),
    90,
  );

  const member = await browser.visit(await club.as(13), '/archive/search');
  await member.getByRole('searchbox').fill('lokomotive');
  expect(await member.locator('.match').textContent()).toBe('lokomotive');
  await member.getByRole('button', { name: 'Ed 3/3' }).click();
  await member.waitForURL(/vehicleId=/);

  await press(member, 'Überall suchen');
  await member.getByRole('dialog').getByRole('searchbox').fill('siederohre');
  await member.getByRole('dialog').getByRole('link', { name: 'Bericht' }).click();
  await sees(member, 'Version 1');
  expect(await member.getByRole('button', { name: 'Bearbeiten' }).count()).toBe(0);
  await press(member, 'Senden');
  await fillIn(member, { An: 'freund@post.example' });
  await saveDialog(member, 'Senden');
  await sees(member, 'Zum Versand übergeben');
});

test('a post is written, formatted and read in public', async () => {
  const { version } = await club.superadmin.call(clubs.get, {});
  await club.superadmin.call(clubs.update, { version, publicNews: true });
  const page = await browser.visit(await club.as(5), '/news');
  await press(page, 'Neuer Beitrag');
  await fillIn(page, { Titel: 'Saisonstart', Text: 'Es dampft ' });
  await press(page, 'Fett');
  await page.keyboard.type('wieder');
  await page.getByLabel('Öffentlich zeigen').check();
  await saveDialog(page);
  const visitor = await browser.visit(stranger(club.slug), `${ORIGIN}/public/${club.slug}/news`, {
    phone: true,
  });
  expect(await visitor.locator('.formatted strong').textContent()).toBe('wieder');
});

test('a PDF form is uploaded, mapped and printed', async () => {
  await club.superadmin.call(vehicles.create, { name: 'Ed 3/3', manufacturer: 'Musterwerk' });
  const page = await browser.visit(await club.as(4), '/print-templates');
  await page.locator('input[type=file]').setInputFiles(await pdf('Laufzettel.pdf', 'Laufzettel'));
  await choose(page, 'Gilt für', 'Fahrzeug');
  await press(page, 'Speichern');
  await sees(page, 'Wählen Sie zu jedem Feld');
  await choose(page, 'Name', 'Hersteller');
  await saveDialog(page);
  await press(page, 'Drucken');
  await choose(page, 'Fahrzeug', 'Ed 3/3');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Drucken')]);
  const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
  expect(
    (await PDFDocument.load(new Uint8Array(bytes))).getForm().getTextField('Name').getText(),
  ).toBe('Musterwerk');
});

test('files go where they were dropped, whatever is clicked while they are on their way', async () => {
  const admin = club.superadmin;
  const folder = await admin.call(folders.create, { name: 'Reglemente' });
  const page = await browser.visit(await club.as(4), `/archive/documents?folder=${folder.id}`);
  let letThrough: (value?: unknown) => void;
  const moved = new Promise((resolve) => (letThrough = resolve));
  await page.route('**/archive/uploads?*', (route) => moved.then(() => route.continue()));
  const drop = async (...texts: [name: string, text: string][]) =>
    page
      .locator('input[type=file]')
      .setInputFiles(await Promise.all(texts.map((file) => pdf(...file))));

  await drop(['A.pdf', 'eins'], ['B.pdf', 'zwei'], ['C.pdf', 'drei']);
  await press(page, /Alle Dokumente/);
  await page.locator('input[type=file]').waitFor({ state: 'detached' });
  letThrough();
  await eventually(async () =>
    expect((await admin.call(documents.list, { folderId: folder.id })).total).toBe(3),
  );

  await press(page, /Reglemente/);
  await drop(['B.pdf', 'zwei, revidiert']);
  await press(page, 'Als neue Version');
  await page.getByRole('link', { name: 'B', exact: true }).click();
  await sees(page, 'Version 2');
  await page.getByRole('link', { name: 'Zurück' }).click();
  await page.waitForURL(new RegExp(`folder=${folder.id}`));
});
