import { drafts, messages } from '@remise/contracts/identity/messages';
import { myTime } from '@remise/contracts/identity/time';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { TestClub } from '@remise/testing';
import { fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import type { Page } from 'playwright-core';

const browser = useBrowser();
let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

const attach = (page: Page) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });

test('a member sees the unread count, reads the message and answers it', async () => {
  const [chief, member] = await Promise.all([club.as(3), club.holder(13)]);
  await chief.call(messages.send, {
    userIds: [member.user.id],
    subject: 'Samstag',
    text: 'Kommst du?',
  });
  const page = await browser.visit(member.client, '/messages');
  await page.locator('rm-unread-count span').waitFor();
  await press(page, /^Samstag/);
  await sees(page, 'Kommst du?');
  await page.locator('rm-unread-count span').waitFor({ state: 'detached' });
  await press(page, 'Antworten');
  await page.getByRole('textbox', { name: 'Text' }).fill('Ja');
  await attach(page);
  await press(page, 'Senden');
  await sees(page, 'Empfänger: 1');
  expect((await chief.call(messages.list, {})).items).toMatchObject([
    { subject: 'Re: Samstag', text: 'Ja', attachments: [{ name: 'plan.txt' }] },
  ]);
});

test('a draft gets a file before it is saved, and is sent', async () => {
  const page = await browser.visit(await club.as(13), '/account/drafts');
  await press(page, 'Neue E-Mail');
  await fillIn(page, { 'Weitere Adressen': 'a@example.org, b@example.org', Betreff: 'Plan' });
  await attach(page);
  await page.getByRole('link', { name: 'plan.txt' }).waitFor();
  await saveDialog(page, 'Entwurf speichern');
  await sees(page, 'b@example.org');
  await press(page, 'Senden');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Senden' }).click();
  await sees(page, 'Empfänger: 2');
});

test('a file that does not arrive stops the save, and cancelling leaves no draft', async () => {
  const { client } = await club.enrol(13);
  const page = await browser.visit(client, '/account/drafts');
  await press(page, 'Neue E-Mail');
  await attach(page);
  await press(page, 'Abbrechen');
  await press(page, 'Verwerfen');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect((await client.call(drafts.list, {})).total).toBe(0);

  await press(page, 'Neue E-Mail');
  await attach(page);
  await page.route('**/files', (route) => route.abort(), { times: 1 });
  await press(page, 'Entwurf speichern');
  await sees(page, 'plan.txt: ');
  await saveDialog(page, 'Entwurf speichern');
  expect((await client.call(drafts.list, {})).items).toMatchObject([
    { attachments: [{ name: 'plan.txt' }] },
  ]);
});

test('hours are typed as hours', async () => {
  const api = await club.as(13);
  const page = await browser.visit(api, '/account/time');
  await press(page, 'Stunden erfassen');
  await fillIn(page, { Tätigkeit: 'Kiosk', Stunden: '2,5' });
  await saveDialog(page);
  expect((await api.call(myTime.get, {})).year.total).toBe(150);
});

test('a vehicle’s history shows before and after', async () => {
  const api = await club.as(3);
  const { id } = await api.call(vehicles.create, { name: 'Tigerli', depot: 'Au' });
  await api.call(vehicles.updateDetails, { id, version: 1, depot: 'Berg' });
  const page = await browser.visit(api, `/vehicles/${id}`);
  await press(page, 'Änderungsprotokoll');
  expect(await page.locator('rm-change-values').first().innerText()).toMatch(
    /Standort: Au\s*→\s*Berg/,
  );
});
