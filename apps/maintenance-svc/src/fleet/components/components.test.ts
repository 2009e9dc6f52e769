import { components } from '@remise/contracts/maintenance/components';
import { configurations } from '@remise/contracts/maintenance/configurations';
import { logbook } from '@remise/contracts/maintenance/logbook';
import { usage } from '@remise/contracts/maintenance/meters';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { templates } from '@remise/contracts/maintenance/templates';
import { closing } from '@remise/contracts/operations/closing';
import { TestClub, eventually, refusal } from '@remise/testing';
import { Railway } from '@remise/testing/railway';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

let club: TestClub;
let shop: Workshop;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(2));
});

const outline = async ({ id }: { id: string }, day?: string) =>
  (await shop.api.call(components.treeOfVehicle, { id, day })).map(
    ({ depth, name }) => '-'.repeat(depth) + name,
  );

test('a configuration builds a vehicle’s tree, once', async () => {
  const [{ id: templateId }] = (await shop.api.call(templates.part.list, { q: 'Achslager' })).items;
  const nodes = [
    { templateId, name: 'Drehgestell', quantity: 2 },
    { templateId, depth: 1, quantity: 2 },
    { templateId, name: 'Bremse' },
  ];
  const { id, size } = await shop.api.call(configurations.create, { name: 'Vierachser', nodes });
  const vehicle = await shop.vehicle();
  const apply = () => shop.api.call(configurations.apply, { id, vehicleId: vehicle.id });
  expect([size, await apply()]).toEqual([7, { created: 7 }]);
  expect(await outline(vehicle)).toEqual([
    'Bremse',
    'Drehgestell 1',
    '-Achslager 1',
    '-Achslager 2',
    'Drehgestell 2',
    '-Achslager 1',
    '-Achslager 2',
  ]);
  expect(
    (await shop.api.call(components.list, { vehicleId: vehicle.id, safetyCritical: true })).total,
  ).toBe(7);
  expect((await refusal(apply())).code).toBe('configuration.already-applied');

  const refused = async (lines: object[]) =>
    Object.keys(
      (
        await refusal(
          shop.api.call(configurations.create, {
            name: 'x',
            nodes: lines.map((line) => ({ templateId, ...line })),
          }),
        )
      ).errors ?? {},
    );
  expect(await refused([{}, { depth: 2 }])).toEqual(['nodes.1.depth']);
  expect(await refused([{ quantity: 99 }, { depth: 1, quantity: 99 }])).toEqual([
    'nodes.1.quantity',
  ]);
});

test('a wheelset has the km of both coaches, also when the first run is closed after the swap', async () => {
  const railway = await Railway.of(shop.api);
  const [a, b] = [await railway.coach(), await railway.coach()];
  const bogie = await shop.component({ vehicleId: a.id, day: daysAgo(30) });
  const wheelset = await shop.component({ parentId: bogie.id, day: daysAgo(30) });
  const other = await shop.component({ vehicleId: b.id, day: daysAgo(30), initialKm: 7 });
  const runOf = async (coach: typeof a, day: string) => {
    const run = await railway.run({ day });
    await railway.setStops(run, [{ departure: '09:00' }, { arrival: '17:00' }]);
    await railway.setTrain(run, [coach]);
    await railway.confirm(run);
    return {
      close: async (km: number) =>
        shop.api.call(closing.close, {
          ...(await railway.latest(run)),
          vehicles: [{ vehicleId: coach.id, metres: km * 1000, minutes: 60 }],
        }),
      reopen: async () => shop.api.call(closing.reopen, await railway.latest(run)),
    };
  };
  const hasRun = (km: number[]) =>
    eventually(async () => {
      const { stints } = await shop.api.call(usage.ofComponent, { id: wheelset.id });
      expect(stints.map(({ metres }) => metres / 1000)).toEqual(km);
    });

  const [inA, inB] = [await runOf(a, daysAgo(10)), await runOf(b, daysAgo(2))];
  await shop.api.call(components.swap, {
    ...targetOf(wheelset),
    otherId: other.id,
    day: daysAgo(5),
  });
  await inB.close(300);
  await inA.close(500);
  await hasRun([500, 300]);
  expect(await shop.api.call(usage.ofComponent, { id: wheelset.id })).toMatchObject({
    metres: 800_000,
    minutes: 120,
    days: 2,
  });
  expect(await shop.api.call(components.get, { id: other.id })).toMatchObject({
    metres: 7000,
    parentId: bogie.id,
    vehicleId: a.id,
  });

  await inA.reopen();
  await inA.close(450);
  await hasRun([450, 300]);
  expect((await shop.api.call(components.get, { id: wheelset.id })).metres).toBe(750_000);
});

test('a swap is offered the components of the same template, and those without one', async () => {
  const made = async (name: string) =>
    (await club.superadmin.call(templates.part.create, { name: `${name} ${club.slug}` })).id;
  const [pump, bearing] = [await made('Pumpe'), await made('Lager')];
  const { id: likeId } = await shop.component({ name: 'Tausch 1', templateId: pump });
  await shop.component({ name: 'Tausch 2', templateId: pump });
  await shop.component({ name: 'Tausch 3', templateId: bearing });
  await shop.component({ name: 'Tausch 4' });
  const { items } = await shop.api.call(pickers.components, { q: 'Tausch', likeId });
  expect(items.map(({ name }) => name.slice(0, 8))).toEqual(['Tausch 2', 'Tausch 4']);
});

test('the tree is known for any past day, and moves keep their order', async () => {
  const vehicle = await shop.vehicle();
  const bogie = await shop.component({
    name: 'Drehgestell',
    vehicleId: vehicle.id,
    day: daysAgo(20),
  });
  const old = await shop.component({ name: 'Alt', parentId: bogie.id, day: daysAgo(20) });
  const spare = await shop.component({ name: 'Neu', location: 'Gleis 3' });
  const swap = (day: string) =>
    shop.api.call(components.swap, { ...targetOf(old), otherId: spare.id, day });
  expect(await refusal(swap(daysAgo(21)))).toMatchObject({
    code: 'component.before-last-move',
    errors: { day: expect.any(String) },
  });
  expect(await swap(daysAgo(10))).toMatchObject({ vehicleId: null, location: 'Gleis 3' });
  await shop.api.call(components.remove, { ...targetOf(bogie), day: daysAgo(3) });

  const trees = await Promise.all([21, 11, 10, 3].map((days) => outline(vehicle, daysAgo(days))));
  expect(trees).toEqual([[], ['Drehgestell', '-Alt'], ['Drehgestell', '-Neu'], []]);
  expect(await shop.api.call(components.get, { id: spare.id })).toMatchObject({
    vehicleId: null,
    parentId: bogie.id,
  });
});

test('nothing is fitted in itself, in two places, or deeper than 20 levels', async () => {
  const [first, second] = [await shop.vehicle(), await shop.vehicle()];
  const bogie = await shop.component({ vehicleId: first.id });
  const axle = await shop.component({ parentId: bogie.id });
  const fit = (part: typeof bogie, place: object) =>
    shop.api.call(components.fit, { ...targetOf(part), ...place });
  expect(await refusal(fit(bogie, { parentId: axle.id }))).toMatchObject({
    code: 'component.in-itself',
    errors: { parentId: expect.any(String) },
  });
  expect(await refusal(fit(bogie, { vehicleId: second.id }))).toMatchObject({
    code: 'component.already-fitted',
    errors: { vehicleId: expect.any(String) },
  });
  expect(
    (await refusal(shop.api.call(components.swap, { ...targetOf(bogie), otherId: axle.id }))).code,
  ).toBe('component.in-itself');
  expect((await refusal(shop.api.call(components.deactivate, { id: axle.id }))).code).toBe(
    'component.already-fitted',
  );

  const spare = await shop.component();
  const both = await Promise.allSettled(
    [first, second].map(({ id }) => fit(spare, { vehicleId: id })),
  );
  expect(both.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);

  let deepest = axle;
  for (let level = 3; level <= 20; level++)
    deepest = await shop.component({ parentId: deepest.id });
  expect((await refusal(shop.component({ parentId: deepest.id }))).code).toBe('component.too-deep');
});

test('a blocking defect goes with its component', async () => {
  const [first, second] = [await shop.vehicle(), await shop.vehicle()];
  const [wheelset, other] = [
    await shop.component({ vehicleId: first.id }),
    await shop.component({ vehicleId: second.id }),
  ];
  expect((await refusal(shop.defect(second, { componentId: wheelset.id }))).code).toBe(
    'work.component-elsewhere',
  );
  await shop.defect(first, { componentId: wheelset.id, blocking: true });
  await shop.api.call(components.swap, { ...targetOf(wheelset), otherId: other.id });
  expect([await shop.blockers(first), await shop.blockers(second)]).toEqual([[], ['defect']]);
});

test('an amended remark keeps the earlier one', async () => {
  const { id: componentId } = await shop.component({
    vehicleId: (await shop.vehicle()).id,
    remark: 'Tippfeler',
  });
  const [entry] = (await shop.api.call(logbook.listOfComponent, { componentId })).items;
  expect(
    await shop.api.call(logbook.amendOfComponent, {
      componentId,
      ...targetOf(entry),
      remark: 'Richtig',
    }),
  ).toMatchObject({
    kind: 'fitted',
    remark: 'Richtig',
    earlierRemarks: [{ remark: 'Tippfeler', replacedBy: 'Test Person 1' }],
  });
});
