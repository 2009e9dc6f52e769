import { DEMO_PASSWORD, auth } from '@remise/contracts/identity/auth';
import { invitations } from '@remise/contracts/identity/invitations';
import { mails } from '@remise/contracts/identity/mail';
import { users } from '@remise/contracts/identity/users';
import { TestClub, queryDatabase, refusal, stranger } from '@remise/testing';

let club: TestClub;
let count = 0;
beforeAll(async () => (club = await TestClub.create()));

async function invite(email = `gast${++count}@${club.slug}.example`, by = club.superadmin) {
  const { id, version } = await by.call(users.create, {
    firstName: 'Gast',
    lastName: `Nummer${count}`,
    email,
  });
  const invitation = await by.call(invitations.create, { id });
  return { id, version, email, invitation, token: new URL(invitation.link).hash.slice(1) };
}

const accept = (token: string, password = DEMO_PASSWORD) =>
  stranger(club.slug).signIn(invitations.accept, { token, password });

test('without SMTP the mail is held, and the link works once', async () => {
  const { id, email, token, invitation } = await invite();
  expect(await club.superadmin.call(users.get, { id })).toMatchObject({
    invitedUntil: invitation.expiresAt,
  });
  expect((await club.superadmin.call(mails.list, {})).items).toMatchObject([
    { address: email, status: 'held', sentAt: null },
  ]);
  expect(
    await queryDatabase('SELECT FROM identity.mail t WHERE strpos(t::text, $1) > 0', [token]),
  ).toEqual([]);
  expect(await stranger().call(invitations.inspect, { token })).toMatchObject({
    email,
    hasAccount: false,
  });
  expect(await (await accept(token)).call(auth.membership, {})).toMatchObject({
    userId: id,
    roles: [13],
  });
  expect((await refusal(accept(token))).code).toBe('auth.bad-link');
});

type Invited = Awaited<ReturnType<typeof invite>>;

test.each<[string, (invited: Invited) => Promise<unknown>]>([
  [
    'it has expired',
    ({ id }) =>
      queryDatabase('UPDATE identity.invitation SET expires_at = now() WHERE user_id = $1', [id]),
  ],
  ['a newer one was sent', ({ id }) => club.superadmin.call(invitations.create, { id })],
  ['the person was deactivated', ({ id }) => club.superadmin.call(users.deactivate, { id })],
  [
    'the address changed',
    ({ id, version }) =>
      club.superadmin.call(users.updateDetails, { id, version, email: 'neu@verein.example' }),
  ],
  [
    'someone else raised the roles',
    ({ id, version }) => club.superadmin.call(users.setRoles, { id, version, roles: [2] }),
  ],
])('a link is void once %s', async (_, spoil) => {
  const invited = await invite(undefined, await club.as(7));
  await spoil(invited);
  expect((await refusal(accept(invited.token))).code).toBe('auth.bad-link');
});

test('the link alone does not open an account that exists', async () => {
  const { user } = await (await TestClub.create()).enrol(2);
  const { token } = await invite(user.email);
  expect((await refusal(accept(token, 'chosen-by-the-admin'))).code).toBe(
    'invitation.existing-password',
  );
  expect(await (await accept(token)).call(auth.me, {})).toMatchObject({
    accountId: user.accountId,
  });
});

test('a couple shares a contact address, but not an account', async () => {
  const { email, token } = await invite();
  await accept(token);
  expect((await refusal(invite(email))).code).toBe('invitation.address-taken');
  expect((await club.superadmin.call(users.list, { q: email })).total).toBe(2);
});
