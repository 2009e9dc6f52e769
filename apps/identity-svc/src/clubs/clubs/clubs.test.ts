import { addresses, sharedAddresses } from '@remise/contracts/identity/addresses';
import { association } from '@remise/contracts/identity/association';
import { auth } from '@remise/contracts/identity/auth';
import { clubs } from '@remise/contracts/identity/clubs';
import { groups } from '@remise/contracts/identity/groups';
import { terms } from '@remise/contracts/identity/terms';
import { users } from '@remise/contracts/identity/users';
import { TestClub, demoClient, queryDatabase, refusal } from '@remise/testing';

let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

test('a club publishes nothing at first, and its settings reach every request', async () => {
  const admin = await club.as(2);
  expect(await admin.call(clubs.get, {})).toMatchObject({
    publicNews: false,
    publicArchive: false,
    publicRoster: false,
  });
  expect(
    (await refusal(admin.call(clubs.update, { version: 1, timeZone: 'Mond/Krater' }))).errors,
  ).toHaveProperty('timeZone');
  const settings = { name: 'Vapeur', timeZone: 'Europe/London', language: 'fr' } as const;
  await admin.call(clubs.update, { version: 1, ...settings });
  expect((await admin.call(auth.membership, {})).club).toMatchObject(settings);
  expect(
    (await refusal(admin.upload(clubs.setLogo, {}, new File(['<svg/>'], 'logo.png')))).code,
  ).toBe('club.bad-logo');
});

test('a SuperAdmin’s visit is logged once for a session, and suspending shuts the club', async () => {
  await Promise.all([1, 2, 3].map(() => club.superadmin.call(users.list, {})));
  const admin = await club.as(2);
  expect((await admin.call(clubs.visits, {})).items).toMatchObject([
    { name: 'Vera Verbandmuster' },
  ]);
  await club.superadmin.call(association.suspend, { id: club.id });
  expect((await refusal(admin.call(users.list, {}))).code).toBe('access.no-such-club');
  await club.superadmin.call(association.resume, { id: club.id });
  expect((await admin.call(users.list, {})).total).toBe(1);
});

test('each new version of the terms must be accepted before going on', async () => {
  const { user, client } = await club.holder(13);
  let earlier: string | undefined;
  for (const number of [1, 2]) {
    const { id } = await club.superadmin.call(terms.create, {
      title: 'Regeln',
      text: `Fassung ${number}`,
    });
    expect((await client.send(groups.list)).status).toBe(200);
    expect(await club.superadmin.call(terms.publish, { id, version: 1 })).toMatchObject({ number });
    expect((await refusal(client.call(groups.list, {}))).code).toBe('hold.terms-pending');
    if (earlier)
      expect((await refusal(client.call(terms.accept, { termsId: earlier }))).code).toBe(
        'terms.not-in-force',
      );
    await client.call(terms.accept, { termsId: id });
    expect((await client.send(groups.list)).status).toBe(200);
    expect((await club.superadmin.call(terms.acceptances, { id })).items).toMatchObject([
      { userId: user.id },
    ]);
    expect(
      (await refusal(club.superadmin.call(terms.update, { id, version: 2, text: 'Anders' }))).code,
    ).toBe('terms.published');
    earlier = id;
  }
});

test('a shared address reaches all clubs and is logged with the club that wrote it; an own one stays', async () => {
  const name = `Werk ${club.slug}`;
  await club.superadmin.call(addresses.create, { name });
  const { id } = await (await club.as(17)).call(sharedAddresses.create, { name });
  const other = await demoClient('tramclub', 13);
  const found = await Promise.all(
    [addresses, sharedAddresses].map((book) => other.call(book.list, { q: name })),
  );
  expect(found.map(({ total }) => total)).toEqual([0, 1]);
  expect(
    await queryDatabase('SELECT club_id FROM identity.audit WHERE record_id = $1', [id]),
  ).toEqual([{ club_id: club.id }]);
  await club.superadmin.call(sharedAddresses.deactivate, { id });
});

test('someone without the users page builds a group by names, which drops inactive members', async () => {
  const [{ user, client }, { user: leaver }] = [await club.holder(13), await club.enrol(13)];
  const { items } = await client.call(groups.people, {});
  expect(Object.keys(items[0])).toEqual(['id', 'name']);
  const { id } = await client.call(groups.create, {
    name: 'Buffet',
    memberIds: items.map((one) => one.id),
  });
  await club.superadmin.call(users.deactivate, { id: leaver.id });
  expect(await client.call(groups.get, { id })).toMatchObject({
    memberIds: [user.id],
    memberNames: ['Test Person 1'],
  });
});
