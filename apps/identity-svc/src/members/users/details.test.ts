import { ApiClient } from '@remise/contracts';
import { account } from '@remise/contracts/identity/account';
import { DEMO_PASSWORD, auth } from '@remise/contracts/identity/auth';
import { clubs } from '@remise/contracts/identity/clubs';
import { enrol } from '@remise/contracts/identity/enrol';
import { invitations } from '@remise/contracts/identity/invitations';
import { mails } from '@remise/contracts/identity/mail';
import { profile, users } from '@remise/contracts/identity/users';
import { TestClub, refusal, stranger } from '@remise/testing';
import { inDays } from '@remise/testing/railway';
import { targetOf } from '@remise/testing/workshop';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

const NAME = { firstName: 'Max', lastName: 'Muster' };
const at = (name: string) => `${name}@${club.slug}.example`;
const invite = async (id: string) =>
  new URL((await club.superadmin.call(invitations.create, { id })).link).hash.slice(1);
const accept = (token: string) =>
  stranger(club.slug).signIn(invitations.accept, { token, password: DEMO_PASSWORD });

test.each([
  [{ bornOn: inDays(1) }, 'bornOn'],
  [{ bornOn: '1990-01-01', joinedOn: '1989-12-31' }, 'joinedOn'],
  [{ mobile: 'abc' }, 'mobile'],
  [{ phone: '-' }, 'phone'],
])('%j is refused, in a new record and in a change', async (values, field) => {
  const api = club.superadmin;
  const user = await api.call(users.create, NAME);
  for (const call of [
    () => api.call(users.create, { ...NAME, ...values }),
    () => api.call(users.updateDetails, { ...targetOf(user), ...values }),
  ])
    expect(Object.keys((await refusal(call())).errors)).toEqual([field]);
});

test('a member number that is taken is refused with its holder’s name', async () => {
  const api = club.superadmin;
  const first = await api.call(users.create, { ...NAME, memberNumber: 'A7' });
  expect((await refusal(api.call(users.create, { ...NAME, memberNumber: 'a7' }))).detail).toContain(
    'Max Muster',
  );
  await api.call(users.updateDetails, { ...targetOf(first), memberNumber: 'A7', town: 'Au' });
});

test('a new name reaches the account, unless only one of its two clubs has given it', async () => {
  const { client, user } = await enrol(
    club.superadmin,
    { ...NAME, email: at('name') },
    DEMO_PASSWORD,
  );
  const rename = async (lastName: string) => {
    const current = await club.superadmin.call(users.get, { id: user.id });
    await club.superadmin.call(users.updateDetails, { ...targetOf(current), lastName });
    return (await client.call(auth.me, {})).name;
  };
  await client.call(profile.update, { version: user.version, lastName: 'Meier' });
  expect((await client.call(auth.me, {})).name).toBe('Max Meier');
  expect(await rename('Mayer')).toBe('Max Mayer');
  await enrol((await TestClub.create()).superadmin, { ...NAME, email: at('name') }, DEMO_PASSWORD);
  expect(await rename('Maier')).toBe('Max Mayer');
  expect((await client.call(auth.membership, {})).name).toBe('Max Maier');
  await client.call(account.rename, { name: 'M. Maier' });
  expect((await client.call(auth.me, {})).name).toBe('M. Maier');
});

test('the second of a couple is told who has their address', async () => {
  const email = at('paar');
  const [first, second] = [
    await invite((await club.superadmin.call(users.create, { ...NAME, email })).id),
    await invite(
      (await club.superadmin.call(users.create, { ...NAME, firstName: 'Mia', email })).id,
    ),
  ];
  await accept(first);
  expect(await refusal(accept(second))).toMatchObject({
    code: 'invitation.taken-meanwhile',
    detail: expect.stringContaining('Max Muster'),
  });
});

test('a user whose account another has now returns once it is unlinked', async () => {
  const api = club.superadmin;
  const { user } = await enrol(api, { ...NAME, email: at('wieder') }, DEMO_PASSWORD);
  const inactive = await api.call(users.deactivate, { id: user.id });
  await enrol(api, { ...NAME, firstName: 'Moritz', email: at('wieder') }, DEMO_PASSWORD);
  expect((await refusal(api.call(users.restore, { id: user.id }))).detail).toContain(
    'Moritz Muster',
  );
  await api.call(users.unlink, targetOf(inactive));
  expect(await api.call(users.restore, { id: user.id })).toMatchObject({
    active: true,
    accountId: null,
  });
});

test('an invitation to a corrected address moves the sign-in there', async () => {
  const api = club.superadmin;
  const { user, client } = await enrol(api, { ...NAME, email: at('falsch') }, DEMO_PASSWORD);
  await api.call(users.updateDetails, { ...targetOf(user), email: at('richtig') });
  expect((await api.call(users.get, { id: user.id })).signInEmail).toBe(at('falsch'));
  const moved = await accept(await invite(user.id));
  expect(await moved.call(profile.get, {})).toMatchObject({ id: user.id });
  expect((await api.call(users.get, { id: user.id })).signInEmail).toBe(at('richtig'));
  expect((await refusal(client.call(profile.get, {}))).status).toBe(404);
});

test('a club that is founded in French invites in French', async () => {
  const slug = `${club.slug}-fr`;
  const { superadmin } = club;
  await superadmin.call(clubs.create, { slug, name: 'Train', language: 'fr' });
  const api = new ApiClient({ ...superadmin.options, club: slug });
  await api.call(invitations.create, {
    id: (await api.call(users.create, { ...NAME, email: at('fr') })).id,
  });
  expect((await api.call(mails.list, {})).items).toMatchObject([{ subject: 'Invitation : Train' }]);
});
