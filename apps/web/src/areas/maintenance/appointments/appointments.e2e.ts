import { formatDay } from '@remise/contracts';
import { agenda } from '@remise/contracts/maintenance/appointments';
import { TestClub } from '@remise/testing';
import { choose, fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { daysAgo } from '@remise/testing/workshop';

const browser = useBrowser();

test('from an action and a template to the work that an appointment opened', async () => {
  const club = await TestClub.create();
  const admin = await club.as(2);
  const page = await browser.visit(admin, '/actions');
  await press(page, 'Neue Aktion');
  await choose(page, 'Art', 'Arbeit eröffnen');
  await fillIn(page, { Name: 'Auftrag', Titel: 'Bitte: {title}' });
  await saveDialog(page);

  await page.goto(`/club/${club.slug}/appointment-templates`);
  await press(page, 'Neue Vorlage');
  await fillIn(page, { Titel: 'Tor ölen' });
  await choose(page, 'Aktion', 'Auftrag');
  await saveDialog(page);
  await press(page, 'Termin anlegen');
  await fillIn(page, { Datum: formatDay(daysAgo(1)) });
  await saveDialog(page);

  await admin.call(agenda.runDue, {});
  await page.goto(`/club/${club.slug}/executed-appointments`);
  await sees(page, 'Arbeit Nr. 1 eröffnet.');
  await page.getByRole('link', { name: 'Tor ölen' }).click();
  await sees(page, 'Bitte: Tor ölen');
  expect(browser.refusals).toEqual([]);
});

test('a team lead enters a weekly appointment on a phone, and ticks it off', async () => {
  const club = await TestClub.create();
  const phone = await browser.visit(await club.as(9), '/appointments', { phone: true });
  await press(phone, 'Neuer Termin');
  await fillIn(phone, {
    Titel: 'Depot wischen',
    Datum: formatDay(daysAgo(0)),
    'Wiederholen alle': '1',
  });
  await choose(phone, 'Einheit', 'Wochen');
  await saveDialog(phone);
  await sees(phone, formatDay(daysAgo(-7)));
  await press(phone, 'Erledigt: Depot wischen');
  await saveDialog(phone, 'Erledigt');
  await phone.getByRole('heading', { name: 'Heute' }).waitFor({ state: 'detached' });
  expect(browser.refusals).toEqual([]);
});
