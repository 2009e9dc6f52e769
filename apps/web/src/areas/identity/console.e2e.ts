import { DEMO_PASSWORD } from '@remise/contracts/identity/auth';
import { groups } from '@remise/contracts/identity/groups';
import { users } from '@remise/contracts/identity/users';
import { ORIGIN, TestClub, stranger } from '@remise/testing';
import { choose, fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { TOTP } from 'otpauth';

const browser = useBrowser();
let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

test('an admin publishes terms and invites a user, who accepts both', async () => {
  const admin = await browser.visit(await club.as(2), '/terms');
  await press(admin, 'Neue Fassung');
  await fillIn(admin, { Titel: 'Hausordnung', Text: 'Nicht im Depot rauchen.' });
  await saveDialog(admin);
  await press(admin, 'Veröffentlichen');
  await admin.getByRole('alertdialog').getByRole('button', { name: 'Veröffentlichen' }).click();
  await press(admin, 'Ich akzeptiere');
  await sees(admin, 'Fassung 1');

  await admin.getByRole('link', { name: 'Benutzer' }).click();
  await press(admin, 'Neuer Benutzer');
  await fillIn(admin, {
    Vorname: 'Zoë',
    Nachname: 'Petrović',
    'E-Mail-Adresse': `zoe@${club.slug}.example`,
  });
  await saveDialog(admin);
  await press(admin, 'Rollen ändern');
  await admin.getByLabel('5 Betrieb gross').check();
  await saveDialog(admin);
  await press(admin, 'Einladen');
  const link = await admin.locator('code').textContent();

  const guest = await browser.visit(stranger(), link, { phone: true });
  await guest.getByLabel('Passwort').fill(DEMO_PASSWORD);
  await press(guest, 'Einladung annehmen');
  await sees(guest, 'Nicht im Depot rauchen.');
  await press(guest, 'Ich akzeptiere');
  await sees(guest, 'Grüezi, Zoë Petrović');
  expect((await club.superadmin.call(users.list, { q: 'Petrovic' })).items).toMatchObject([
    { roles: [5, 13] },
  ]);
});

test('a cell is changed by keyboard, previewed and saved, and takes effect', async () => {
  const member = await browser.visit(await club.as(13), '/places');
  await sees(member, 'Noch keine Orte');
  expect(await member.getByRole('button', { name: 'Neuer Ort' }).count()).toBe(0);

  const admin = await browser.visit(await club.as(2), '/roles');
  await admin.locator('td').first().waitFor();
  expect(await admin.locator('td').count()).toBe(1513);
  await admin
    .locator('tr', { hasText: /^\s*Orte/ })
    .locator('td')
    .nth(10)
    .click();
  for (const key of ['ArrowRight', 'c', 'd']) await admin.keyboard.press(key);
  await press(admin, 'Prüfen und speichern');
  await sees(admin, '+ bearbeiten, erstellen, Eigenes deaktivieren');
  expect(await admin.getByRole('dialog').textContent()).toContain('Test Person 1');
  await saveDialog(admin);

  await member.reload();
  await press(member, 'Neuer Ort');
  await fillIn(member, { Name: 'Bauma' });
  await saveDialog(member);

  await press(admin, 'Alles auf Vorgabe');
  await press(admin, 'Prüfen und speichern');
  await saveDialog(admin);
  await admin.getByRole('tab', { name: 'Verlauf' }).click();
  await sees(admin, 'Orte · Rolle 13: C+Do → V');

  await press(admin, 'Als Rolle ansehen');
  await admin.getByRole('menuitem', { name: '6 Technik klein' }).click();
  await sees(admin, 'Ansicht als Rolle 6 Technik klein');
  await press(admin, 'Ansicht beenden');
  await admin.getByRole('grid').waitFor();
});

test('a certificate makes someone fit, and a group and an ID document are recorded', async () => {
  const { user } = await club.holder(13);
  const page = await browser.visit(await club.as(5), `/users/${user.id}/functions`);
  await press(page, 'Funktionen zuteilen');
  await page.getByLabel('Heizer').check();
  await saveDialog(page);
  await sees(page, 'Fehlt');
  await page.getByRole('tab', { name: 'Nachweise' }).click();
  await press(page, 'Nachweis erfassen');
  await choose(page, 'Nachweis', 'Kesselwärterprüfung');
  await saveDialog(page);
  await sees(page, 'Unbefristet');

  await page.getByRole('tab', { name: 'Ausweisdaten' }).click();
  await press(page, 'Neuer Ausweis');
  await page.locator('input[type=file]').setInputFiles({
    name: 'ID.pdf',
    mimeType: 'application/pdf',
    buffer: Buffer.from('%PDF-1.4'),
  });
  await saveDialog(page);
  await page.getByRole('link', { name: 'ID.pdf' }).waitFor();

  await page.goto(`/club/${club.slug}/groups`);
  await press(page, 'Neue Gruppe');
  await fillIn(page, { Name: 'Heizer' });
  await choose(page, 'Mitglied hinzufügen', 'Test Person 1');
  await saveDialog(page);
  expect((await club.superadmin.call(groups.list, {})).items).toMatchObject([
    { memberIds: [user.id] },
  ]);
});

test('a club requires two-step sign-in; its admin sets it up and signs in with a recovery code', async () => {
  const { user, client } = await club.holder(2);
  const page = await browser.visit(client, '/settings');
  await press(page, 'Bearbeiten');
  await page.getByLabel('Administration meldet sich in zwei Schritten an').check();
  await saveDialog(page);
  await press(page, 'Einrichten');
  await fillIn(page, { 'Aktuelles Passwort': DEMO_PASSWORD });
  await press(page, 'Weiter');
  const secret = (await page.locator('code').textContent()).replaceAll(' ', '');
  await fillIn(page, { 'Code aus der App': new TOTP({ secret }).generate() });
  await press(page, 'Einschalten');
  const [code] = (await page.locator('code.note').textContent()).split('\n');
  await press(page, 'Schliessen');
  await sees(page, 'Besuche des SuperAdmins');

  const again = await browser.visit(stranger(), `${ORIGIN}/sign-in`);
  await again.getByLabel('E-Mail-Adresse').fill(user.email);
  await again.getByLabel('Passwort').fill(DEMO_PASSWORD);
  await press(again, 'Anmelden');
  await again.getByLabel('Code').fill(code);
  await press(again, 'Anmelden');
  await sees(again, 'Grüezi, Test Person 1');
});
