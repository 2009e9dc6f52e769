// Rules that hold for every record, tried on the places.
import { randomUUID } from 'node:crypto';
import { places } from '@remise/contracts/operations/places';
import { TestClub, queryDatabase, refusal } from '@remise/testing';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

const create = (name: string, client = club.superadmin) => client.call(places.create, { name });
const found = async (q: string) =>
  (await club.superadmin.call(places.list, { q })).items.map(({ name }) => name);

test('another club’s record is in no list, count or search, and its id is unknown', async () => {
  const { id } = await create('ZZGEHEIM', (await TestClub.create()).superadmin);
  expect(await club.superadmin.call(places.list, { q: 'ZZGEHEIM' })).toEqual({
    items: [],
    total: 0,
  });
  expect((await refusal(club.superadmin.call(places.get, { id }))).code).toBe('record.not-found');
});

test('of ten who save version 1 at once, one succeeds', async () => {
  const { id } = await create('Umkämpft');
  const saves = Array.from({ length: 10 }, (_, n) =>
    club.superadmin.send(places.update, { id, version: 1, abbreviation: `${n}` }),
  );
  expect((await Promise.all(saves)).map(({ status }) => status).sort()).toEqual([
    200,
    ...Array(9).fill(409),
  ]);
});

test('a name is free once its record is inactive, and then the restore conflicts', async () => {
  const { id } = await create('E 3/3');
  expect((await refusal(create('e 3/3'))).errors).toHaveProperty('name');
  await club.superadmin.call(places.deactivate, { id });
  await create('E 3/3');
  expect((await refusal(club.superadmin.call(places.restore, { id }))).status).toBe(409);
  expect((await create('E 3/3', (await TestClub.create()).superadmin)).active).toBe(true);
});

test('Do deactivates and restores only one’s own records, while C edits everyone’s', async () => {
  const workshop = await club.as(4);
  const [mine, theirs] = [await create('Meins', workshop), await create('Deins', await club.as(3))];
  expect(
    (await workshop.call(places.update, { id: theirs.id, version: 1, abbreviation: 'D' })).version,
  ).toBe(2);
  expect(await refusal(workshop.call(places.deactivate, { id: theirs.id }))).toMatchObject({
    status: 403,
    permission: 'places:delete',
  });
  expect((await workshop.call(places.deactivate, { id: mine.id })).active).toBe(false);
  await (await club.as(2)).call(places.deactivate, { id: theirs.id });
  expect((await refusal(workshop.call(places.restore, { id: theirs.id }))).status).toBe(403);
});

test('text is cleaned, and a search has no wildcards and ignores accents', async () => {
  expect((await create(' Null\0stelle \ud800')).name).toBe('Nullstelle');
  await Promise.all(['100% Steigung', 'Müllheim'].map((name) => create(name)));
  expect(await found('%')).toEqual(['100% Steigung']);
  for (const q of ['mullheim', 'MUELLHEIM', 'Mu\u0308ll'])
    expect(await found(q)).toEqual(['Müllheim']);
});

test('a POST that is repeated with its Idempotency-Key acts once, also at the same moment', async () => {
  const client = club.superadmin.with({ headers: { 'idempotency-key': randomUUID() } });
  const answers = await Promise.all([1, 2, 3, 4].map(() => create('Einmalig', client)));
  expect(new Set(answers.map(({ id }) => id)).size).toBe(1);
  expect((await refusal(create('Anderes', client))).code).toBe('request.key-reused');
});

test('each change leaves an audit entry with who, before and after; a refused one leaves none', async () => {
  const { client, user } = await club.holder(3);
  const { id } = await create('Vorher', client);
  await client.call(places.update, { id, version: 1, name: 'Nachher' });
  await refusal(client.call(places.update, { id, version: 1, name: 'Nie' }));
  const entries = await queryDatabase(
    'SELECT action, actor_id, before, after FROM operations.audit WHERE record_id = $1 ORDER BY id',
    [id],
  );
  expect(entries).toMatchObject([
    { action: 'create', actor_id: user.accountId, before: null, after: { name: 'Vorher' } },
    {
      action: 'update',
      actor_id: user.accountId,
      before: { name: 'Vorher' },
      after: { name: 'Nachher' },
    },
  ]);
});
