import { availability } from '@remise/contracts/maintenance/availability';
import { checklistTemplates } from '@remise/contracts/maintenance/checklist-templates';
import { checklists } from '@remise/contracts/maintenance/checklists';
import { components } from '@remise/contracts/maintenance/components';
import { logbook } from '@remise/contracts/maintenance/logbook';
import { releases, vehiclePapers } from '@remise/contracts/maintenance/releases';
import { maintenanceEvents } from '@remise/contracts/maintenance/rules';
import { stock } from '@remise/contracts/maintenance/stock';
import { effort, workParts } from '@remise/contracts/maintenance/work-records';
import { workPhotos, workflow, works } from '@remise/contracts/maintenance/works';
import { formatDay } from '@remise/contracts';
import { TestClub, pdfText, refusal } from '@remise/testing';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';
import sharp from 'sharp';

let club: TestClub;
let shop: Workshop;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
});

const fileOf = async ({ id }: { id: string }, day?: string) =>
  pdfText(await shop.api.send(vehiclePapers.maintenanceFile, { id, day }));

test('a defect that was repaired by a swap stays with its vehicle, and blocks the one its part goes into', async () => {
  const [vehicle, other] = [await shop.vehicle(), await shop.vehicle()];
  const vehicleId = vehicle.id;
  const [worn, spare] = [await shop.component({ vehicleId }), await shop.component()];
  const { id } = await shop.defect(vehicle, {
    title: 'Flachstelle',
    componentId: worn.id,
    blocking: true,
  });
  await shop.api.call(releases.takeOut, { vehicleId, remark: 'Radsatz' });
  const stored = await shop.api.call(components.swap, { ...targetOf(worn), otherId: spare.id });
  expect(await shop.openWorks(vehicle)).toMatchObject([{ id, vehicleId }]);
  expect(await shop.blockers(vehicle)).toEqual(['status']);

  await shop.api.call(components.fit, { ...targetOf(stored), vehicleId: other.id });
  expect(await shop.blockers(other)).toEqual(['defect']);
  const [work] = await shop.openWorks(vehicle);
  expect(work).toMatchObject({ vehicleId: other.id, reportedVehicleId: vehicleId });
  await shop.api.call(workflow.close, { ...targetOf(work), result: 'Radsatz getauscht' });
  const release = await shop.api.call(releases.release, { vehicleId });
  const notice = await pdfText(await shop.api.send(releases.notice, { vehicleId, id: release.id }));
  expect(notice).toContain('Flachstelle Radsatz getauscht');
  expect(await fileOf(vehicle)).toMatch(/Flachstelle.*Radsatz getauscht/);
});

test('closing or correcting with an earlier day leaves the day of the report', async () => {
  const work = await shop.defect(await shop.vehicle());
  const closed = await shop.api.call(workflow.close, { ...targetOf(work), doneOn: daysAgo(9) });
  const corrected = await shop.api.call(works.correct, {
    ...targetOf(closed),
    doneOn: daysAgo(2),
    reason: 'Rapport',
  });
  expect([closed.openedOn, corrected.openedOn]).toEqual([daysAgo(0), daysAgo(0)]);
  const logged = await shop.api.call(logbook.listOfVehicle, {
    vehicleId: work.vehicleId,
    kind: 'maintained',
  });
  expect(logged.items).toMatchObject([{ day: daysAgo(2) }]);
});

test('each way of lifting a block needs the right to close', async () => {
  const [helper, reporter, keeper] = [await club.as(12), await club.as(9), await club.as(16)];
  const vehicle = await shop.vehicle();
  const wheelset = await shop.component({ vehicleId: vehicle.id });
  const work = await new Workshop(reporter).defect(vehicle, {
    componentId: wheelset.id,
    blocking: true,
  });
  const event = await shop.api.call(maintenanceEvents.create, {
    name: 'Entgleisung',
    blocking: true,
    ruleIds: [(await shop.rule({})).id],
  });
  await shop.api.call(maintenanceEvents.report, { vehicleId: vehicle.id, eventId: event.id });
  const logged = async (kind: 'event' | 'fitted') => ({
    vehicleId: vehicle.id,
    ...targetOf(
      (await shop.api.call(logbook.listOfVehicle, { vehicleId: vehicle.id, kind })).items[0],
    ),
    reason: 'Irrtum',
  });
  const attempts = [
    () => helper.call(works.updateOpen, { ...targetOf(work), blocking: false }),
    () => reporter.call(works.deactivate, { id: work.id }),
    () => keeper.call(components.remove, targetOf(wheelset)),
    async () => keeper.call(logbook.voidOfVehicle, await logged('fitted')),
    async () => keeper.call(logbook.voidOfVehicle, await logged('event')),
  ];
  for (const attempt of attempts)
    expect(await refusal(attempt())).toMatchObject({
      status: 403,
      permission: 'works.status:edit',
    });

  const renamed = await helper.call(works.updateOpen, {
    ...targetOf(work),
    title: 'Riss',
    blocking: true,
  });
  await shop.api.call(works.updateOpen, { ...targetOf(renamed), blocking: false });
  await shop.api.call(logbook.voidOfVehicle, await logged('event'));
  expect(await shop.blockers(vehicle)).toEqual([]);
  expect(await shop.openWorks(vehicle)).toMatchObject([{ id: work.id }]);
});

test.each([
  ['reported then', 12],
  ['entered afterwards', 0],
])('a release is refused for a day before the repair of a defect that was %s', async (_, ago) => {
  const vehicle = await shop.vehicle();
  const vehicleId = vehicle.id;
  await shop.api.call(releases.takeOut, { vehicleId, remark: 'Pumpe', day: daysAgo(14) });
  const work = await shop.defect(vehicle, { blocking: true, openedOn: daysAgo(ago) });
  await shop.api.call(workflow.close, { ...targetOf(work), doneOn: daysAgo(2) });
  const early = await refusal(shop.api.call(releases.release, { vehicleId, day: daysAgo(6) }));
  expect(early.code).toBe('release.hindered-then');

  // What was found after the day of the release does not stand in its way.
  await shop.defect(vehicle, { blocking: true });
  const release = await shop.api.call(releases.release, { vehicleId, day: daysAgo(2) });
  const redated = { vehicleId, ...targetOf(release), day: daysAgo(6), reason: 'Rapport' };
  expect((await refusal(shop.api.call(releases.correct, redated))).code).toBe(
    'release.hindered-then',
  );
});

test('a defect that was repaired at once says nothing about an earlier time out of service', async () => {
  const vehicle = await shop.vehicle();
  const vehicleId = vehicle.id;
  await shop.api.call(releases.takeOut, { vehicleId, remark: 'Winter', day: daysAgo(90) });
  await shop.api.call(releases.release, { vehicleId, day: daysAgo(60) });
  await shop.api.call(releases.returnToOperation, { vehicleId, day: daysAgo(60) });
  const work = await shop.defect(vehicle, { title: 'Laterne', blocking: true });
  await shop.api.call(workflow.close, targetOf(work));
  expect(await fileOf(vehicle, daysAgo(70))).not.toContain('Laterne');
});

test('a release is refused for a day on which maintenance was overdue', async () => {
  const vehicle = await shop.vehicle();
  await shop.api.call(releases.takeOut, {
    vehicleId: vehicle.id,
    remark: 'Frist',
    day: daysAgo(14),
  });
  const rule = await shop.rule({ every: 100, unit: 'days' });
  await shop.done(await shop.plan(rule, vehicle, { dueOn: daysAgo(20) }), daysAgo(2));
  const on = (ago: number) =>
    shop.api.call(releases.release, { vehicleId: vehicle.id, day: daysAgo(ago) });
  expect((await refusal(on(3))).detail).toContain(rule.name);
  expect((await on(2)).step).toBe('released');
});

test('the maintenance file tells a defect from its report to its release, and each rule’s interval', async () => {
  const vehicle = await shop.vehicle();
  const vehicleId = vehicle.id;
  await shop.plan(
    await shop.rule({ name: 'Kesselprüfung', every: 3, unit: 'years', everyKm: 9000, fixed: true }),
    vehicle,
  );
  const reporter = await club.holder(9);
  const work = await new Workshop(reporter.client).defect(vehicle, {
    title: 'Luftpumpe fördert nicht',
    description: 'Klopft seit Au',
    blocking: true,
    openedOn: daysAgo(3),
  });
  const photo = await sharp({ create: { width: 80, height: 60, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  await shop.api.upload(
    workPhotos.operations.add,
    { ownerId: work.id },
    new File([new Uint8Array(photo)], 'pumpe.png'),
  );
  expect(await fileOf(vehicle)).toMatch(/State Blocked.*Must not run .*Luftpumpe/);

  await shop.api.call(releases.takeOut, { vehicleId, remark: 'Pumpe' });
  await shop.api.call(effort.book, { workId: work.id, minutes: 150, remark: 'Zerlegt' });
  const item = await shop.api.call(stock['spare-parts'].create, {
    name: 'Dichtung',
    unit: 'Stk',
    stockMilli: 5000,
  });
  await shop.api.call(workParts.use, { id: work.id, itemId: item.id, quantityMilli: 1000 });
  const template = await shop.api.call(checklistTemplates.club.create, {
    name: 'Pumpenprobe',
    sections: [{ title: 'Pumpe', points: [{ label: 'Dicht', kind: 'yesNo' }] }],
  });
  const { id } = await shop.api.call(checklists.start, {
    templateId: template.id,
    workId: work.id,
  });
  await shop.api.call(checklists.answer, { id, point: '1.1', choice: 'no', note: 'Tropft' });
  const remarked = await shop.api.call(checklists.setRemark, { id, remark: 'Nachziehen' });
  await shop.api.call(checklists.complete, targetOf(remarked));
  await shop.api.call(workflow.close, { ...targetOf(work), result: 'Deckel ersetzt' });
  await shop.api.call(releases.release, { vehicleId });

  const response = await shop.api.send(vehiclePapers.maintenanceFile, { id: vehicleId });
  expect(Buffer.from(await response.clone().arrayBuffer()).includes('/DCTDecode')).toBe(true);
  const text = await pdfText(response);
  for (const part of [
    "Kesselprüfung 3 years · 9'000 km fixed points",
    'Defect (Medium) · Luftpumpe fördert nicht',
    `Reported ${formatDay(daysAgo(3))}, ${work.reporterName} Description Klopft seit Au`,
    'Vehicle blocked by the report',
    'Finding: 1.1 Dicht: No · Tropft Nachziehen',
    '2:30 h, Zerlegt',
    '1 Stk Dichtung',
    `What was done Deckel ersetzt Release Release to service: ${formatDay(daysAgo(0))}`,
  ])
    expect(text).toContain(part);
  const earlier = await fileOf(vehicle, daysAgo(2));
  expect(earlier).toMatch(/State Blocked.*Done Not yet/);
  expect(earlier).not.toMatch(/Kesselprüfung|Deckel|Zerlegt/);
});

test('the maintenance file shows the active photos of its own works', async () => {
  const [vehicle, other] = [await shop.vehicle(), await shop.vehicle()];
  const addPhoto = async ({ id: ownerId }: { id: string }, width: number) => {
    const create = { width, height: 60, channels: 3, background: 'teal' } as const;
    const file = new File([new Uint8Array(await sharp({ create }).png().toBuffer())], 'a.png');
    return shop.api.upload(workPhotos.operations.add, { ownerId }, file);
  };
  const [first, second] = [await shop.defect(vehicle), await shop.defect(vehicle)];
  await addPhoto(first, 81);
  await addPhoto(first, 82);
  await addPhoto(second, 83);
  await addPhoto(await shop.defect(other), 84);
  const { ownerId, id } = await addPhoto(second, 85);
  await shop.api.call(workPhotos.operations.deactivate, { ownerId, id });

  const pdf = await (await shop.api.send(vehiclePapers.maintenanceFile, { id: vehicle.id })).text();
  expect(pdf.match(/(?<=\/Width )\d+/g).sort()).toEqual(['81', '82', '83']);
});

test('the vehicles that can run are counted over all pages', async () => {
  const { items, total } = await shop.api.call(availability.list, { limit: 200 });
  const canRun = items.filter((vehicle) => vehicle.canRun).length;
  expect(await shop.api.call(availability.count, {})).toEqual({ canRun, total });
  expect(canRun).toBeLessThan(total);
});
