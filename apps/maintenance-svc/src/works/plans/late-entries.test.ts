import { checklistTemplates } from '@remise/contracts/maintenance/checklist-templates';
import { checklists } from '@remise/contracts/maintenance/checklists';
import { components } from '@remise/contracts/maintenance/components';
import { plans } from '@remise/contracts/maintenance/plans';
import { maintenanceEvents, rules } from '@remise/contracts/maintenance/rules';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { effort } from '@remise/contracts/maintenance/work-records';
import { workflow, works } from '@remise/contracts/maintenance/works';
import { TestClub, refusal } from '@remise/testing';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

let club: TestClub;
let shop: Workshop;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
});

const every100 = { every: 100, unit: 'days' } as const;

test.each([true, false])(
  'history moves no due day that lies after it (fixed: %s)',
  async (fixed) => {
    const vehicle = await shop.vehicle();
    const plan = await shop.plan(await shop.rule({ ...every100, fixed }), vehicle, {
      dueOn: daysAgo(-20),
    });
    for (const ago of [180, 80, 280]) await shop.done(plan, daysAgo(ago));
    expect(await shop.latest(plan)).toMatchObject({ dueOn: daysAgo(-20), lastDoneOn: daysAgo(80) });
    const { items } = await shop.api.call(plans.vehicle.completions, { id: vehicle.id });
    expect(items.map(({ dueOn }) => dueOn)).toEqual([null, null, null]);
  },
);

test('closing a due work and recording it as done too moves a fixed plan once', async () => {
  const vehicle = await shop.vehicle();
  const plan = await shop.plan(await shop.rule({ ...every100, fixed: true }), vehicle, {
    dueOn: daysAgo(70),
  });
  await shop.api.call(workflow.close, targetOf((await shop.openWorks(vehicle))[0]));
  expect(await shop.done(plan)).toMatchObject({ dueOn: daysAgo(-30) });
});

test.each([true, false])(
  'a completion from long before the first reading moves no km (fixed: %s)',
  async (fixed) => {
    const vehicle = await shop.vehicle();
    await shop.km(vehicle, 3900);
    const plan = await shop.plan(await shop.rule({ everyKm: 1000, fixed }), vehicle, {
      lastKm: 3000,
    });
    expect((await shop.done(plan, daysAgo(280))).dueMetres).toBe(4_000_000);
    expect((await shop.done(plan, daysAgo(1))).dueMetres).toBe(fixed ? 5_000_000 : 4_900_000);
  },
);

test('a past completion leaves an event’s work open, and closing that before the event is refused', async () => {
  const [vehicle, rule] = [await shop.vehicle(), await shop.rule(every100, 'component')];
  const plan = await shop.plan(rule, await shop.component({ vehicleId: vehicle.id }), {
    lastDoneOn: daysAgo(4),
  });
  const event = await shop.api.call(maintenanceEvents.create, {
    name: 'Anprall',
    blocking: true,
    ruleIds: [rule.id],
  });
  await shop.api.call(maintenanceEvents.report, { vehicleId: vehicle.id, eventId: event.id });
  await shop.done(plan, daysAgo(200));
  await shop.done(plan, daysAgo(1));
  expect(await shop.blockers(vehicle)).toEqual(['defect']);

  const [work] = await shop.openWorks(vehicle);
  const early = await refusal(
    shop.api.call(workflow.close, { ...targetOf(work), doneOn: daysAgo(1) }),
  );
  expect(early.code).toBe('plan.before-event');
  await shop.done(plan);
  expect(await shop.blockers(vehicle)).toEqual([]);
});

test('a due work keeps its hours when older history is recorded, and is open again if its closing is voided', async () => {
  const vehicle = await shop.vehicle();
  const plan = await shop.plan(await shop.rule(every100), vehicle, { dueOn: daysAgo(5) });
  const [work] = await shop.openWorks(vehicle);
  await shop.api.call(effort.book, { workId: work.id, minutes: 300 });
  await shop.done(plan, daysAgo(700));
  expect(await shop.openWorks(vehicle)).toMatchObject([{ id: work.id, effortMinutes: 300 }]);

  const closed = await shop.api.call(workflow.close, targetOf(work));
  await shop.api.call(workflow.void, { ...targetOf(closed), reason: 'Falsche Lok' });
  expect(await shop.openWorks(vehicle)).toMatchObject([
    { id: work.id, effortMinutes: 300, corrections: [{ reason: 'Falsche Lok' }] },
  ]);
  expect(await shop.latest(plan)).toMatchObject({ dueOn: daysAgo(5), lastDoneOn: daysAgo(700) });
});

test('correcting the day moves a fixed plan back, also after its interval has changed', async () => {
  const [vehicle, rule] = [await shop.vehicle(), await shop.rule({ ...every100, fixed: true })];
  const plan = await shop.plan(rule, vehicle, { dueOn: daysAgo(130) });
  const closed = await shop.api.call(workflow.close, targetOf((await shop.openWorks(vehicle))[0]));
  await shop.api.call(rules.vehicle.update, { ...targetOf(rule), every: 110 });
  expect((await shop.latest(plan)).dueOn).toBe(daysAgo(-80));
  await shop.api.call(works.correct, {
    ...targetOf(closed),
    doneOn: daysAgo(132),
    reason: 'Rapport',
  });
  expect((await shop.latest(plan)).dueOn).toBe(daysAgo(20));
  expect(await shop.blockers(vehicle)).toEqual(['overdue']);
});

test('a typed due day overrules the completions before it, and a rule without days takes none', async () => {
  const plan = await shop.done(
    await shop.plan(await shop.rule(every100), await shop.vehicle()),
    daysAgo(3),
  );
  await shop.api.call(plans.vehicle.update, { ...targetOf(plan), dueOn: daysAgo(-10) });
  expect((await shop.done(plan, daysAgo(50))).dueOn).toBe(daysAgo(-10));
  expect((await shop.done(plan)).dueOn).toBe(daysAgo(-100));

  const byKm = shop.plan(await shop.rule({ everyKm: 500 }), await shop.vehicle(), {
    dueOn: daysAgo(-9),
  });
  expect(Object.keys((await refusal(byKm)).errors)).toEqual(['dueOn']);
});

test('a work with a checklist is not withdrawn, and history needs no checklist', async () => {
  const template = await shop.api.call(checklistTemplates.club.create, {
    name: 'Bremsprobe',
    sections: [{ title: 'Bremse', points: [{ label: 'Löst', kind: 'yesNo' }] }],
  });
  const vehicle = await shop.vehicle();
  const rule = await shop.rule({ ...every100, checklistTemplateId: template.id });
  const plan = await shop.plan(rule, vehicle, { dueOn: daysAgo(1) });
  const [work] = await shop.openWorks(vehicle);
  expect((await refusal(shop.done(plan, daysAgo(2)))).code).toBe('checklist.required');
  const latest = await shop.done(plan, daysAgo(300));

  await shop.api.call(checklists.start, { templateId: template.id, workId: work.id });
  await shop.api.call(plans.vehicle.update, { ...targetOf(latest), dueOn: daysAgo(-50) });
  expect(await shop.openWorks(vehicle)).toMatchObject([{ id: work.id }]);
});

test('nothing waits for a deactivated vehicle or component, until it is restored', async () => {
  const vehicle = await shop.vehicle();
  await shop.plan(await shop.rule(every100), vehicle, { dueOn: daysAgo(1) });
  const [due] = await shop.openWorks(vehicle);
  await shop.defect(vehicle);
  await shop.api.call(vehicles.deactivate, { id: vehicle.id });
  expect(await shop.api.call(works.getOpen, { id: due.id })).toMatchObject({ withdrawn: true });
  expect(await shop.openWorks(vehicle)).toEqual([]);
  await shop.api.call(vehicles.restore, { id: vehicle.id });
  expect((await shop.openWorks(vehicle)).map(({ kind }) => kind)).toEqual(['defect', 'rule']);

  const pump = await shop.component({ vehicleId: vehicle.id });
  await shop.defect(vehicle, { componentId: pump.id, title: 'Pumpe zerfroren' });
  await shop.api.call(components.remove, targetOf(pump));
  await shop.api.call(components.deactivate, { id: pump.id });
  expect((await shop.api.call(works.listOpen, { q: 'zerfroren' })).total).toBe(0);
});
