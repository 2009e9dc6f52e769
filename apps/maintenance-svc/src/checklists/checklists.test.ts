import { checklistTemplates } from '@remise/contracts/maintenance/checklist-templates';
import {
  checklistDocuments,
  checklistPhotos,
  checklists,
} from '@remise/contracts/maintenance/checklists';
import { plans } from '@remise/contracts/maintenance/plans';
import { workflow } from '@remise/contracts/maintenance/works';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, pdfText, refusal } from '@remise/testing';
import { heicPhoto, samsungPhoto } from '@remise/testing/pictures';
import { Workshop, targetOf } from '@remise/testing/workshop';
import sharp from 'sharp';

let club: TestClub;
let shop: Workshop;
let count = 0;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
});

const PRESSURE = {
  kind: 'measurement',
  label: 'Druck',
  unit: 'bar',
  minMilli: 4800,
  maxMilli: 5200,
} as const;
const TIGHT = { kind: 'yesNo', label: 'Dicht' } as const;
const PHOTO = { kind: 'photo', label: 'Manometer' } as const;
type Point = typeof PRESSURE | typeof TIGHT | typeof PHOTO;

const form = (...points: Point[]) => ({
  name: `Probe ${++count}`,
  sections: [{ title: 'Bremse', points }],
});
const template = (...points: Point[]) =>
  shop.api.call(checklistTemplates.club.create, form(...points));
const codeOf = async (call: Promise<unknown>) => (await refusal(call)).code;

test('only the association writes its templates; a club copies and then owns one', async () => {
  const values = { ...form(TIGHT), name: `Verband ${club.slug}` };
  const admin = await club.as(2);
  expect((await refusal(admin.call(checklistTemplates.association.create, values))).status).toBe(
    403,
  );
  const { id } = await club.superadmin.call(checklistTemplates.association.create, values);
  const copy = () => shop.api.call(checklistTemplates.association.copy, { id });
  expect([(await copy()).name, (await copy()).name]).toEqual([values.name, `${values.name} (2)`]);
  expect(
    await pdfText(await shop.api.send(checklistTemplates.association.print, { id })),
  ).toContain('1.1 Dicht');
});

test('limits in the wrong order are refused at their field', async () => {
  const sections = [{ title: 'Bremse', points: [{ ...PRESSURE, minMilli: 6000 }] }];
  const { errors } = await refusal(
    shop.api.call(checklistTemplates.club.create, { name: 'Falsch', sections }),
  );
  expect(Object.keys(errors ?? {})).toEqual(['sections.0.points.0.maxMilli']);
});

test('completing freezes the answers, the photos and the template’s version, and files a PDF', async () => {
  const [source, vehicle] = [await template(PRESSURE, TIGHT, PHOTO), await shop.vehicle()];
  const { id } = await shop.api.call(checklists.start, {
    templateId: source.id,
    vehicleId: vehicle.id,
  });
  await shop.api.call(checklistTemplates.club.update, { ...targetOf(source), ...form(TIGHT) });
  const complete = async () =>
    shop.api.call(checklists.complete, targetOf(await shop.api.call(checklists.get, { id })));

  await Promise.all([
    shop.api.call(checklists.answer, { id, point: '1.1', valueMilli: 4750 }),
    shop.api.call(checklists.answer, { id, point: '1.2', choice: 'yes' }),
    shop.api.call(checklists.answer, { id, point: '1.1', note: 'Zeiger klemmt' }),
  ]);
  expect((await refusal(complete())).detail).toMatch(/: 1\.3\.$/);
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const addPhoto = () =>
    shop.api.upload(
      checklistPhotos.operations.add,
      { ownerId: id, caption: '1.3' },
      new File([png], 'a.png'),
    );
  await addPhoto();
  expect(await complete()).toMatchObject({ templateVersion: 1, findings: 1, name: source.name });

  for (const change of [
    complete,
    addPhoto,
    () => shop.api.call(checklists.answer, { id, point: '1.1', valueMilli: 5000 }),
  ])
    expect(await codeOf(change())).toBe('checklist.frozen');
  const { items } = await shop.api.call(checklistDocuments.list, { vehicleId: vehicle.id });
  expect(items).toHaveLength(1);
  expect(
    await pdfText(await shop.api.send(checklistDocuments.content, { id: items[0].id })),
  ).toMatch(/4\.75 bar.*Zeiger klemmt/);
});

test('photos from iPhones and Samsung phones are printed', async () => {
  const checklist = await shop.api.call(checklists.start, {
    templateId: (await template(PHOTO)).id,
  });
  const { id } = checklist;
  for (const photo of [heicPhoto(), await samsungPhoto()])
    await shop.api.upload(checklistPhotos.operations.add, { ownerId: id, caption: '1.1' }, photo);
  await shop.api.call(checklists.complete, targetOf(checklist));
  const pdf = await (await shop.api.send(checklists.print, { id })).text();
  expect(pdf.match(/DCTDecode/g)).toHaveLength(2);
});

test('an answer must fit its point', async () => {
  const { id } = await shop.api.call(checklists.start, { templateId: (await template(TIGHT)).id });
  expect(await codeOf(shop.api.call(checklists.answer, { id, point: '1.1', valueMilli: 0 }))).toBe(
    'checklist.wrong-kind',
  );
  expect(await codeOf(shop.api.call(checklists.answer, { id, point: '2.1', choice: 'no' }))).toBe(
    'checklist.no-such-point',
  );
});

test('E fills in only its own checklists, and C everyone’s', async () => {
  const [helper, templateId] = [await club.as(12), (await template(TIGHT)).id];
  const run = await club.superadmin.call(runs.create, {
    title: 'Depotfest',
    day: '2031-05-04',
    kind: 'event',
  });
  const mine = await helper.call(checklists.start, { templateId, runId: run.id });
  const theirs = await shop.api.call(checklists.start, { templateId });
  const yes = { point: '1.1', choice: 'yes' } as const;
  expect((await helper.call(checklists.answer, { id: mine.id, ...yes })).runName).toBe(
    'Depotfest, 04.05.2031',
  );
  expect((await shop.api.call(checklists.answer, { id: mine.id, ...yes })).answers).toHaveLength(1);
  expect(
    (await refusal(helper.call(checklists.answer, { id: theirs.id, ...yes }))).permission,
  ).toBe('checklists:create');
});

test('a value out of limits opens one defect, and one on its limit none', async () => {
  const vehicle = await shop.vehicle();
  const { id } = await shop.api.call(checklists.start, {
    templateId: (await template(PRESSURE)).id,
    vehicleId: vehicle.id,
  });
  const open = () => shop.api.call(checklists.openDefect, { id, point: '1.1', blocking: true });
  await shop.api.call(checklists.answer, { id, point: '1.1', valueMilli: 5200 });
  expect(await codeOf(open())).toBe('checklist.no-finding');
  await shop.api.call(checklists.answer, { id, point: '1.1', valueMilli: 5201 });
  await Promise.allSettled([open(), open()]);
  expect(await shop.openWorks(vehicle)).toMatchObject([
    {
      kind: 'defect',
      blocking: true,
      description: expect.stringContaining('5.201 bar (4.8 … 5.2 bar)'),
    },
  ]);
});

test('a rule’s work closes only once its checklist is completed', async () => {
  const [{ id: templateId }, vehicle] = [await template(TIGHT), await shop.vehicle()];
  const plan = await shop.plan(
    await shop.rule({ every: 12, checklistTemplateId: templateId }),
    vehicle,
  );
  expect(await codeOf(shop.api.call(checklistTemplates.club.deactivate, { id: templateId }))).toBe(
    'checklist.template-needed',
  );
  expect(
    await codeOf(shop.api.call(plans.vehicle.recordDone, targetOf(await shop.latest(plan)))),
  ).toBe('checklist.required');

  await shop.api.call(plans.vehicle.openWork, { id: plan.id });
  const [work] = await shop.openWorks(vehicle);
  const { id, vehicleId } = await shop.api.call(checklists.start, { templateId, workId: work.id });
  expect(vehicleId).toBe(vehicle.id);
  const answered = await shop.api.call(checklists.answer, { id, point: '1.1', choice: 'yes' });
  expect(await codeOf(shop.api.call(workflow.close, targetOf(work)))).toBe('checklist.required');
  await shop.api.call(checklists.complete, targetOf(answered));
  expect((await shop.api.call(workflow.close, targetOf(work))).phase).toBe('closed');
});
