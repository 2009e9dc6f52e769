import { archiveItems } from '@remise/contracts/archive/items';
import { news } from '@remise/contracts/archive/news';
import { published } from '@remise/contracts/archive/published';
import { clubs } from '@remise/contracts/identity/clubs';
import { users } from '@remise/contracts/identity/users';
import { TestClub, eventually, queryDatabase, refusal, stranger } from '@remise/testing';
import sharp from 'sharp';

let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

const post = (input) => club.superadmin.call(news.create, input);
const photo = async () =>
  new File(
    [
      await sharp({ create: { width: 9, height: 9, channels: 3, background: '#254' } })
        .png()
        .toBuffer(),
    ],
    'a.png',
  );

async function ownTitles(role: number, period?: 'past' | 'future') {
  const { items } = await (await club.as(role)).call(news.list, { period });
  return items.filter(({ forAllClubs }) => !forAllClubs).map(({ title }) => title);
}

test('news show in their period, pinned ones first, and scheduled ones only to editors', async () => {
  await post({ title: 'Angeheftet', pinned: true, showFrom: '2001-01-01' });
  await post({ title: 'Heute' });
  await post({ title: 'Vorbei', showFrom: '2001-01-01', showUntil: '2001-02-01' });
  await post({ title: 'Bald', showFrom: '2901-01-01' });
  expect([await ownTitles(13), await ownTitles(13, 'past'), await ownTitles(3, 'future')]).toEqual([
    ['Angeheftet', 'Heute'],
    ['Vorbei'],
    ['Bald'],
  ]);
  expect((await refusal(ownTitles(13, 'future'))).permission).toBe('news:edit');
  expect((await refusal(post({ title: 'x', showUntil: '2001-01-01' }))).errors).toHaveProperty(
    'showUntil',
  );
});

test('text is formatted, but carries no HTML, script or outside picture', async () => {
  const { html } = await post({
    title: 'x',
    body: '**fett** <script>x</script> [a](javascript:x) ![b](https://elsewhere.example/b.png)',
  });
  expect(html).toContain('<strong>fett</strong> &lt;script&gt;');
  expect(html).not.toMatch(/<script|href="javascript|<img/);
});

test('a text that would swell is refused unsaved, and a stored one is shown as typed', async () => {
  const body = `${'[a] '.repeat(1100)}\n\n[a]: https://example.org/${'x'.repeat(1000)}`;
  const { id } = await post({ title: 'Kurz' });
  expect((await refusal(post({ title: 'Lang', body }))).errors.body).toContain('100');
  expect((await refusal(club.superadmin.call(news.update, { id, version: 1, body }))).status).toBe(
    422,
  );
  await queryDatabase('UPDATE archive.post SET body = $1 WHERE id = $2', [body, id]);
  const { items } = await club.superadmin.call(news.list, { q: 'example.org/xxx' });
  expect(items).toMatchObject([{ id, html: `<p>${body.replaceAll('\n', '<br>')}</p>` }]);
});

test('the association posts to all clubs, and no club can change that', async () => {
  const admin = await (await TestClub.create()).as(2);
  expect((await refusal(admin.call(news.create, { title: 'x', forAllClubs: true }))).status).toBe(
    403,
  );
  const { id } = await post({ title: club.slug, forAllClubs: true, showFrom: '2001-01-01' });
  await club.superadmin.upload(news.addPicture, { id }, await photo());
  expect((await admin.call(news.list, { q: club.slug })).items).toMatchObject([
    { id, forAllClubs: true },
  ]);
  expect((await admin.send(news.picture, { id, number: 1 })).status).toBe(200);
  expect((await refusal(admin.call(news.update, { id, version: 2, title: 'Meins' }))).status).toBe(
    403,
  );
  expect((await refusal(admin.call(news.deactivate, { id }))).status).toBe(403);
  await club.superadmin.call(news.deactivate, { id });
});

test('only what is marked is public, and only while the club has switched it on', async () => {
  const visitor = stranger(club.slug);
  const [open, closed] = [
    await post({ title: 'Fest & <Feier>', published: true }),
    await post({ title: 'ZZGEHEIM' }),
  ];
  await post({ title: 'ZZGEHEIM', published: true, showFrom: '2901-01-01' });
  for (const { id } of [open, closed])
    await club.superadmin.upload(news.addPicture, { id }, await photo());
  const shown = await club.superadmin.upload(archiveItems.upload, {}, await photo());
  await club.superadmin.call(archiveItems.update, {
    id: shown.id,
    version: shown.version,
    published: true,
    location: 'ZZGEHEIM',
  });
  const hidden = await club.superadmin.upload(
    archiveItems.upload,
    { title: 'ZZGEHEIM' },
    new File(['x'], 'x.txt'),
  );
  const statuses = async () => {
    const pictures = [open, closed].map(({ id }) =>
      visitor.send(published.picture, { id, number: 1 }),
    );
    const files = [shown, hidden].map(({ id }) => visitor.send(published.content, { id }));
    return (await Promise.all([...pictures, ...files])).map(({ status }) => status);
  };
  const lists = [published.news, published.newsFeed, published.archive, published.archiveFeed];
  expect(await statuses()).toEqual([404, 404, 404, 404]);
  for (const list of lists) expect((await visitor.send(list)).status).toBe(404);

  const { version } = await club.superadmin.call(clubs.get, {});
  await club.superadmin.call(clubs.update, { version, publicNews: true, publicArchive: true });
  expect(await statuses()).toEqual([200, 404, 200, 404]);
  const cachingOf = async ({ id }: { id: string }) =>
    (await visitor.send(published.picture, { id, number: 1 })).headers.get('cache-control');
  expect([await cachingOf(open), await cachingOf(closed)]).toEqual([
    'public, max-age=300',
    'no-store',
  ]);
  for (const list of lists) {
    const response = await visitor.send(list);
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([
      200,
      '*',
    ]);
    expect(await response.text()).not.toContain('ZZGEHEIM');
  }
  expect((await visitor.call(published.archive, { q: 'ZZGEHEIM' })).total).toBe(0);
  expect(await (await visitor.send(published.newsFeed)).text()).toContain(
    '<title>Fest &#38; &#60;Feier&#62;</title>',
  );
});

test('a former member who is anonymised is no longer named as an author', async () => {
  const { client, user } = await club.holder(5);
  await client.call(news.create, { title: club.slug });
  const { id, version } = await club.superadmin.call(users.deactivate, { id: user.id });
  await club.superadmin.call(users.anonymise, { id, version });
  await eventually(async () => {
    const { items } = await club.superadmin.call(news.list, { q: club.slug });
    expect(items).toMatchObject([{ authorName: expect.not.stringContaining(user.lastName) }]);
  });
});
