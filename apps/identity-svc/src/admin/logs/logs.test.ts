import { Rights, Matrix } from '@remise/authz';
import { OPERATIONS } from '@remise/contracts/all';
import { ATTACHMENT_KINDS } from '@remise/contracts/archive';
import { groups } from '@remise/contracts/identity/groups';
import { changes, history } from '@remise/contracts/identity/logs';
import { myTime } from '@remise/contracts/identity/time';
import { roles } from '@remise/contracts/identity/roles';
import { users } from '@remise/contracts/identity/users';
import { components } from '@remise/contracts/maintenance/components';
import { workflow, works } from '@remise/contracts/maintenance/works';
import { vehicleFiles, vehicles } from '@remise/contracts/maintenance/vehicles';
import { places } from '@remise/contracts/operations/places';
import { TABLES } from '@remise/contracts/tables';
import { TestClub, demoClient, refusal } from '@remise/testing';
import { recordTables } from '@remise/testing/tables';
import { Railway, inDays } from '@remise/testing/railway';
import { visiblePart } from './changes.rules';
import { seesTable } from './records.rules';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

test('the log merges the services by time, with before and after, and can be filtered', async () => {
  const [api, admin] = await Promise.all([club.as(3), club.as(2)]);
  const { id } = await api.call(vehicles.create, { name: 'Tigerli', depot: 'Au' });
  await api.call(places.create, { name: 'Bauma' });
  await api.call(vehicles.updateDetails, { id, version: 1, depot: 'Berg' });

  const mine = (await api.call(changes.mine, {})).items.filter(({ entity }) =>
    /^(vehicle|place)$/.test(entity),
  );
  expect(mine).toMatchObject([
    {
      recordName: 'Tigerli',
      action: 'update',
      fields: [{ name: 'depot', before: 'Au', after: 'Berg' }],
    },
    { recordName: 'Bauma', action: 'create' },
    { recordName: 'Tigerli', action: 'create' },
  ]);
  const all = (await admin.call(changes.list, { limit: 4 })).items;
  expect((await admin.call(changes.list, { offset: 2, limit: 2 })).items).toEqual(all.slice(2));
  expect(
    (await admin.call(changes.list, { entity: 'place', from: inDays(0), to: inDays(0) })).total,
  ).toBe(1);
  expect((await admin.call(changes.list, { from: inDays(1) })).total).toBe(0);
  expect((await admin.call(changes.mine, { entity: 'place' })).total).toBe(0);
  expect((await refusal(admin.call(changes.list, { offset: 10_000 }))).code).toBe('log.too-deep');
});

test('a run’s history has its parts, with names in place of ids', async () => {
  const railway = await Railway.of(club.superadmin);
  const [run, other, member] = await Promise.all([railway.run(), railway.run(), railway.member()]);
  await railway.duty(run, '08:00-12:00', { userId: member.id });
  const duties = async ({ id }: { id: string }) =>
    (await club.superadmin.call(history.run, { id })).items.filter(
      ({ entity }) => entity === 'duty',
    );
  expect((await duties(run))[0].fields).toContainEqual({
    name: 'userId',
    before: null,
    after: member.name,
  });
  expect(await duties(other)).toEqual([]);
});

test('a record’s history is open to those who may view it where it is now', async () => {
  const [chief, member] = await Promise.all([club.as(3), club.as(13)]);
  const { id: vehicleId } = await chief.call(vehicles.create, { name: 'Elefant' });
  const { id, version } = await chief.call(works.reportDefect, { vehicleId, title: 'Riss' });
  expect((await member.call(history.record, { id })).items).toMatchObject([{ recordName: 'Riss' }]);
  await chief.call(workflow.close, { id, version });
  expect((await refusal(member.call(history.record, { id }))).permission).toBe('works.closed:view');
  expect((await refusal(chief.call(history.run, { id }))).status).toBe(404);

  const hours = await member.call(myTime.create, { day: inDays(0), minutes: 5, activity: 'Kiosk' });
  expect((await member.call(history.record, { id: hours.id })).total).toBe(1);
  expect((await refusal(chief.call(history.record, { id: hours.id }))).status).toBe(404);

  await chief.upload(vehicleFiles.operations.add, { ownerId: vehicleId }, new File(['x'], 'x.txt'));
  expect((await member.call(history.record, { id: vehicleId })).items).toMatchObject([
    { entity: 'attachment', recordName: 'x.txt' },
    { entity: 'vehicle' },
  ]);
});

test('of a long list, a change shows what came and what went', async () => {
  const api = club.superadmin;
  const people = await Promise.all(
    Array.from({ length: 18 }, (_, n) =>
      api.call(users.create, { firstName: 'Nr.', lastName: `${n}` }),
    ),
  );
  const ids = people.map(({ id }) => id);
  const { id } = await api.call(groups.create, { name: 'Gross', memberIds: ids.slice(0, -1) });
  await api.call(groups.update, { id, version: 1, memberIds: ids.slice(1) });
  expect((await api.call(history.record, { id })).items[0].fields).toEqual([
    { name: 'memberIds', before: ['Nr. 0', '…'], after: ['Nr. 17', '…'] },
  ]);
});

test('every table and every kind of attachment names its matrix row', async () => {
  expect(Object.keys(TABLES).sort()).toEqual([...(await recordTables()).keys()].sort());
  expect(TABLES['attachment'].row).toMatchObject({
    rows: Object.fromEntries(
      ATTACHMENT_KINDS.map(({ shelf, view }) => [shelf, view.split(':')[0]]),
    ),
  });
});

test.each([3, 13, 17])('role %i may read the history of whatever a list shows it', async (role) => {
  const api = await demoClient('dampfbahn', role);
  const rights = Matrix.standard.rightsOf([role]);
  // Messages, mail and SMS are logs themselves, and have no history.
  const lists = OPERATIONS.filter(
    ({ id, method, path, permission, input }) =>
      method === 'GET' &&
      /^\/clubs\/\{club\}[^{]*$/.test(path) &&
      permission.endsWith(':view') &&
      rights.has(permission as never) &&
      input.safeParse({ limit: 1 }).success &&
      !/^(messages|mails|sms)\./.test(id),
  );
  const refused: string[] = [];
  for (const list of lists) {
    const { items } = (await api.call(list, { limit: 1 })) as { items?: { id: string }[] };
    const [first] = items ?? [];
    if (first && 'version' in first && !(await api.send(history.record, { id: first.id })).ok)
      refused.push(list.id);
  }
  expect(lists.length).toBeGreaterThan(15);
  expect(refused).toEqual([]);
});

test('fields of a tab that the reader may not view are withheld', () => {
  const all = Matrix.standard.rightsOf([2]);
  const without = (row: string) =>
    new Rights((resource) => (resource !== row && all.can(resource, 'view') ? 1 : 0));
  const entry = {
    position: 1,
    at: '',
    actorId: 'a',
    actorName: '',
    entity: 'club_user',
    recordId: 'r',
    action: 'update' as const,
    before: { lastName: 'Alt', mobile: '1' },
    after: { lastName: 'Neu', mobile: '2' },
  };
  const seenBy = (rights: Rights) =>
    visiblePart(entry, '', rights, seesTable(rights, entry.entity, true));
  expect(seenBy(all).fields).toHaveLength(2);
  expect(seenBy(without('users.details'))).toMatchObject({
    fields: [{ name: 'lastName' }],
    withheld: true,
  });
  expect(seenBy(without('users'))).toMatchObject({
    fields: [],
    recordName: '',
  });
});

test('a component’s history loses the fields of a tab that the club has taken away', async () => {
  const own = await TestClub.create();
  const [admin, inspector] = await Promise.all([own.as(2), own.as(9)]);
  const { id } = await admin.call(components.create, { name: 'Pumpe', serialNumber: 'SN-4711' });
  const seen = async () => JSON.stringify(await inspector.call(history.record, { id }));
  expect(await seen()).toContain('SN-4711');
  const cleared = [{ resource: 'components.details', role: 9, mark: '' } as const];
  await admin.call(roles.change, { version: 1, changes: cleared });
  expect(await seen()).toContain('Pumpe');
  expect(await seen()).not.toContain('SN-4711');
});
