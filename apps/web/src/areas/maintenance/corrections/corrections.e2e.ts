import { formatDay } from '@remise/contracts';
import { agenda, appointments } from '@remise/contracts/maintenance/appointments';
import { checklistTemplates } from '@remise/contracts/maintenance/checklist-templates';
import { checklists } from '@remise/contracts/maintenance/checklists';
import { loans } from '@remise/contracts/maintenance/loans';
import { milestones } from '@remise/contracts/maintenance/milestones';
import { releases } from '@remise/contracts/maintenance/releases';
import { stock } from '@remise/contracts/maintenance/stock';
import { workNotes } from '@remise/contracts/maintenance/work-records';
import { TestClub } from '@remise/testing';
import { press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

const browser = useBrowser();

let club: TestClub;
let shop: Workshop;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
});

test('each kind of entry is voided with a reason, which stays on its page', async () => {
  const vehicle = await shop.vehicle();
  await shop.km(vehicle, 1200);
  await shop.component({ vehicleId: vehicle.id });
  await shop.api.call(releases.takeOut, { vehicleId: vehicle.id, remark: 'Kessel' });
  const item = await shop.api.call(stock['spare-parts'].create, {
    name: 'Splint',
    stockMilli: 5000,
  });
  const once = await shop.api.call(appointments.manual.create, { title: 'Kran', day: daysAgo(1) });
  await shop.api.call(agenda.tick, targetOf(once));
  const work = await shop.defect(vehicle);

  const page = await browser.visit(shop.api, '/');
  for (const path of [
    `vehicles/${vehicle.id}/technical`,
    `vehicles/${vehicle.id}/transactions`,
    `vehicles/${vehicle.id}/release`,
    `spare-parts/${item.id}`,
    'executed-appointments',
    `works/open/${work.id}`,
  ]) {
    await page.goto(`/club/${club.slug}/${path}`);
    await page.getByRole('button', { name: /^Stornieren/ }).click();
    await page.getByLabel('Grund').fill('Falsches Fahrzeug');
    await saveDialog(page, 'Stornieren');
    await sees(page, 'Falsches Fahrzeug');
  }
  expect(browser.refusals).toEqual([]);
});

test('a move gets another day among the transactions', async () => {
  const vehicle = await shop.vehicle();
  await shop.component({ vehicleId: vehicle.id });
  const page = await browser.visit(shop.api, `/vehicles/${vehicle.id}/transactions`, {
    phone: true,
  });
  await page.getByRole('button', { name: /^Berichtigen/ }).click();
  await page
    .getByRole('dialog')
    .getByLabel('Datum')
    .first()
    .fill(formatDay(daysAgo(90)));
  await page.getByLabel('Grund der Berichtigung').fill('Laut Rapport');
  await saveDialog(page);
  await sees(page, /Datum war «.*». Laut Rapport/);
  await sees(page, formatDay(daysAgo(90)));
});

test('a report whose photo is unreadable says that the defect is saved', async () => {
  const vehicle = await shop.vehicle();
  const page = await browser.visit(await club.as(9), `/vehicles/${vehicle.id}/report`, {
    phone: true,
  });
  await page.getByRole('textbox').first().fill('Tür klemmt');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'tuer.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('kein Bild') });
  await press(page, 'Melden');
  await sees(page, /Der Mangel ist als Nr\. \d+ gemeldet/);
  await press(page, 'Entfernen: tuer.jpg');
  await press(page, 'Melden');
  await page.waitForURL(/works\/open/);
  expect(await shop.openWorks(vehicle)).toMatchObject([{ title: 'Tür klemmt' }]);
});

test('deactivating a loan, a milestone, a note or a checklist asks why, and keeps the answer', async () => {
  const admin = await club.as(2);
  const vehicle = await shop.vehicle();
  const vehicleId = vehicle.id;
  const { id: workId } = await shop.defect(vehicle);
  await admin.call(loans.create, {
    vehicleId,
    direction: 'out',
    partner: 'Tramclub',
    startsOn: daysAgo(1),
  });
  await admin.call(milestones.create, { vehicleId, date: '1907', title: 'Bau' });
  await admin.call(workNotes.add, { workId, text: 'Links' });
  const { id: templateId } = await admin.call(checklistTemplates.club.create, {
    name: 'Bremsprobe',
    sections: [{ title: 'Bremse', points: [{ label: 'Löst', kind: 'yesNo' }] }],
  });
  const checklist = await admin.call(checklists.start, { templateId, vehicleId });

  const page = await browser.visit(admin, '/');
  for (const [path, name, inactive] of [
    [`vehicles/${vehicleId}/loans`, 'Deaktivieren: Ausgeliehen an Tramclub', 'inactive'],
    [`vehicles/${vehicleId}/history`, 'Deaktivieren: Bau', 'inactive'],
    [`works/open/${workId}`, 'Deaktivieren: Notiz', 'notes-inactive'],
    [`checklist/${checklist.id}`, 'Deaktivieren', 'inactive'],
  ]) {
    await page.goto(`/club/${club.slug}/${path}`);
    await page.getByRole('button', { name, exact: true }).click();
    await page.getByLabel('Grund').fill('Falsches Fahrzeug');
    await saveDialog(page, 'Deaktivieren');
    await page.goto(`/club/${club.slug}/${path}?${inactive}=true`);
    await sees(page, /Storniert .*Falsches Fahrzeug/);
  }
});
