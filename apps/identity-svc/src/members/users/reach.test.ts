import { certificateTypes, certificates } from '@remise/contracts/identity/certificates';
import { functions } from '@remise/contracts/identity/functions';
import { idDocuments } from '@remise/contracts/identity/id-documents';
import { changes, history } from '@remise/contracts/identity/logs';
import { messages } from '@remise/contracts/identity/messages';
import { qualifications } from '@remise/contracts/identity/qualifications';
import { reminders } from '@remise/contracts/identity/reminders';
import { ownRoles, roles } from '@remise/contracts/identity/roles';
import { users } from '@remise/contracts/identity/users';
import { TestClub, refusal } from '@remise/testing';
import { inDays } from '@remise/testing/railway';
import { targetOf } from '@remise/testing/workshop';

let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

const copyOf = async (role: number) =>
  (await club.superadmin.call(ownRoles.create, { name: `Kopie ${role}`, copyOf: role })).role;

async function withPapers(lastName: string, role: number) {
  const api = club.superadmin;
  const [{ id: typeId }] = (await api.call(certificateTypes.list, { q: 'Medizin' })).items;
  const [{ id: functionId }] = (await api.call(functions.list, { q: 'Lokführer' })).items;
  const user = await api.call(users.create, { firstName: 'Eva', lastName, roles: [role] });
  const [userId, number] = [user.id, `Nr-${lastName}`];
  await api.call(users.setFunctions, { ...targetOf(user), functionIds: [functionId] });
  const { id } = await api.call(idDocuments.create, { userId, kind: 'passport', number });
  await api.upload(idDocuments.setScan, { id }, new File([`%PDF-1.4 ${number}`], 'Pass.pdf'));
  const period = { issuedOn: inDays(-99), expiresOn: inDays(-1) };
  const certificate = await api.call(certificates.create, { userId, typeId, number, ...period });
  return { userId, functionId, documentId: id, certificateId: certificate.id };
}

test.each([
  [16, false],
  [17, false],
  [16, true],
])(
  'role %i (as a copy: %s) reads papers only of its own people, by any way',
  async (role, isCopy) => {
    const { client } = await club.enrol(isCopy ? await copyOf(role) : role);
    const shown = async ({ userId: id, functionId, documentId, certificateId }) => {
      const answers = [
        client.send(idDocuments.list, {}),
        client.send(idDocuments.list, { userId: id }),
        client.send(idDocuments.scan, { id: documentId }),
        client.send(certificates.list, { q: 'Eva' }),
        client.send(users.export, { id }),
        client.send(history.user, { id }),
        client.send(history.record, { id: documentId }),
        client.send(history.record, { id: certificateId }),
      ];
      const { lastName } = await client.call(users.get, { id });
      const texts = await Promise.all(answers.map(async (answer) => (await answer).text()));
      const days = [inDays(0)];
      return [
        ...texts.map((text) => text.includes(`Nr-${lastName}`)),
        JSON.stringify(await client.call(qualifications.grid, {})).includes(id),
        JSON.stringify(await client.call(qualifications.fitness, { functionId, days })).includes(
          id,
        ),
        (await client.call(qualifications.functionsOf, { id }))[0].assessment !== null,
      ];
    };
    expect(await shown(await withPapers('Eigen', role))).not.toContain(false);
    expect(await shown(await withPapers('Fremd', 13))).not.toContain(true);

    await club.superadmin.call(reminders.check, {});
    const inbox = JSON.stringify(await client.call(messages.list, {}));
    expect([inbox.includes('Eigen'), inbox.includes('Fremd')]).toEqual([role === 16, false]);
  },
);

test('the log says whose certificate or ID document an entry is about', async () => {
  await withPapers('Muster', 13);
  const { items } = await club.superadmin.call(changes.list, { limit: 2 });
  expect(items.map(({ recordName }) => recordName)).toEqual([
    'Eva Muster, Medizinische Tauglichkeit',
    expect.stringMatching(/^Eva Muster, Pass/),
  ]);
});

test('a copy of a role manages whom the original does, but cannot grant what it was denied', async () => {
  const admin = await club.as(2);
  const copy = await copyOf(3);
  const { client, user } = await club.enrol(copy);
  const member = await client.call(users.create, { firstName: 'Neu', lastName: 'Mitglied' });
  expect(member.roles).toEqual([13]);
  await client.call(users.updateDetails, { ...targetOf(member), town: 'Au' });
  const grantable = async () =>
    (await client.call(roles.choices, {}))
      .filter((choice) => choice.grantable)
      .map(({ role }) => role);
  expect(await grantable()).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, copy]);

  await admin.call(roles.change, {
    version: 1,
    changes: [{ resource: 'roster', role: copy, mark: 'V' }],
  });
  expect(
    (await refusal(client.call(users.setRoles, { ...targetOf(user), roles: [3] }))).status,
  ).toBe(403);
  expect(
    await admin.call(roles.explain, { userId: user.id, resource: 'users', action: 'create' }),
  ).toMatchObject({ allowed: true, onlyFor: await grantable() });
});

test('an explanation says what keeps a granted right from working', async () => {
  const [admin, { user }] = [await club.as(2), await club.holder(13)];
  const why = (resource, action) =>
    admin.call(roles.explain, { userId: user.id, resource, action });
  await admin.call(roles.change, {
    version: 1,
    changes: [{ resource: 'users.details', role: 13, mark: 'V' }],
  });
  expect(await why('users.details', 'view')).toMatchObject({
    allowed: false,
    reason: 'page-closed',
    page: 'users',
  });
  await admin.call(roles.change, {
    version: 2,
    changes: [{ resource: 'users', role: 13, mark: 'C' }],
  });
  expect(await why('users.details', 'view')).toMatchObject({ allowed: true });
  expect(await why('users', 'create')).toMatchObject({ allowed: false, reason: 'manages-nobody' });
});
