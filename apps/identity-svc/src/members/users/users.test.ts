import { auth, DEMO_PASSWORD, DEMO_SUPERADMIN } from '@remise/contracts/identity/auth';
import { enrol } from '@remise/contracts/identity/enrol';
import { idDocuments, myIdDocuments } from '@remise/contracts/identity/id-documents';
import { invitations } from '@remise/contracts/identity/invitations';
import { profile, users } from '@remise/contracts/identity/users';
import { effort } from '@remise/contracts/maintenance/work-records';
import { works } from '@remise/contracts/maintenance/works';
import { TestClub, eventually, queryDatabase, refusal } from '@remise/testing';

const NAME = { firstName: 'Rosa', lastName: 'Laternli' };
const codeOf = async (call: Promise<unknown>) => {
  const { status, code } = await refusal(call);
  return `${status} ${code}`;
};
let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

test('role 7 can neither give itself role 2 nor touch an admin', async () => {
  const { user: self, client } = await club.holder(7);
  const { id, version } = (await club.holder(2)).user;
  const attempts = [
    client.call(users.setRoles, { id: self.id, version: self.version, roles: [2, 7] }),
    client.call(users.create, { ...NAME, roles: [2] }),
    client.call(users.updateDetails, { id, version, email: 'meins@angriff.example' }),
    client.call(users.setRoles, { id, version, roles: [13] }),
    client.call(users.deactivate, { id }),
    client.call(invitations.create, { id }),
  ];
  expect(new Set(await Promise.all(attempts.map(codeOf)))).toEqual(
    new Set(['403 user.ungrantable']),
  );
});

test('an admin can edit neither a SuperAdmin nor make one', async () => {
  const admin = await club.as(2);
  const { user } = await enrol(club.superadmin, { ...NAME, email: DEMO_SUPERADMIN }, DEMO_PASSWORD);
  const target = { id: user.id, version: user.version };
  expect(await codeOf(admin.call(users.updateDetails, { ...target, town: 'X' }))).toBe(
    '403 user.ungrantable',
  );
  expect(await codeOf(admin.call(users.setFunctions, { ...target, functionIds: [] }))).toBe(
    '403 user.out-of-reach',
  );
  expect(await codeOf(admin.call(users.create, { ...NAME, roles: [1] }))).toBe(
    '403 user.ungrantable',
  );
});

test('role 17 creates only users of role 17, and role 16 keeps only its own people’s records', async () => {
  const web = await club.as(17);
  expect(await codeOf(web.call(users.create, { ...NAME, roles: [13] }))).toBe(
    '403 user.ungrantable',
  );
  expect(await web.call(users.create, NAME)).toMatchObject({ roles: [17] });
  const member = await (await club.as(5)).call(users.create, NAME);
  expect(member).toMatchObject({ roles: [13], email: '', accountId: null });
  const document = { userId: member.id, kind: 'passport' } as const;
  expect(await codeOf((await club.as(16)).call(idDocuments.create, document))).toBe(
    '403 user.out-of-reach',
  );
});

test('two admins who demote each other at once leave one', async () => {
  const own = await TestClub.create();
  const both = await Promise.all([own.enrol(2), own.enrol(2)]);
  const results = await Promise.allSettled(
    both.map(({ user: { id, version } }) =>
      own.superadmin.call(users.setRoles, { id, version, roles: [13] }),
    ),
  );
  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  const [last] = (await own.superadmin.call(users.list, { role: 2 })).items;
  expect(await codeOf(own.superadmin.call(users.deactivate, { id: last.id }))).toBe(
    '409 user.last-admin',
  );
});

test('a deactivated user loses this club and keeps their others', async () => {
  const other = await TestClub.create();
  const { user, client } = await club.enrol(13);
  await enrol(other.superadmin, { ...NAME, email: user.email }, DEMO_PASSWORD);
  expect((await client.call(auth.me, {})).clubs).toHaveLength(2);
  await club.superadmin.call(users.deactivate, { id: user.id });
  expect(await codeOf(client.call(auth.membership, {}))).toBe('404 access.no-such-club');
  expect(await client.with({ club: other.slug }).call(profile.get, {})).toMatchObject(NAME);
});

test('a person keeps their own data and ID documents, and reaches nobody else’s', async () => {
  const [mine, theirs] = await Promise.all([club.enrol(13), club.enrol(13)]);
  await mine.client.call(profile.update, {
    version: mine.user.version,
    town: 'Bauma',
    namedInPublic: true,
  });
  expect(await club.superadmin.call(users.get, { id: mine.user.id })).toMatchObject({
    town: 'Bauma',
  });

  const { id } = await mine.client.call(myIdDocuments.create, {
    kind: 'passport',
    expiresOn: '2031-05-01',
  });
  const upload = (text: string) =>
    mine.client.upload(myIdDocuments.setScan, { id }, new File([text], 'Pass.pdf'));
  expect(await codeOf(upload('<script>'))).toBe('422 id-document.not-a-scan');
  await upload('%PDF-1.4 Pass');
  expect(await (await club.superadmin.send(idDocuments.scan, { id })).text()).toBe('%PDF-1.4 Pass');
  expect((await theirs.client.send(myIdDocuments.scan, { id })).status).toBe(404);
  expect(
    (await refusal(theirs.client.call(myIdDocuments.update, { id, version: 2, number: '1' })))
      .status,
  ).toBe(404);
  expect((await theirs.client.call(myIdDocuments.list, {})).total).toBe(0);
});

test('a former member is exported, then erased from every table of the service', async () => {
  const admin = await club.as(2);
  const email = `zzweg@${club.slug}.example`;
  const { user, client } = await enrol(
    admin,
    { firstName: 'Zzweg', lastName: 'Zzweg', email, town: 'Zzweg' },
    DEMO_PASSWORD,
  );
  await client.call(myIdDocuments.create, { kind: 'passport', number: 'ZZWEG-1' });
  const exported = await (await client.send(profile.export)).json();
  expect(exported).toMatchObject({
    person: { email, town: 'Zzweg' },
    idDocuments: [{ number: 'ZZWEG-1' }],
  });
  expect(await (await admin.send(users.export, { id: user.id })).json()).toMatchObject({
    person: exported.person,
  });

  const { id } = user;
  expect(await codeOf(admin.call(users.anonymise, { id, version: user.version }))).toBe(
    '409 user.still-active',
  );
  const { version } = await admin.call(users.deactivate, { id });
  expect(await admin.call(users.anonymise, { id, version })).toMatchObject({
    id,
    firstName: 'Ehemaliges',
    accountId: null,
  });
  expect(await codeOf(admin.call(users.restore, { id }))).toBe('409 user.anonymised');
  expect((await refusal(client.call(auth.me, {}))).status).toBe(401);

  const tables = await queryDatabase<{ name: string }>(
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'identity'`,
  );
  const search = tables.map(
    ({ name }) =>
      `SELECT '${name}' AS name FROM identity."${name}" t WHERE t::text ILIKE '%zzweg%'`,
  );
  expect(await queryDatabase(search.join(' UNION '))).toEqual([]);
});

test('workshop hours are exported, and stay under the stand-in’s name after anonymising', async () => {
  const admin = await club.as(2);
  const { id } = await admin.call(users.create, { firstName: 'Karl', lastName: 'Fortgezogen' });
  const work = await admin.call(works.createPlanned, { title: 'Dach streichen' });
  await admin.call(effort.book, { workId: work.id, userId: id, minutes: 90 });
  expect(await (await admin.send(users.export, { id })).json()).toMatchObject({
    workshopHours: [{ minutes: 90, workTitle: 'Dach streichen' }],
  });

  const { version } = await admin.call(users.deactivate, { id });
  const { firstName, lastName } = await admin.call(users.anonymise, { id, version });
  await eventually(
    async () =>
      expect((await admin.call(effort.list, { userId: id })).items).toMatchObject([
        { minutes: 90, personName: `${firstName} ${lastName}` },
      ]),
    10,
  );
});
