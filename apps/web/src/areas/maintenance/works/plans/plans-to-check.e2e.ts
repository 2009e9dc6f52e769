import { TestClub, queryDatabase } from '@remise/testing';
import { press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { Workshop, daysAgo } from '@remise/testing/workshop';

const browser = useBrowser();

test('a plan that kept a wrong point at an upgrade is on the due page until someone decides', async () => {
  const shop = new Workshop(await (await TestClub.create()).as(4));
  const rule = await shop.rule({ every: 100, unit: 'days', fixed: true });
  const plan = await shop.plan(rule, await shop.vehicle(), { dueOn: daysAgo(-20) });
  const kept = { at: plan.createdAt, workIds: [], values: { cycle: 3 }, isUnchecked: true };
  await queryDatabase('UPDATE maintenance.plan SET restatements = $2 WHERE id = $1', [
    plan.id,
    JSON.stringify([kept]),
  ]);
  expect((await shop.done(plan, daysAgo(200))).dueOn).toBe(daysAgo(-320));

  const page = await browser.visit(shop.api, '/due/list');
  await sees(page, 'Zu prüfende Pläne: 1');
  await press(page, 'Neu berechnete übernehmen');
  await saveDialog(page, 'Neu berechnete übernehmen');
  await page.getByText('Zu prüfende Pläne').waitFor({ state: 'detached' });
  expect((await shop.latest(plan)).dueOn).toBe(daysAgo(-20));
});
