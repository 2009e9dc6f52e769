import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import type { ApiClient } from '@remise/contracts';
import { account } from '@remise/contracts/identity/account';
import { apiTokens } from '@remise/contracts/identity/api-tokens';
import { DEMO_PASSWORD } from '@remise/contracts/identity/auth';
import { profile, users } from '@remise/contracts/identity/users';
import { places } from '@remise/contracts/operations/places';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { ORIGIN, TestClub, eventually, queryDatabase, refusal, stranger } from '@remise/testing';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

async function issue(issuer: ApiClient, ...roles: number[]) {
  const { id, token } = await issuer.call(apiTokens.create, { name: 'Website', roles });
  return {
    id,
    token,
    bearer: stranger(club.slug).with({ headers: { authorization: `Bearer ${token}` } }),
  };
}

test('a token has its roles in its club, and nothing else', async () => {
  const chief = await club.as(3);
  expect((await refusal(issue(chief, 2))).code).toBe('user.ungrantable');
  const { id, token, bearer } = await issue(chief, 4);
  expect(await bearer.call(places.create, { name: 'Bauma' })).toMatchObject({ createdBy: id });
  const refused = await Promise.all([
    bearer.with({ club: 'tramclub' }).send(places.list),
    bearer.send(account.sessions),
    bearer.send(profile.get),
    bearer.send(apiTokens.create, { name: 'Ableger', roles: [4] }),
  ]);
  expect(refused.map(({ status }) => status)).toEqual([401, 401, 403, 403]);

  const { items } = await chief.call(apiTokens.list, {});
  expect(items).toMatchObject([{ id, usedAt: expect.any(String) }]);
  expect((await (await club.as(5)).call(apiTokens.list, {})).total).toBe(0);
  expect((await refusal((await club.as(5)).call(apiTokens.revoke, { id }))).status).toBe(403);
  const stored = await queryDatabase(
    'SELECT * FROM identity.api_token t, identity.audit a WHERE t.id = $1 AND a.record_id = $1',
    [id],
  );
  expect(JSON.stringify([items, stored])).not.toContain(token);
});

test.each<[string, (tokenId: string, issuer: { id: string; version: number }) => Promise<unknown>]>(
  [
    ['it is revoked', (id) => club.superadmin.call(apiTokens.revoke, { id })],
    [
      'it has expired',
      (id) =>
        queryDatabase('UPDATE identity.api_token SET expires_on = current_date - 2 WHERE id = $1', [
          id,
        ]),
    ],
    ['its issuer is deactivated', (_, { id }) => club.superadmin.call(users.deactivate, { id })],
    [
      'its issuer may no longer grant its role',
      (_, { id, version }) => club.superadmin.call(users.setRoles, { id, version, roles: [7] }),
    ],
  ],
)('a token stops once %s', async (_, end) => {
  const { user, client } = await club.enrol(5);
  const { id, bearer } = await issue(client, 10);
  expect((await bearer.send(places.list)).status).toBe(200);
  await end(id, user);
  await eventually(async () => expect((await bearer.send(places.list)).status).toBe(401), 5);
});

test('the walk-through in docs/development/api.md runs as printed', async () => {
  const blocks = [
    ...readFileSync('docs/development/api.md', 'utf8').matchAll(/```sh\n(.*?)```/gs),
  ].map(([, block]) => block);
  const { email } = (await club.holder(2)).user;
  // The first block only names the demo.
  const env = {
    ...process.env,
    API: `${ORIGIN}/api/v1`,
    CLUB: club.slug,
    EMAIL: email,
    PASSWORD: DEMO_PASSWORD,
  };
  const { stdout } = await promisify(execFile)('bash', ['-ec', blocks.slice(1).join('\n')], {
    env,
  });
  expect(stdout).toMatch(/"total":1.*"permission":"roles:view".*"code":"access.sign-in-required"/s);
  expect((await club.superadmin.call(vehicles.list, {})).items).toMatchObject([
    { name: 'Ed 3/3 «Hinwil»', builtYear: 1903 },
  ]);
});
