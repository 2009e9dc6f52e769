import { addToDay } from '@remise/contracts';
import { agenda, appointments } from '@remise/contracts/maintenance/appointments';
import { components } from '@remise/contracts/maintenance/components';
import { configurations } from '@remise/contracts/maintenance/configurations';
import { logbook } from '@remise/contracts/maintenance/logbook';
import { readings, usage } from '@remise/contracts/maintenance/meters';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { releases } from '@remise/contracts/maintenance/releases';
import { stock } from '@remise/contracts/maintenance/stock';
import { effort, workParts } from '@remise/contracts/maintenance/work-records';
import { workflow, works } from '@remise/contracts/maintenance/works';
import { TestClub, pdfText, refusal } from '@remise/testing';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

let club: TestClub;
let shop: Workshop;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
});

const reason = 'Irrtum';
const parts = stock['spare-parts'];
const kmOf = async ({ id }: { id: string }) =>
  (await shop.api.call(usage.ofVehicle, { id })).metres / 1000;
const logOf = async ({ id: vehicleId }: { id: string }, withVoided?: boolean) =>
  (await shop.api.call(logbook.listOfVehicle, { vehicleId, withVoided })).items;

test('a reading moves to the vehicle it was meant for, is voided, and shows both', async () => {
  const [wrong, right] = [await shop.vehicle({ name: 'Falsch' }), await shop.vehicle()];
  const reading = await shop.api.call(readings.create, {
    vehicleId: wrong.id,
    meter: 'km',
    value: 5000,
    isNewMeter: true,
  });
  const moved = await shop.api.call(readings.correct, {
    vehicleId: wrong.id,
    ...targetOf(reading),
    toVehicleId: right.id,
    reason,
  });
  expect([await kmOf(wrong), await kmOf(right)]).toEqual([0, 5000]);
  expect([(await logOf(wrong)).length, (await logOf(right)).length]).toEqual([0, 1]);

  const vehicleId = right.id;
  const voided = await shop.api.call(readings.void, {
    vehicleId,
    ...targetOf(moved),
    reason: 'Doppelt',
  });
  expect(await kmOf(right)).toBe(0);
  expect((await shop.api.call(readings.list, { vehicleId })).total).toBe(0);
  expect((await shop.api.call(readings.list, { vehicleId, withVoided: true })).items).toMatchObject(
    [
      {
        voided: true,
        corrections: [
          { kind: 'corrected', reason, changes: [{ field: 'vehicle', before: 'Falsch' }] },
          { kind: 'voided', reason: 'Doppelt' },
        ],
      },
    ],
  );
  const again = shop.api.call(readings.void, { vehicleId, ...targetOf(voided), reason });
  expect((await refusal(again)).code).toBe('entry.voided');
});

test('an applied configuration gets its right day, and is voided once nothing rests on it', async () => {
  const [template] = (await shop.api.call(pickers.componentTemplates, {})).items;
  const nodes = [{ templateId: template.id }, { templateId: template.id, depth: 1, quantity: 2 }];
  const { id } = await shop.api.call(configurations.create, { name: 'Zweiachser', nodes });
  const vehicle = await shop.vehicle();
  const vehicleId = vehicle.id;
  await shop.api.call(configurations.apply, { id, vehicleId });
  const amendment = async (kind: string) => ({
    vehicleId,
    ...targetOf((await logOf(vehicle)).find((entry) => entry.kind === kind)),
    reason,
  });
  await shop.api.call(logbook.correctOfVehicle, {
    ...(await amendment('fitted')),
    day: daysAgo(300),
  });
  const tree = await shop.api.call(components.treeOfVehicle, { id: vehicleId });
  expect(tree.map(({ fittedOn }) => fittedOn)).toEqual(Array(3).fill(daysAgo(300)));

  await shop.api.call(components.remove, {
    ...targetOf(tree[1]),
    day: daysAgo(100),
    location: 'Regal',
  });
  const refusals = [
    await refusal(
      shop.api.call(logbook.correctOfVehicle, { ...(await amendment('fitted')), day: daysAgo(50) }),
    ),
    await refusal(shop.api.call(logbook.voidOfVehicle, await amendment('fitted'))),
  ];
  expect(refusals.map(({ code }) => code)).toEqual([
    'component.out-of-order',
    'component.moved-since',
  ]);
  await shop.api.call(logbook.voidOfVehicle, await amendment('removed'));
  expect(await shop.api.call(components.get, { id: tree[1].id })).toMatchObject({
    vehicleId,
    location: '',
  });

  await shop.api.call(logbook.voidOfVehicle, await amendment('fitted'));
  expect((await shop.api.call(components.get, { id: tree[0].id })).active).toBe(false);
  expect((await logOf(vehicle, true)).map(({ voided }) => voided)).toEqual(Array(4).fill(true));
  expect(await shop.api.call(configurations.apply, { id, vehicleId })).toEqual({ created: 3 });
});

test.each(['before', 'after'])(
  'a swap within a bogie is logged on the vehicle of its day, entered %s the bogie’s own move',
  async (order) => {
    const [a, b] = [await shop.vehicle(), await shop.vehicle()];
    const bogie = await shop.component({ vehicleId: a.id, day: daysAgo(400) });
    const wheelset = await shop.component({ parentId: bogie.id, day: daysAgo(400) });
    const { id: otherId } = await shop.component();
    const swap = (ago: number) =>
      shop.api.call(components.swap, { ...targetOf(wheelset), otherId, day: daysAgo(ago) });
    if (order === 'before') await swap(20);
    const removed = await shop.api.call(components.remove, {
      ...targetOf(bogie),
      day: daysAgo(80),
    });
    await shop.api.call(components.fit, {
      ...targetOf(removed),
      vehicleId: b.id,
      day: daysAgo(79),
    });
    if (order === 'after') await swap(200);
    const [then, other] = order === 'before' ? [b, a] : [a, b];
    const fittings = async (vehicle: typeof a) =>
      (await logOf(vehicle)).filter(({ componentId }) => componentId === otherId);
    expect(await fittings(then)).toMatchObject([{ place: `${then.name} › ${bogie.name}` }]);
    expect(await fittings(other)).toEqual([]);
  },
);

test('a late count keeps later withdrawals, and no day’s stock falls below zero', async () => {
  const { id } = await shop.api.call(parts.create, { name: 'Splint', stockMilli: 10 });
  const move = (kind: 'count' | 'receipt' | 'withdrawal', quantityMilli: number, ago: number) =>
    shop.api.call(parts.move, { id, kind, quantityMilli, day: daysAgo(ago) });
  await move('withdrawal', 4, 1);
  expect((await move('count', 10, 4)).stockMilli).toBe(6);
  await move('receipt', 20, 0);
  expect((await refusal(move('withdrawal', 7, 3))).code).toBe('stock.short-on-day');
  const { items } = await shop.api.call(parts.movements, { id, sort: 'day' });
  expect(items.map(({ stockMilli }) => stockMilli)).toEqual([10, 10, 6, 26]);
});

test.each(['deactivated', 'voided'])('a %s work gives back its parts and hours', async (how) => {
  const work = await shop.defect(await shop.vehicle(), { title: `Doppelt ${how}` });
  const { id } = await shop.api.call(parts.create, { name: 'Glas', stockMilli: 5 });
  await shop.api.call(workParts.use, { id: work.id, itemId: id, quantityMilli: 2 });
  await shop.api.call(effort.book, { workId: work.id, minutes: 90 });
  const counts = async () => [
    (await shop.api.call(parts.get, { id })).stockMilli,
    (await shop.api.call(effort.list, { q: work.title })).minutes,
  ];
  if (how === 'voided') await shop.api.call(workflow.void, { ...targetOf(work), reason });
  else await shop.api.call(works.deactivate, { id: work.id });
  expect(await counts()).toEqual([5, 0]);
  if (how === 'voided') return;
  await shop.api.call(works.restore, { id: work.id });
  expect(await counts()).toEqual([3, 90]);
});

test('hours are corrected and voided, and stay on their work', async () => {
  const { id: workId } = await shop.defect(await shop.vehicle());
  const booked = await shop.api.call(effort.book, { workId, minutes: 600 });
  const corrected = await shop.api.call(effort.update, {
    ...targetOf(booked),
    minutes: 60,
    reason,
  });
  const byHelper = (await club.as(12)).call(effort.void, { ...targetOf(corrected), reason });
  expect((await refusal(byHelper)).status).toBe(403);
  await shop.api.call(effort.void, { ...targetOf(corrected), reason });
  expect((await shop.api.call(works.getOpen, { id: workId })).effortMinutes).toBe(0);
  expect(await shop.api.call(effort.list, { workId, withVoided: true })).toMatchObject({
    minutes: 0,
    items: [{ voided: true, corrections: [{ changes: [{ before: '10.00 h' }] }, { reason }] }],
  });
});

test('release steps are corrected and voided from the last, and the vehicle follows', async () => {
  const vehicle = await shop.vehicle();
  const vehicleId = vehicle.id;
  const out = await shop.api.call(releases.takeOut, { vehicleId, remark: 'Kessel' });
  const redated = await shop.api.call(releases.correct, {
    vehicleId,
    ...targetOf(out),
    day: daysAgo(9),
    reason,
  });
  expect(await shop.blockers(vehicle, daysAgo(8))).toEqual(['status']);
  const released = await shop.api.call(releases.release, { vehicleId });
  const voidStep = (step: typeof out) =>
    shop.api.call(releases.void, { vehicleId, ...targetOf(step), reason });
  expect((await refusal(voidStep(redated))).code).toBe('release.built-upon');
  await voidStep(released);
  await voidStep(redated);
  expect(await shop.blockers(vehicle)).toEqual([]);
  const notice = await pdfText(
    await shop.api.send(releases.notice, { vehicleId, id: released.id }),
  );
  expect(notice).toMatch(/has been voided.*Irrtum/);
});

describe('appointments', () => {
  const { create, update, list } = appointments.manual;
  const yearly = { every: 1, unit: 'years' } as const;
  let count = 0;
  const ticked = async (values: { day: string; every?: number }) => {
    const title = `Termin ${++count}.`;
    const tick = await shop.api.call(
      agenda.tick,
      targetOf(await shop.api.call(create, { title, ...values })),
    );
    const latest = async () => (await shop.api.call(list, { q: title })).items[0];
    return { tick, latest };
  };

  test('a voided tick makes its day due again', async () => {
    const { tick, latest } = await ticked({ day: daysAgo(-150), ...yearly });
    expect((await latest()).nextOn).toBe(addToDay(daysAgo(-150), { years: 1 }));
    await shop.api.call(agenda.voidTick, { ...targetOf(tick), reason });
    expect((await latest()).nextOn).toBe(daysAgo(-150));
    expect((await shop.api.call(agenda.tick, targetOf(await latest()))).dueOn).toBe(daysAgo(-150));
  });

  test.each([yearly, {}])(
    'one that was ticked ahead of time can be moved to an earlier day: %j',
    async (series) => {
      const { latest } = await ticked({ day: daysAgo(-150), ...series });
      const moved = await shop.api.call(update, {
        ...targetOf(await latest()),
        day: daysAgo(-149),
      });
      expect(moved.nextOn).toBe(daysAgo(-149));
    },
  );

  test('a series ends on its last executed day', async () => {
    const { latest } = await ticked({ day: daysAgo(0), ...yearly });
    const ended = await shop.api.call(update, { ...targetOf(await latest()), until: daysAgo(0) });
    expect(ended.nextOn).toBeNull();
  });

  test('an overdue one stays overdue when it is made yearly', async () => {
    const once = await shop.api.call(create, { title: 'Feuerlöscher', day: daysAgo(20) });
    expect((await shop.api.call(update, { ...targetOf(once), ...yearly })).nextOn).toBe(
      daysAgo(20),
    );
  });
});

test('a stored component lies where its latest move put it, whichever was entered last', async () => {
  const { id } = await shop.component();
  const read = () => shop.api.call(components.get, { id });
  for (const [location, days] of [
    ['Regal', 10],
    ['Keller', 90],
  ] as const)
    await shop.api.call(components.store, {
      ...targetOf(await read()),
      location,
      day: daysAgo(days),
    });
  expect((await read()).location).toBe('Regal');

  const { items } = await shop.api.call(logbook.listOfComponent, { componentId: id });
  const cellar = targetOf(items.find(({ place }) => place === 'Keller'));
  await shop.api.call(logbook.correctOfComponent, {
    componentId: id,
    ...cellar,
    day: daysAgo(5),
    reason,
  });
  expect((await read()).location).toBe('Keller');
});
