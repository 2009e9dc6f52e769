import type { ApiClient } from '@remise/contracts';
import { account } from '@remise/contracts/identity/account';
import { DEMO_PASSWORD, auth } from '@remise/contracts/identity/auth';
import { clubs } from '@remise/contracts/identity/clubs';
import { invitations } from '@remise/contracts/identity/invitations';
import { users } from '@remise/contracts/identity/users';
import { TestClub, queryDatabase, refusal, stranger } from '@remise/testing';
import { TOTP } from 'otpauth';

const proof = { currentPassword: DEMO_PASSWORD };
const signIn = (email: string, password = DEMO_PASSWORD) =>
  stranger().signIn(auth.login, { email, password });
const statusOf = async (client: ApiClient) => (await client.send(auth.me)).status;
let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

test('the session travels only in a cookie that scripts cannot read, and ends at sign-out', async () => {
  const { email } = (await club.enrol(13)).user;
  const response = await stranger().send(auth.login, {
    email: email.toUpperCase(),
    password: DEMO_PASSWORD,
  });
  expect(response.headers.get('set-cookie')).toMatch(
    /^remise_session=[\w-]{43};.*HttpOnly; SameSite=Lax/,
  );
  expect(await response.json()).not.toHaveProperty('token');

  const client = await signIn(email);
  const foreign = client.with({ headers: { origin: 'https://fremd.example' } });
  expect((await refusal(foreign.call(auth.logout, {}))).code).toBe('access.cross-site');
  await client.call(auth.logout, {});
  expect(await statusOf(client)).toBe(401);
});

test('a session ends after 14 days without use', async () => {
  const { user, client } = await club.enrol(13);
  await queryDatabase(
    `UPDATE identity.session SET seen_at = now() - interval '15 days' WHERE account_id = $1`,
    [user.accountId],
  );
  expect(await statusOf(client)).toBe(401);
});

test('guessing is answered and throttled alike, whether or not the address has an account', async () => {
  const { email } = (await club.enrol(13)).user;
  const guess = async (address: string) => {
    const answers = await Promise.all(
      Array.from({ length: 12 }, () => refusal(signIn(address, 'wrong'))),
    );
    return answers.map(({ status, code }) => `${status} ${code}`).sort();
  };
  const known = await guess(email);
  expect(known).toEqual([
    ...Array(10).fill('401 auth.wrong-credentials'),
    ...Array(2).fill('429 auth.throttled'),
  ]);
  expect(await guess(`niemand@${club.slug}.example`)).toEqual(known);
  const blocked = await stranger().send(auth.login, { email, password: DEMO_PASSWORD });
  expect([blocked.status, blocked.headers.has('retry-after')]).toEqual([429, true]);
});

test('one sees and ends one’s own sessions only, and a new password ends the others', async () => {
  const { user, client } = await club.enrol(13);
  const second = await signIn(user.email);
  const [current, other] = await client.call(account.sessions, {});
  expect([current.isCurrent, other.isCurrent]).toEqual([true, false]);
  expect(
    (await refusal((await club.as(2)).call(account.endSession, { id: other.id }))).status,
  ).toBe(404);
  await client.call(account.endSession, { id: other.id });
  expect(await statusOf(second)).toBe(401);

  const third = await signIn(user.email);
  const password = 'ein neues Passwort';
  expect(
    (await refusal(client.call(account.changePassword, { currentPassword: 'x', password }))).code,
  ).toBe('account.wrong-password');
  await client.call(account.changePassword, { ...proof, password });
  expect([
    await statusOf(client),
    await statusOf(third),
    await statusOf(await signIn(user.email, password)),
  ]).toEqual([200, 401, 200]);
});

async function enableTotp(client: ApiClient) {
  const totp = new TOTP({ secret: (await client.call(account.offerTotp, proof)).secret });
  const { codes } = await client.call(account.enableTotp, { code: totp.generate() });
  return { codes, next: totp.generate({ timestamp: Date.now() + 30_000 }) };
}

test('with TOTP, the password alone gives no session, and each code works once', async () => {
  const { user, client } = await club.enrol(13);
  const { codes, next } = await enableTotp(client);
  const first = await stranger().send(auth.login, { email: user.email, password: DEMO_PASSWORD });
  expect(first.headers.has('set-cookie')).toBe(false);
  const { challenge } = await first.json();
  const send = (code: string) => stranger().signIn(auth.sendCode, { challenge, code });

  for (const code of [next, codes[0].toUpperCase()]) {
    expect(await statusOf(await send(code))).toBe(200);
    expect((await refusal(send(code))).code).toBe('auth.wrong-code');
  }
  expect(await client.call(account.security, {})).toMatchObject({
    hasTotp: true,
    recoveryCodesLeft: 9,
  });
  for (let guess = 0; guess < 9; guess++) await refusal(send('falsch'));
  expect((await refusal(send(codes[1]))).status).toBe(429);
});

test('an invitation does not skip the second factor', async () => {
  const { user, client } = await (await TestClub.create()).enrol(13);
  await enableTotp(client);
  const { id } = await club.superadmin.call(users.create, {
    firstName: 'A',
    lastName: 'B',
    email: user.email,
  });
  const token = new URL((await club.superadmin.call(invitations.create, { id })).link).hash.slice(
    1,
  );
  const response = await stranger().send(invitations.accept, { token, password: DEMO_PASSWORD });
  expect([response.headers.has('set-cookie'), 'challenge' in (await response.json())]).toEqual([
    false,
    true,
  ]);
});

test('a club can hold its admins until they have a second factor', async () => {
  const own = await TestClub.create();
  const [admin, chief] = await Promise.all([own.as(2), own.as(3)]);
  await admin.call(clubs.update, { version: 1, adminsNeedTotp: true });
  expect((await refusal(admin.call(users.list, {}))).code).toBe('hold.totp-required');
  expect((await chief.call(users.list, {})).total).toBe(2);
  await enableTotp(admin);
  expect((await admin.call(users.list, {})).total).toBe(2);
  await admin.call(account.disableTotp, proof);
  expect(await admin.call(auth.membership, {})).toMatchObject({ hold: 'totp' });
});
