import { formatDay } from '@remise/contracts';
import { availability } from '@remise/contracts/maintenance/availability';
import { readings } from '@remise/contracts/maintenance/meters';
import { due, plans } from '@remise/contracts/maintenance/plans';
import { maintenanceEvents, rules } from '@remise/contracts/maintenance/rules';
import { workNotes } from '@remise/contracts/maintenance/work-records';
import { workflow, works } from '@remise/contracts/maintenance/works';
import { TestClub, queryDatabase, refusal } from '@remise/testing';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

let shop: Workshop;

beforeAll(async () => {
  shop = new Workshop(await (await TestClub.create()).as(4));
});

test('every 5,000 km from 10,000: not due, due, and still one work', async () => {
  const vehicle = await shop.vehicle();
  const plan = await shop.plan(await shop.rule({ everyKm: 5000 }), vehicle, { lastKm: 10_000 });
  const counts = [];
  for (const value of [14_999, 15_000, 15_100]) {
    await shop.km(vehicle, value);
    counts.push((await shop.openWorks(vehicle)).length);
  }
  expect(counts).toEqual([0, 1, 1]);

  const [work] = await shop.openWorks(vehicle);
  expect((await refusal(shop.api.call(works.deactivate, { id: work.id }))).code).toBe(
    'work.still-due',
  );
  const closed = await shop.api.call(workflow.close, targetOf(work));
  expect(await shop.latest(plan)).toMatchObject({
    state: 'ok',
    dueMetres: 20_100_000,
    workId: null,
  });
  expect((await refusal(shop.api.call(workflow.reopen, targetOf(closed)))).code).toBe(
    'work.rule-work-stays-closed',
  );
});

test('when the day comes, schedulers that run at once open one work', async () => {
  const vehicle = await shop.vehicle();
  const plan = await shop.plan(await shop.rule({ every: 30, unit: 'days' }), vehicle);
  await queryDatabase(
    'UPDATE maintenance.plan SET anchor_on = anchor_on - 30, assessed_on = assessed_on - 30 WHERE id = $1',
    [plan.id],
  );
  await Promise.all([1, 2, 3].map(() => shop.api.call(due.check, {})));
  expect(await shop.openWorks(vehicle)).toMatchObject([
    { kind: 'rule', dueOn: daysAgo(0), reporterName: 'Remise' },
  ]);
});

test('correcting a mistyped reading clears the overdue mark, and withdraws a work that nobody touched', async () => {
  const vehicle = await shop.vehicle();
  await shop.km(vehicle, 1000, daysAgo(40));
  const plan = await shop.plan(await shop.rule({ everyKm: 5000 }), vehicle, { lastKm: 1000 });
  await shop.plan(await shop.rule({ everyKm: 6000 }), vehicle, { lastKm: 1000 });
  const typo = await shop.km(vehicle, 13_000);
  expect(await shop.blockers(vehicle)).toEqual(['overdue', 'overdue']);
  const touched = (await shop.openWorks(vehicle)).filter(({ ruleId }) => ruleId !== plan.ruleId)[0];
  await shop.api.call(workNotes.add, { workId: touched.id, text: 'Begonnen' });

  await shop.api.call(readings.correct, { vehicleId: vehicle.id, ...targetOf(typo), value: 1300 });
  expect(await shop.latest(plan)).toMatchObject({
    state: 'ok',
    remainingMetres: 4_700_000,
    lastDoneOn: null,
  });
  expect(await shop.blockers(vehicle)).toEqual([]);
  expect(await shop.openWorks(vehicle)).toMatchObject([{ id: touched.id }]);
  expect((await shop.api.call(plans.vehicle.completions, { id: vehicle.id })).total).toBe(0);
});

test('a vehicle’s first reading does not make its rules due', async () => {
  const vehicle = await shop.vehicle();
  const plan = await shop.plan(await shop.rule({ everyKm: 5000 }), vehicle);
  await shop.km(vehicle, 250_000);
  expect(await shop.latest(plan)).toMatchObject({ state: 'ok', dueMetres: 255_000_000 });
});

test.each([
  [false, '2025-09-29', '2025-09-20'],
  [true, '2025-10-01', '2025-10-01'],
])(
  'closing sets the next day, and a correction follows (fixed: %s)',
  async (fixed, next, corrected) => {
    const vehicle = await shop.vehicle();
    const plan = await shop.plan(await shop.rule({ every: 1, unit: 'years', fixed }), vehicle, {
      dueOn: '2024-10-01',
    });
    const [work] = await shop.openWorks(vehicle);
    const closed = await shop.api.call(workflow.close, { ...targetOf(work), doneOn: '2024-09-29' });
    expect(await shop.latest(plan)).toMatchObject({ dueOn: next, lastDoneOn: '2024-09-29' });
    await shop.api.call(works.correct, {
      ...targetOf(closed),
      doneOn: '2024-09-20',
      reason: 'Rapport',
    });
    expect(await shop.latest(plan)).toMatchObject({ dueOn: corrected, lastDoneOn: '2024-09-20' });
  },
);

test('history that is entered late does not turn a plan back', async () => {
  const plan = await shop.plan(
    await shop.rule({ every: 100, unit: 'days' }),
    await shop.vehicle(),
    { lastDoneOn: daysAgo(10) },
  );
  expect(
    await shop.api.call(plans.vehicle.recordDone, { ...targetOf(plan), doneOn: daysAgo(500) }),
  ).toMatchObject({ dueOn: daysAgo(-90), lastDoneOn: daysAgo(10) });
});

test('an overhaul covers smaller rules, through others and down to the components', async () => {
  const [vehicle, bystander] = [await shop.vehicle(), await shop.vehicle()];
  const wheelset = await shop.component({ vehicleId: vehicle.id, day: daysAgo(400) });
  const measure = await shop.rule({ every: 10, unit: 'days' }, 'component');
  const small = await shop.rule({ every: 20, unit: 'days', coveredRuleIds: [measure.id] });
  const large = await shop.rule({
    name: 'R3',
    every: 8,
    unit: 'years',
    coveredRuleIds: [small.id],
  });
  const late = { lastDoneOn: daysAgo(50) };
  const smaller = [
    await shop.plan(measure, wheelset, late),
    await shop.plan(small, vehicle, late),
    await shop.plan(small, bystander, late),
  ];
  await shop.api.call(plans.vehicle.recordDone, targetOf(await shop.plan(large, vehicle)));

  expect(
    (await Promise.all(smaller.map((plan) => shop.latest(plan)))).map(({ dueOn }) => dueOn),
  ).toEqual([daysAgo(-10), daysAgo(-20), daysAgo(30)]);
  expect(await shop.openWorks(vehicle)).toEqual([]);
  expect(
    (await shop.api.call(plans.component.completions, { id: wheelset.id })).items,
  ).toMatchObject([{ result: expect.stringContaining('R3') }]);
  expect(
    (
      await refusal(
        shop.api.call(rules.vehicle.update, { ...targetOf(small), coveredRuleIds: [large.id] }),
      )
    ).code,
  ).toBe('rule.covers-itself');
});

test('an event opens its rules’ works once, and blocks until they are done', async () => {
  const vehicle = await shop.vehicle();
  const [measure, inspect] = [await shop.rule({ everyKm: 9000 }, 'component'), await shop.rule({})];
  const wheelsets = [
    await shop.component({ vehicleId: vehicle.id }),
    await shop.component({ vehicleId: vehicle.id }),
  ];
  const assign = () =>
    shop.api.call(rules.component.assign, {
      id: measure.id,
      subjectIds: wheelsets.map(({ id }) => id),
    });
  expect([await assign(), await assign()]).toEqual([{ assigned: 2 }, { assigned: 0 }]);
  const event = await shop.api.call(maintenanceEvents.create, {
    name: 'Entgleisung',
    blocking: true,
    ruleIds: [measure.id, inspect.id],
  });
  const report = () =>
    shop.api.call(maintenanceEvents.report, { vehicleId: vehicle.id, eventId: event.id });
  expect((await report()).workIds.sort()).toEqual((await report()).workIds.sort());
  expect(await shop.openWorks(vehicle)).toHaveLength(3);
  // The two wheelsets' works read the same, so they are one hindrance.
  expect(await shop.blockers(vehicle)).toEqual(['defect', 'defect']);

  for (const work of await shop.openWorks(vehicle))
    await shop.api.call(workflow.close, targetOf(work));
  expect(await shop.blockers(vehicle)).toEqual([]);
});

test('availability looks ahead to the end of the tolerance, and follows a changed rule', async () => {
  const vehicle = await shop.vehicle();
  const rule = await shop.rule({ every: 30, unit: 'days', toleranceDays: 5 });
  await shop.plan(rule, vehicle);
  expect([
    await shop.blockers(vehicle, daysAgo(-35)),
    await shop.blockers(vehicle, daysAgo(-35), daysAgo(-36)),
  ]).toEqual([[], ['overdue']]);
  await shop.api.call(rules.vehicle.update, { ...targetOf(rule), every: 60 });
  expect(await shop.blockers(vehicle, daysAgo(-36))).toEqual([]);
  await shop.api.call(rules.vehicle.deactivate, { id: rule.id });
  expect(await shop.blockers(vehicle, daysAgo(-900))).toEqual([]);
});

test('the due list sorts days and km by when they run out, and the year plan repeats them', async () => {
  const vehicle = await shop.vehicle({ name: 'Sortiert' });
  await shop.km(vehicle, 0, daysAgo(365));
  await shop.km(vehicle, 3650);
  const intervals = {
    'in 40 days': { every: 40 },
    'in 200 km': { everyKm: 200 },
    'in 10 days': { every: 10 },
    overdue: { every: 1 },
    never: { everyHours: 5 },
  };
  for (const [name, interval] of Object.entries(intervals))
    await shop.plan(
      await shop.rule({ name, unit: 'days', ...interval }),
      vehicle,
      name === 'overdue' ? { dueOn: daysAgo(3) } : {},
    );
  const { items } = await shop.api.call(due.list, { vehicleId: vehicle.id });
  expect(items.map(({ ruleName }) => ruleName)).toEqual([
    'overdue',
    'in 10 days',
    'in 200 km',
    'in 40 days',
    'never',
  ]);

  const [{ entries }] = (
    await shop.api.call(due.year, { q: 'Sortiert', year: new Date().getFullYear() + 2 })
  ).items;
  const inMarch = entries.filter(({ month }) => month === 3);
  expect(inMarch.find(({ ruleName }) => ruleName === 'overdue')).toMatchObject({
    count: 31,
    isEstimate: false,
  });
  expect(inMarch.find(({ ruleName }) => ruleName === 'in 200 km')).toMatchObject({
    isEstimate: true,
  });
});

test('km that will run out at the last year’s rate warn from that day on, and do not block', async () => {
  const vehicle = await shop.vehicle();
  await shop.km(vehicle, 0, daysAgo(730));
  await shop.km(vehicle, 7300);
  // At 10 km a day, the 905 km that are left and the 100 km of tolerance last for 100 days.
  const rule = await shop.rule({
    name: 'Lager',
    everyKm: 5000,
    toleranceKm: 100,
    blocksWhenOverdue: true,
  });
  await shop.plan(rule, vehicle, { lastKm: 3205 });
  const inDays = async (days: number) =>
    (await shop.api.call(availability.list, { vehicleIds: [vehicle.id], from: daysAgo(-days) }))
      .items[0];

  expect((await inDays(100)).hindrances).toEqual([]);
  const en = expect.stringContaining(`“Lager” is overdue from about ${formatDay(daysAgo(-101))}`);
  expect(await inDays(101)).toMatchObject({
    canRun: true,
    hindrances: [{ cause: 'overdue', blocking: false, text: { en } }],
  });
  await shop.api.call(rules.vehicle.update, { ...targetOf(rule), blocksWhenOverdue: false });
  expect((await inDays(101)).hindrances).toEqual([]);
});
