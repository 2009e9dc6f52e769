import { spawnSync } from 'node:child_process';
import { PDFDocument } from '@cantoo/pdf-lib';
import { archiveItems } from '@remise/contracts/archive/items';
import { archiveSearch } from '@remise/contracts/archive/search';
import { TestClub, eventually, queryDatabase } from '@remise/testing';
import { strToU8, zipSync } from 'fflate';
import sharp from 'sharp';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

const hits = async (q: string) => (await club.superadmin.call(archiveSearch.list, { q })).total;

function settled(id: string) {
  return eventually(async () => {
    const item = await club.superadmin.call(archiveItems.get, { id });
    expect(item.textState).not.toBe('pending');
    return item;
  }, 100);
}

async function added(name: string, bytes: Uint8Array) {
  return settled(
    (
      await club.superadmin.upload(
        archiveItems.upload,
        { kind: 'document' },
        new File([bytes], name),
      )
    ).id,
  );
}

async function pdfWith(text: string, password?: string) {
  const pdf = await PDFDocument.create();
  pdf.addPage().drawText(text);
  if (password) pdf.encrypt({ userPassword: password, ownerPassword: password });
  return pdf.save();
}

const docx = (xml: string) =>
  zipSync({ 'word/document.xml': strToU8(`<w:document>${xml}</w:document>`) });

test.each([
  ['a.pdf', () => pdfWith('Die Feuerbüchse ist dicht.'), 'feuerbuchse'],
  [
    'b.docx',
    () => docx('<w:p><w:t>Kurbel</w:t><w:t xml:space="preserve">zapfen &amp; &#214;l</w:t></w:p>'),
    'kurbelzapfen öl',
  ],
  ['c.txt', () => Buffer.from('Überhitzer\0', 'latin1'), 'uberhitzer'],
  ['windows.txt', () => Buffer.from('Man\x9cuvre', 'latin1'), 'manœuvre'],
  ['d.txt', () => Buffer.from('\uFEFFSchieberstange', 'utf16le'), 'schieberstange'],
])('the text of %s is found', async (name, make, q) => {
  expect((await added(name, await make())).textState).toBe('read');
  expect(await hits(q)).toBe(1);
});

test.each([
  ['damaged', 'e.pdf', async () => Buffer.from('%PDF-1.7 und dann nichts mehr')],
  ['damaged', 'f.docx', async () => Buffer.from('kein Zip')],
  ['encrypted', 'g.pdf', () => pdfWith('Streng vertraulich, wirklich.', 'geheim')],
])('a file that is %s (%s) says so, and stays downloadable', async (state, name, make) => {
  const bytes = Buffer.from(await make());
  const { id, textState } = await added(name, bytes);
  expect(textState).toBe(state);
  expect(
    bytes.equals(
      Buffer.from(await (await club.superadmin.send(archiveItems.content, { id })).arrayBuffer()),
    ),
  ).toBe(true);
});

const has = (program: string) => spawnSync(program, ['-v']).error === undefined;
const fontfile = 'node_modules/pdfmake/fonts/Roboto/Roboto-Regular.ttf';
const written = (text: string) =>
  sharp({ text: { text, font: 'Roboto', fontfile, dpi: 400 } })
    .negate()
    .extend({ top: 80, left: 80, right: 80, bottom: 80, background: '#000' })
    .png()
    .toBuffer();

test('a scan is read where Tesseract is installed, and marked where it is not', async () => {
  const picture = await added('brief.png', await written('Wasserkran am Bahnhof'));
  expect([picture.textState, await hits('wasserkran')]).toEqual(
    has('tesseract') ? ['read', 1] : ['scan', 0],
  );

  const pdf = await PDFDocument.create();
  pdf
    .addPage()
    .drawText('Ein getipptes Deckblatt, lang genug für alle Seiten zusammen', { size: 12 });
  const image = await pdf.embedPng(new Uint8Array(await written('Drehscheibe im Depot')));
  pdf.addPage().drawImage(image, { x: 50, y: 600, ...image.scale(0.3) });
  const scan = await added('scan.pdf', await pdf.save());
  expect([scan.textState, await hits('drehscheibe')]).toEqual(
    has('tesseract') && has('pdftoppm') ? ['read', 1] : ['scan', 0],
  );
  expect(await hits('deckblatt')).toBe(1);
});

test('each page of a TIFF is read', async () => {
  const page = async (text: string) =>
    sharp(await written(text))
      .resize(500, 200, { fit: 'contain', background: '#fff' })
      .png()
      .toBuffer();
  const pages = [await page('Kohlenbunker'), await page('Sandkasten')];
  const tiff = await sharp(pages, { join: { animated: true } })
    .tiff()
    .toBuffer();
  const { textState } = await added('akte.tif', tiff);
  expect([textState, await hits('kohlenbunker'), await hits('sandkasten')]).toEqual(
    has('tesseract') ? ['read', 1, 1] : ['scan', 0, 0],
  );
});

test('a blank page does not make a typed document a scan', async () => {
  const pdf = await PDFDocument.load(await pdfWith('Die Rückseite bleibt leer.'));
  pdf.addPage();
  expect((await added('leer.pdf', await pdf.save())).textState).toBe('read');
});

test('only the current version is searched, and a job whose worker died is taken up again', async () => {
  const { id } = await added('h.txt', Buffer.from('Altfassung'));
  await club.superadmin.upload(archiveItems.addVersion, { id }, new File(['Neufassung'], 'h.txt'));
  await settled(id);
  expect([await hits('altfassung'), await hits('neufassung')]).toEqual([0, 1]);

  const clubInfo = {
    id: club.id,
    slug: club.slug,
    name: '',
    timeZone: 'Europe/Zurich',
    language: 'de',
  };
  await queryDatabase(
    `UPDATE archive.item SET text_state = 'pending', content = '' WHERE id = $1`,
    [id],
  );
  await queryDatabase(
    `INSERT INTO archive.extraction_job (item_id, club, attempts) VALUES ($1, $2, 1)`,
    [id, clubInfo],
  );
  await settled(id);
  expect(await hits('neufassung')).toBe(1);
});
