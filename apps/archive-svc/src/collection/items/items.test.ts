import { documents, folders } from '@remise/contracts/archive/documents';
import { archiveItems } from '@remise/contracts/archive/items';
import { archiveSearch } from '@remise/contracts/archive/search';
import { sending } from '@remise/contracts/archive/sending';
import { mails } from '@remise/contracts/identity/mail';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { places } from '@remise/contracts/operations/places';
import { TestClub, eventually, refusal } from '@remise/testing';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

const create = (input) => club.superadmin.call(archiveItems.create, input);
const upload = (text: string, input = {}) =>
  club.superadmin.upload(archiveItems.upload, input, new File([text], 'Mein_Text.txt'));

test('an item keeps its dating as written, sorts by it, and names what it is linked to', async () => {
  const vehicle = await club.superadmin.call(vehicles.create, { name: 'Ed 3/3' });
  const place = await club.superadmin.call(places.create, { name: 'Bauma' });
  const { id: parentId } = await create({ title: 'Fotos', level: 'series' });
  const first = await create({
    title: 'Eröffnung',
    dating: '01.05.1891',
    parentId,
    vehicleIds: [vehicle.id],
    placeIds: [place.id],
  });
  expect(first).toMatchObject({
    firstDay: '1891-05-01',
    vehicles: [{ name: 'Ed 3/3' }],
    places: [{ name: 'Bauma' }],
    ancestors: [{ name: 'Fotos' }],
  });
  for (const dating of ['1930–1935', '', 'um 1920'])
    await create({ title: 'Bild', dating, parentId });
  const { items } = await club.superadmin.call(archiveItems.list, { parentId, sort: 'firstDay' });
  expect(items.map(({ dating }) => dating)).toEqual(['01.05.1891', 'um 1920', '1930–1935', '']);
  expect((await refusal(create({ title: 'x', dating: 'damals' }))).errors.dating).toContain(
    '1930–1935',
  );
});

test('the hierarchy keeps its order of levels, has no circles, and leaves no orphans', async () => {
  const outer = await create({ title: 'Aussen', level: 'series' });
  const inner = await create({ title: 'Innen', level: 'series', parentId: outer.id });
  const codeOf = async (call) => (await refusal(call)).code;
  expect(await codeOf(create({ title: 'Zu gross', level: 'fonds', parentId: inner.id }))).toBe(
    'archive.level',
  );
  expect(
    await codeOf(
      club.superadmin.call(archiveItems.update, { id: outer.id, version: 1, parentId: inner.id }),
    ),
  ).toBe('archive.cycle');
  expect(
    await codeOf(
      club.superadmin.call(archiveItems.update, { id: outer.id, version: 1, level: 'item' }),
    ),
  ).toBe('archive.level');
  expect(await codeOf(club.superadmin.call(archiveItems.deactivate, { id: outer.id }))).toBe(
    'archive.not-empty',
  );
  for (const { id } of [inner, outer]) await club.superadmin.call(archiveItems.deactivate, { id });
  expect(await codeOf(club.superadmin.call(archiveItems.restore, { id: inner.id }))).toBe(
    'archive.holder-inactive',
  );
});

test('a duplicate is noticed by its bytes, within the club only, and taken on request', async () => {
  expect((await upload('gleich')).title).toBe('Mein Text');
  expect(await refusal(upload('gleich'))).toMatchObject({
    status: 409,
    detail: expect.stringContaining('Mein Text'),
  });
  expect((await upload('gleich', { allowDuplicate: true })).file.number).toBe(1);
  const { superadmin } = await TestClub.create();
  expect(
    (await superadmin.upload(archiveItems.upload, {}, new File(['gleich'], 'a.txt'))).title,
  ).toBe('a');
});

test('a document shows its current version first, and keeps the older ones unaltered', async () => {
  const folder = await club.superadmin.call(folders.create, { name: 'Vorschriften' });
  const { id } = await upload('erste Fassung', { folderId: folder.id });
  await club.superadmin.upload(
    archiveItems.addVersion,
    { id, comment: 'Neu' },
    new File(['zweite Fassung'], 'b.txt'),
  );
  const member = await club.as(13);
  expect((await member.call(documents.get, { id })).versions).toMatchObject([
    { number: 2, comment: 'Neu' },
    { number: 1 },
  ]);
  const texts = [undefined, 1].map(async (number) =>
    (await member.send(documents.content, { id, number })).text(),
  );
  expect(await Promise.all(texts)).toEqual(['zweite Fassung', 'erste Fassung']);
  expect((await refusal(club.superadmin.call(folders.deactivate, { id: folder.id }))).code).toBe(
    'archive.not-empty',
  );
});

test('the DMS filters by validity, and shows nothing that lies in no folder', async () => {
  const { id: folderId } = await club.superadmin.call(folders.create, { name: 'Fristen' });
  await create({ title: 'expired', folderId, validUntil: '2001-01-01' });
  await create({ title: 'future', folderId, validFrom: '2901-01-01' });
  await create({ title: 'valid', folderId });
  for (const validity of ['expired', 'future', 'valid'] as const) {
    expect(
      (await club.superadmin.call(documents.list, { folderId, validity })).items,
    ).toMatchObject([{ title: validity }]);
  }
  expect(
    (await refusal(create({ title: 'x', validFrom: '2027-01-02', validUntil: '2027-01-01' })))
      .errors,
  ).toHaveProperty('validUntil');
  const { id } = await create({ title: 'Lose' });
  expect((await refusal(club.superadmin.call(documents.get, { id }))).status).toBe(404);
});

test('whoever may view a file can mail it, and nobody else', async () => {
  const { id } = await upload('zum Versand');
  const mail = {
    operationId: archiveSearch.content.id,
    input: { id },
    addresses: ['freund@post.example'],
  };
  expect((await refusal((await club.as(14)).call(sending.mail, mail))).permission).toBe(
    'archive.search:view',
  );
  expect(
    (await refusal(club.superadmin.call(sending.mail, { ...mail, operationId: 'users.list' })))
      .code,
  ).toBe('sending.no-download');
  await (await club.as(13)).call(sending.mail, mail);
  await eventually(async () => {
    const { items } = await club.superadmin.call(mails.list, { q: 'Mein_Text' });
    expect(items).toMatchObject([{ address: 'freund@post.example', status: 'held' }]);
  });
});
