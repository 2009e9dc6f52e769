import { components } from '@remise/contracts/maintenance/components';
import { plans } from '@remise/contracts/maintenance/plans';
import { rules } from '@remise/contracts/maintenance/rules';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { closing } from '@remise/contracts/operations/closing';
import { TestClub, eventually } from '@remise/testing';
import { Railway } from '@remise/testing/railway';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

// Each of these writes changes one row, and none knows of plans or works.

let shop: Workshop;

beforeAll(async () => {
  shop = new Workshop(await (await TestClub.create()).as(2));
});

/** A vehicle whose wheelset has run 900 of its 1,000 km. */
async function nearlyDue() {
  const vehicle = await shop.vehicle();
  await shop.km(vehicle, 0, daysAgo(20));
  const wheelset = await shop.component({ vehicleId: vehicle.id, day: daysAgo(30) });
  const rule = await shop.rule({ everyKm: 1000 }, 'component');
  const plan = await shop.plan(rule, wheelset, { lastKm: 0 });
  await shop.km(vehicle, 900, daysAgo(10));
  return { vehicle, wheelset, rule, plan };
}
type Scene = Awaited<ReturnType<typeof nearlyDue>>;

test.each<[string, (scene: Scene) => Promise<unknown>]>([
  ['a reading', ({ vehicle }) => shop.km(vehicle, 1000)],
  [
    'a component',
    ({ wheelset }) => shop.api.call(components.update, { ...targetOf(wheelset), initialKm: 100 }),
  ],
  [
    'a rule',
    ({ rule }) => shop.api.call(rules.component.update, { ...targetOf(rule), everyKm: 900 }),
  ],
])('saving %s opens the work that falls due by it', async (_, write) => {
  const scene = await nearlyDue();
  expect(await shop.openWorks(scene.vehicle)).toEqual([]);
  await write(scene);
  expect(await shop.openWorks(scene.vehicle)).toMatchObject([{ title: scene.rule.name }]);
});

test.each<[string, (scene: Scene) => Promise<unknown>]>([
  ['a vehicle', ({ vehicle }) => shop.api.call(vehicles.deactivate, { id: vehicle.id })],
  ['a rule', ({ rule }) => shop.api.call(rules.component.deactivate, { id: rule.id })],
  ['a plan', ({ plan }) => shop.api.call(plans.component.deactivate, { id: plan.id })],
])('deactivating %s withdraws the untouched work at once', async (_, write) => {
  const scene = await nearlyDue();
  await shop.km(scene.vehicle, 1000);
  const [{ id }] = await shop.openWorks(scene.vehicle);
  await write(scene);
  expect(await shop.api.call(works.getClosed, { id })).toMatchObject({ withdrawn: true });
});

test('an event’s handler, which only saves a run’s km, is settled like any write', async () => {
  const { vehicle, rule } = await nearlyDue();
  const railway = await Railway.of(shop.api);
  const run = await railway.run({ day: daysAgo(2) });
  await railway.setStops(run, [{ departure: '09:00' }, { arrival: '17:00' }]);
  await railway.setTrain(run, [vehicle]);
  await railway.confirm(run);
  await shop.api.call(closing.close, {
    ...(await railway.latest(run)),
    vehicles: [{ vehicleId: vehicle.id, metres: 100_000, minutes: 60 }],
  });
  await eventually(async () =>
    expect(await shop.openWorks(vehicle)).toMatchObject([{ title: rule.name }]),
  );
});
