import { Rights, Matrix } from '@remise/authz';
import { changes, history } from '@remise/contracts/identity/logs';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { places } from '@remise/contracts/operations/places';
import { TestClub, refusal } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import { visiblePart } from './changes.rules';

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
  expect(visiblePart(entry, '', all, null).fields).toHaveLength(2);
  expect(visiblePart(entry, '', without('users.details'), null)).toMatchObject({
    fields: [{ name: 'lastName' }],
    withheld: true,
  });
  expect(visiblePart(entry, '', without('users'), 'a')).toMatchObject({
    fields: [],
    recordName: '',
  });
});
