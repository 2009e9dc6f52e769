import { setTimeout as sleep } from 'node:timers/promises';
import type { Cell } from '@remise/authz';
import { auth } from '@remise/contracts/identity/auth';
import { ownRoles, roles } from '@remise/contracts/identity/roles';
import { users } from '@remise/contracts/identity/users';
import { places } from '@remise/contracts/operations/places';
import {
  DATA_FOLDER,
  RemiseProcess,
  TestClub,
  connectionOf,
  demoClient,
  pdfText,
  refusal,
} from '@remise/testing';

const changes: Cell[] = [{ resource: 'places', role: 13, mark: 'C+Do' }];
let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

test('an override is previewed, holds in this club alone, is explained, recorded and reset', async () => {
  const [admin, { user, client: member }] = await Promise.all([club.as(2), club.holder(13)]);
  const question = { userId: user.id, resource: 'places', action: 'create' } as const;
  expect(await admin.call(roles.preview, { changes })).toMatchObject([
    {
      names: [`Test ${user.lastName}`],
      effects: [{ resource: 'places', before: 'V', after: 'C+Do' }],
    },
  ]);
  expect(await admin.call(roles.explain, question)).toMatchObject({
    allowed: false,
    cells: [{ role: 13, mark: 'V' }],
  });

  await admin.call(roles.change, { version: 1, changes, note: 'Alle helfen mit' });
  expect(await member.call(places.create, { name: 'Bauma' })).toMatchObject({ name: 'Bauma' });
  expect(await (await demoClient('tramclub', 13)).call(auth.permissions, {})).toMatchObject({
    places: 'V',
  });
  expect(await admin.call(roles.explain, question)).toMatchObject({
    allowed: true,
    cells: [{ ...changes[0], overridden: true }],
  });
  expect(await admin.call(roles.explain, { ...question, action: 'delete' })).toMatchObject({
    reason: 'own-only',
  });
  expect((await refusal(admin.call(roles.change, { version: 1, changes }))).code).toBe(
    'record.stale',
  );

  await admin.call(roles.reset, { version: 2 });
  expect((await refusal(member.call(places.create, { name: 'Hinwil' }))).status).toBe(403);
  expect((await admin.call(roles.history, {})).items).toMatchObject([
    { changes: [{ before: 'C+Do', after: 'V' }] },
    { note: 'Alle helfen mit', changes: [{ before: 'V', after: 'C+Do' }] },
  ]);
});

test.each<[Cell, string]>([
  [{ resource: 'roles', role: 2, mark: 'V' }, 'role.lockout'],
  [{ resource: 'users', role: 2, mark: '' }, 'role.lockout'],
  [{ resource: 'roles', role: 3, mark: 'V' }, 'role.beyond-scope'],
  [{ resource: 'templates.parts', role: 2, mark: 'E' }, 'role.beyond-scope'],
  [{ resource: 'places', role: 1, mark: '' }, 'user.unknown-role'],
])('%j is refused even to the SuperAdmin, with all of its change', async (cell, code) => {
  const problem = await refusal(
    club.superadmin.call(roles.change, { version: 1, changes: [...changes, cell] }),
  );
  expect([problem.code, Object.keys(problem.errors)]).toEqual([code, ['changes.1']]);
  expect((await club.superadmin.call(roles.matrix, {})).version).toBe(1);
});

test('a second after a change, another gateway follows it', async () => {
  const gateway = new RemiseProcess(['serve', 'gateway'], {
    ...connectionOf(),
    REMISE_DATA_DIR: DATA_FOLDER,
  });
  try {
    const member = (await club.as(13)).with({ origin: await gateway.ready() });
    expect((await member.send(places.list)).status).toBe(200);
    await club.superadmin.call(roles.change, {
      version: 1,
      changes: [{ resource: 'places', role: 13, mark: '' }],
    });
    await sleep(1000);
    expect((await member.send(places.list)).status).toBe(403);
  } finally {
    await gateway.stop();
  }
});

test('a copied role is the club’s own, and a copy of the admin is no admin', async () => {
  const admin = await club.as(2);
  const { id, role } = await admin.call(ownRoles.create, { name: 'Sekretariat', copyOf: 2 });
  await admin.call(roles.change, {
    version: 1,
    changes: [{ resource: 'places', role, mark: 'V' }],
  });
  const { user, client } = await club.enrol(role);
  expect(await client.call(auth.permissions, {})).toMatchObject({
    runs: 'C+Da',
    places: 'V',
    roles: '',
  });
  const person = { firstName: 'A', lastName: 'B', roles: [role] };
  expect((await refusal((await club.as(3)).call(users.create, person))).status).toBe(403);
  expect(
    (await refusal((await TestClub.create()).superadmin.call(users.create, person))).code,
  ).toBe('user.unknown-role');

  expect((await refusal(admin.call(ownRoles.deactivate, { id }))).code).toBe('role.still-held');
  await admin.call(users.deactivate, { id: user.id });
  await admin.call(ownRoles.deactivate, { id });
  await admin.call(users.restore, { id: user.id });
  expect(await client.call(auth.permissions, {})).toMatchObject({ runs: '', places: '' });
});

test('viewing as a role shows what it sees, and changes nothing', async () => {
  const admin = await club.as(2);
  await admin.call(roles.viewAs, { role: 6 });
  expect(await admin.call(auth.membership, {})).toMatchObject({ roles: [6], hold: 'view-as' });
  expect((await refusal(admin.call(users.list, {}))).permission).toBe('users:view');
  expect((await refusal(admin.call(places.create, { name: 'Bauma' }))).code).toBe('hold.view-only');
  await admin.call(roles.endViewAs, {});
  expect(await admin.call(places.create, { name: 'Bauma' })).toMatchObject({ version: 1 });
});

test('the exports hold every page, the overrides, and role names as text', async () => {
  await club.superadmin.call(ownRoles.create, { name: 'Kasse; "Şahin"', copyOf: 13 });
  await club.superadmin.call(roles.change, { version: 1, changes });
  const lines = (await (await club.superadmin.send(roles.export, { format: 'csv' })).text())
    .trim()
    .split('\r\n');
  expect(lines).toHaveLength(90);
  expect(lines[0]).toMatch(/;"101 Kasse; ""Şahin"""$/);
  expect(lines.find((line) => line.startsWith('places;')).split(';')[15]).toBe('C+Do');
  expect(await pdfText(await club.superadmin.send(roles.export, { format: 'pdf' }))).toMatch(
    /C\+Do\*.*Şahin/,
  );
});
