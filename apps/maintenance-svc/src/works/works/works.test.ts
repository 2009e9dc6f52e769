import { projects } from '@remise/contracts/maintenance/projects';
import { statuses } from '@remise/contracts/maintenance/statuses';
import { stock } from '@remise/contracts/maintenance/stock';
import { effort, workNotes, workParts } from '@remise/contracts/maintenance/work-records';
import { workflow, works } from '@remise/contracts/maintenance/works';
import { TestClub, refusal } from '@remise/testing';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

let club: TestClub;
let shop: Workshop;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
});

const newWork = async (values = {}) => shop.defect(await shop.vehicle(), values);
const parts = stock['spare-parts'];

test('a work goes through its phases and the club’s statuses, and keeps their history', async () => {
  const status = await (
    await club.as(2)
  ).call(statuses.create, { name: 'In Arbeit', phase: 'planned' });
  const { user, client: helper } = await club.holder(12);
  let work = await newWork({ blocking: true });
  const setStatus = () =>
    shop.api.call(workflow.setStatus, {
      ...targetOf(work),
      statusId: status.id,
      remark: 'Begonnen',
    });
  expect((await refusal(setStatus())).errors).toHaveProperty('statusId');
  expect(
    (
      await refusal(
        shop.api.call(workflow.plan, {
          ...targetOf(work),
          plannedFrom: daysAgo(0),
          plannedTo: daysAgo(1),
        }),
      )
    ).errors,
  ).toHaveProperty('plannedTo');

  work = await shop.api.call(workflow.plan, { ...targetOf(work), assigneeIds: [user.id] });
  work = await setStatus();
  // The same status without a remark is no step.
  work = await shop.api.call(workflow.setStatus, { ...targetOf(work), statusId: status.id });
  expect((await helper.call(works.listPlanned, { mine: true })).items).toMatchObject([
    { id: work.id, statusName: 'In Arbeit', assignees: [{ id: user.id }] },
  ]);
  // The right to edit open works does not reach a planned one.
  expect(
    (await refusal(helper.call(works.updateOpen, { ...targetOf(work), blocking: false }))).code,
  ).toBe('work.wrong-phase');

  work = await shop.api.call(workflow.close, targetOf(work));
  expect((await refusal(shop.api.call(workflow.close, targetOf(work)))).code).toBe(
    'work.wrong-phase',
  );
  await shop.api.call(workflow.reopen, targetOf(work));
  expect((await shop.api.call(workflow.history, { id: work.id })).map(({ kind }) => kind)).toEqual([
    'opened',
    'plan',
    'status',
    'close',
    'reopen',
  ]);
});

test('a closed work is hidden from someone who may view only open ones', async () => {
  const work = await newWork();
  await shop.api.call(workNotes.add, { workId: work.id, text: 'Notiz' });
  await shop.api.call(workflow.close, targetOf(work));
  expect(await refusal((await club.as(13)).call(works.getOpen, { id: work.id }))).toMatchObject({
    status: 403,
    permission: 'works.closed:view',
  });
});

test('corrections to a closed work stay visible, also those to its hours', async () => {
  const closed = await shop.api.call(workflow.close, {
    ...targetOf(await newWork()),
    result: 'Geschweisst',
  });
  await shop.api.call(works.correct, {
    ...targetOf(closed),
    title: closed.title,
    result: 'Ersetzt',
    reason: 'Verwechselt',
  });
  await shop.api.call(effort.book, { workId: closed.id, minutes: 90 });
  expect((await shop.api.call(works.getClosed, { id: closed.id })).corrections).toMatchObject([
    {
      reason: 'Verwechselt',
      changes: [{ field: 'result', before: 'Geschweisst', after: 'Ersetzt' }],
    },
    { changes: [{ field: 'effort', before: '', after: expect.stringContaining('1.50 h') }] },
  ]);
  const forOperator = await (await club.as(14)).call(works.getClosed, { id: closed.id });
  expect([forOperator.corrections.length, forOperator.effortMinutes]).toEqual([1, undefined]);
});

test('E books and corrects one’s own hours, C anyone’s, and a day has 24', async () => {
  const [{ id: workId }, helper, foreman] = [
    await newWork(),
    await club.holder(12),
    await club.holder(4),
  ];
  const day = daysAgo(3);
  const own = await helper.client.call(effort.book, { workId, day, minutes: 120 });
  const others = await shop.api.call(effort.book, { workId, day, minutes: 60 });
  await helper.client.call(effort.update, { ...targetOf(own), minutes: 150 });
  expect(
    (
      await refusal(
        helper.client.call(effort.book, { workId, minutes: 5, userId: foreman.user.id }),
      )
    ).permission,
  ).toBe('works.effort:create');
  expect(
    (await refusal(helper.client.call(effort.update, { ...targetOf(others), minutes: 5 })))
      .permission,
  ).toBe('works.effort:create');

  const forHelper = (minutes: number) =>
    shop.api.call(effort.book, { workId, day, minutes, userId: helper.user.id });
  await forHelper(30);
  expect((await refusal(forHelper(1261))).code).toBe('effort.more-than-a-day');
  expect(await shop.api.call(effort.list, { workId, limit: 1 })).toMatchObject({
    total: 3,
    minutes: 240,
  });
});

test('a project’s progress weighs its works by their estimates', async () => {
  const { id: projectId } = await shop.api.call(projects.create, { name: 'Revision' });
  const job = { title: 'Auftrag', projectId };
  await shop.api.call(works.createPlanned, { ...job, estimateMinutes: 900, progress: 20 });
  await shop.api.call(
    workflow.close,
    targetOf(await shop.api.call(works.createPlanned, { ...job, estimateMinutes: 300 })),
  );
  expect(await shop.api.call(projects.get, { id: projectId })).toMatchObject({
    works: 2,
    closedWorks: 1,
    progress: 40,
  });
  expect((await refusal((await club.as(6)).call(works.createPlanned, job))).permission).toBe(
    'works.projects:edit',
  );
});

test('of two withdrawals of 8 from a stock of 12, one succeeds and 4 remain', async () => {
  const { id } = await shop.api.call(parts.create, {
    name: 'Bremssohle',
    stockMilli: 12_000,
    minimumMilli: 5000,
  });
  const both = await Promise.allSettled(
    [1, 2].map(() => shop.api.call(parts.move, { id, kind: 'withdrawal', quantityMilli: 8000 })),
  );
  expect(both.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect((await shop.api.call(parts.list, { low: true })).items).toMatchObject([
    { id, stockMilli: 4000, isLow: true },
  ]);

  await shop.api.call(parts.move, { id, kind: 'count', quantityMilli: 3000 });
  expect(
    (await shop.api.call(parts.movements, { id })).items.map(({ changeMilli }) => changeMilli),
  ).toEqual([-1000, -8000, 12_000]);
  // The right to consumables does not reach a spare part.
  expect(
    (
      await refusal(
        (await club.as(13)).call(stock.consumables.move, { id, kind: 'count', quantityMilli: 0 }),
      )
    ).status,
  ).toBe(404);
});

test('a work takes parts from stock, and gives back no more than it took', async () => {
  const { id } = await newWork();
  const { id: itemId } = await shop.api.call(stock.consumables.create, {
    name: 'Öl',
    unit: 'l',
    stockMilli: 10_000,
  });
  await shop.api.call(workParts.use, { id, itemId, quantityMilli: 2500 });
  expect(await shop.api.call(workParts.giveBack, { id, itemId, quantityMilli: 400 })).toMatchObject(
    [{ name: 'Öl', quantityMilli: 2100 }],
  );
  expect(
    (await refusal(shop.api.call(workParts.giveBack, { id, itemId, quantityMilli: 2101 }))).code,
  ).toBe('stock.not-taken');
  expect((await shop.api.call(stock.consumables.get, { id: itemId })).stockMilli).toBe(7900);
});
