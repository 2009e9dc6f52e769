import { formatDay } from '@remise/contracts';
import { availability } from '@remise/contracts/maintenance/availability';
import { components } from '@remise/contracts/maintenance/components';
import { plans } from '@remise/contracts/maintenance/plans';
import {
  releaseStepRecorded,
  releases,
  vehiclePapers,
} from '@remise/contracts/maintenance/releases';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { workflow, works } from '@remise/contracts/maintenance/works';
import { TestClub, connectionOf, eventually, pdfText, refusal } from '@remise/testing';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';
import { connect } from 'nats';

let club: TestClub;
let shop: Workshop;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
});

test('a vehicle returns in two separate steps, and not before its blocking work is done', async () => {
  const vehicle = await shop.vehicle({ name: 'BC 21' });
  const vehicleId = vehicle.id;
  const work = await shop.defect(vehicle, { title: 'Bremse fest', blocking: true });
  expect((await refusal(shop.api.call(releases.release, { vehicleId }))).code).toBe(
    'release.wrong-state',
  );
  await shop.api.call(releases.takeOut, { vehicleId, remark: 'Bremse', day: daysAgo(2) });
  expect((await refusal(shop.api.call(releases.returnToOperation, { vehicleId }))).code).toBe(
    'release.wrong-state',
  );
  expect((await refusal(shop.api.call(releases.release, { vehicleId }))).detail).toContain(
    'Bremse fest',
  );

  const closed = await shop.api.call(workflow.close, {
    ...targetOf(work),
    result: 'Ventil ersetzt',
  });
  expect(
    (await refusal(shop.api.call(releases.release, { vehicleId, day: daysAgo(3) }))).errors,
  ).toHaveProperty('day');
  const release = await shop.api.call(releases.release, {
    vehicleId,
    restrictions: 'Max. 40 km/h',
  });
  expect([await shop.blockers(vehicle), await shop.blockers(vehicle, daysAgo(3))]).toEqual([
    ['status'],
    [],
  ]);

  await shop.api.call(releases.returnToOperation, { vehicleId });
  const standing = async () =>
    (await shop.api.call(availability.list, { vehicleIds: [vehicleId] })).items;
  expect(await standing()).toMatchObject([
    {
      canRun: true,
      hindrances: [{ cause: 'restriction', text: { en: expect.stringContaining('Max. 40 km/h') } }],
    },
  ]);
  await shop.api.call(releases.returnToOperation, { vehicleId, restrictions: '' });
  expect(await standing()).toMatchObject([{ hindrances: [] }]);

  // The notice stays as it was signed.
  await shop.api.call(works.correct, { ...targetOf(closed), result: 'Anders', reason: 'Irrtum' });
  await shop.api.call(vehicles.updateDetails, {
    ...targetOf(await shop.api.call(vehicles.get, { id: vehicleId })),
    name: 'Umbenannt',
  });
  const notice = await pdfText(await shop.api.send(releases.notice, { vehicleId, id: release.id }));
  for (const text of [
    'Release to service BC 21',
    'Ventil ersetzt',
    'Max. 40 km/h',
    'Test Person 1',
  ])
    expect(notice).toContain(text);
});

test('the maintenance file shows a past day: what was fitted, due and done, and who signed', async () => {
  const vehicle = await shop.vehicle();
  const old = await shop.component({
    serialNumber: 'ALT-1',
    vehicleId: vehicle.id,
    day: daysAgo(100),
  });
  const spare = await shop.component({ serialNumber: 'NEU-2' });
  const plan = await shop.plan(
    await shop.rule({ name: 'Kontrolle', every: 90, unit: 'days' }),
    vehicle,
    { lastDoneOn: daysAgo(100) },
  );
  await shop.api.call(releases.takeOut, {
    vehicleId: vehicle.id,
    remark: 'Winterpause',
    day: daysAgo(60),
  });
  await shop.api.call(components.swap, { ...targetOf(old), otherId: spare.id, day: daysAgo(20) });
  await shop.api.call(plans.vehicle.recordDone, {
    ...targetOf(plan),
    doneOn: daysAgo(20),
    result: 'Ohne Befund',
  });

  const markers = [
    'ALT-1',
    'NEU-2',
    formatDay(daysAgo(10)),
    formatDay(daysAgo(-70)),
    'Ohne Befund',
    'Winterpause Test Person 1',
  ];
  const found = async (day?: string, reader = shop.api) => {
    const text = await pdfText(
      await reader.send(vehiclePapers.maintenanceFile, { id: vehicle.id, day }),
    );
    return markers.map((marker) => text.includes(marker));
  };
  expect(await found(daysAgo(50))).toEqual([true, false, true, false, false, true]);
  expect(await found()).toEqual([false, true, true, true, true, true]);
  // Role 13 may not view status changes.
  expect((await found(undefined, await club.as(13))).at(-1)).toBe(false);
});

test('other services hear of each step', async () => {
  const { id: vehicleId } = await shop.vehicle();
  const { host, username, password } = new URL(connectionOf().NATS_URL);
  const nats = await connect({
    servers: host,
    ...(password ? { user: username, pass: password } : { token: username }),
  });
  const heard: string[] = [];
  nats.subscribe(`event.${releaseStepRecorded.name}`, {
    callback(_, message) {
      const payload = releaseStepRecorded.payload.parse(
        message.json<{ payload: unknown }>().payload,
      );
      if (payload.vehicleId === vehicleId) heard.push(payload.serviceState);
    },
  });
  try {
    await nats.flush();
    await shop.api.call(releases.takeOut, { vehicleId, remark: 'Winter' });
    await shop.api.call(releases.release, { vehicleId });
    await shop.api.call(releases.returnToOperation, { vehicleId });
    await eventually(async () =>
      expect(new Set(heard)).toEqual(new Set(['out-of-service', 'released', 'in-service'])),
    );
  } finally {
    await nats.close();
  }
});
