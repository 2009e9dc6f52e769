// What becomes of the files that people bring, and who gets to read them.
import { documents, folders } from '@remise/contracts/archive/documents';
import { archiveItems } from '@remise/contracts/archive/items';
import { news } from '@remise/contracts/archive/news';
import { published } from '@remise/contracts/archive/published';
import { archiveSearch } from '@remise/contracts/archive/search';
import { clubs } from '@remise/contracts/identity/clubs';
import { changes, history } from '@remise/contracts/identity/logs';
import { TestClub, refusal, stranger } from '@remise/testing';
import { heicPhoto } from '@remise/testing/pictures';
import sharp from 'sharp';

let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

const upload = (file: File, input = {}) => club.superadmin.upload(archiveItems.upload, input, file);
const metadataOf = async (response: Promise<Response>) =>
  sharp(await (await response).arrayBuffer()).metadata();

const photoWithPosition = async () =>
  new File(
    [
      await sharp({ create: { width: 2000, height: 20, channels: 3, background: '#254' } })
        .withExif({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '47/1 22/1 0/1' } })
        .jpeg()
        .toBuffer(),
    ],
    'Depot.jpg',
  );

test('a published picture and the logo carry no position, and the archive keeps the original', async () => {
  const { id, version } = await upload(await photoWithPosition());
  await club.superadmin.call(archiveItems.update, { id, version, published: true });
  const settings = await club.superadmin.upload(clubs.setLogo, {}, await photoWithPosition());
  expect(await club.superadmin.call(published.pages, {})).toEqual({ news: false, archive: false });
  await club.superadmin.call(clubs.update, { version: settings.version, publicArchive: true });
  const visitor = stranger(club.slug);
  for (const answer of [
    () => visitor.send(published.content, { id }),
    () => visitor.send(published.content, { id }),
    () => visitor.send(clubs.logo),
  ]) {
    const { width, exif } = await metadataOf(answer());
    expect([width, exif]).toEqual([2000, undefined]);
  }
  expect((await metadataOf(club.superadmin.send(archiveItems.content, { id }))).exif).toBeDefined();
});

test('a HEIC is a photo with a preview, and an empty file is refused', async () => {
  const { id, kind } = await upload(heicPhoto());
  const preview = await metadataOf(
    club.superadmin.send(archiveItems.content, { id, size: 'preview' }),
  );
  expect([kind, preview.width, preview.height]).toEqual(['photo', 64, 48]);
  expect((await refusal(upload(new File([], 'leer.pdf')))).code).toBe('request.empty-file');
});

test('a revised document can become a version of the one with its name', async () => {
  const { id: folderId } = await club.superadmin.call(folders.create, { name: 'Reglemente' });
  const edition = (text: string, ifNameExists: string) =>
    upload(new File([text], 'Betriebsreglement.txt'), { folderId, ifNameExists });
  const { id } = await edition('eins', 'refuse');
  expect((await refusal(edition('zwei', 'refuse'))).code).toBe('archive.name-exists');
  expect(await edition('zwei', 'version')).toMatchObject({ id, file: { number: 2 } });
});

test('only those who may restore an inactive item or post can read it', async () => {
  const admin = club.superadmin;
  const { id: folderId } = await admin.call(folders.create, { name: 'Reglemente' });
  const { id } = await upload(new File(['Geheim'], 'Alt.txt'), { folderId });
  const post = await admin.call(news.create, { title: 'Zurückgezogen' });
  await admin.upload(news.addPicture, { id: post.id }, await photoWithPosition());
  await admin.call(archiveItems.deactivate, { id });
  await admin.call(news.deactivate, { id: post.id });

  const seenBy = async (role: number) => {
    const reader = await club.as(role);
    const lists = [archiveSearch.list, documents.list, news.list].map(async (list) =>
      (await (await reader.send(list, { inactive: true })).text()).includes(
        list === news.list ? post.id : id,
      ),
    );
    const reads = [archiveSearch.get, archiveSearch.content, documents.get, documents.content]
      .map((read) => reader.send(read, { id }))
      .concat(reader.send(news.picture, { id: post.id, number: 1 }))
      .map(async (response) => (await response).ok);
    return [...new Set(await Promise.all([...lists, ...reads]))];
  };
  // Role 4 may restore only what it made itself.
  expect([await seenBy(13), await seenBy(4), await seenBy(2)]).toEqual([[false], [false], [true]]);
});

test('neither history, log nor picker shows an inactive item or post to anyone else', async () => {
  const admin = club.superadmin;
  const fonds = await admin.call(archiveItems.create, { title: 'Geheimfonds', level: 'fonds' });
  const item = await upload(new File(['Text'], 'Geheimakte.txt'));
  const post = await admin.call(news.create, { title: 'Geheimpost' });
  const logged = (await admin.call(changes.list, { entity: 'item_version' })).items;
  const ids = [item.id, post.id, ...logged.map(({ recordId }) => recordId)];
  const seenBy = async (role: number, inactive: boolean) => {
    const reader = await club.as(role);
    const answers = [
      ...ids.map((id) => reader.send(history.record, { id })),
      reader.send(history.item, { id: item.id }),
      reader.send(changes.list, {}),
      reader.send(archiveItems.parentOptions, { inactive }),
    ];
    return Promise.all(answers.map(async (answer) => /Geheim/.test(await (await answer).text())));
  };
  expect(await seenBy(3, false)).toEqual(Array(6).fill(true));

  for (const { id } of [fonds, item]) await admin.call(archiveItems.deactivate, { id });
  await admin.call(news.deactivate, { id: post.id });
  expect(await seenBy(3, true)).toEqual(Array(6).fill(false));
  expect(await seenBy(2, true)).toEqual(Array(6).fill(true));
});
