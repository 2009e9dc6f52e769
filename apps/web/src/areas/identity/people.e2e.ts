import { DEMO_PASSWORD } from '@remise/contracts/identity/auth';
import { certificateTypes, certificates } from '@remise/contracts/identity/certificates';
import { invitations } from '@remise/contracts/identity/invitations';
import { roles } from '@remise/contracts/identity/roles';
import { myTime } from '@remise/contracts/identity/time';
import { users } from '@remise/contracts/identity/users';
import { ORIGIN, TestClub, stranger } from '@remise/testing';
import { fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { inDays } from '@remise/testing/railway';
import { targetOf } from '@remise/testing/workshop';

const browser = useBrowser();
let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

test('a new link works in the tab of an old one, and its address signs in with an umlaut', async () => {
  const email = `anna@bäckerei-${club.slug}.example`;
  const { id } = await club.superadmin.call(users.create, {
    firstName: 'Anna',
    lastName: 'Beck',
    email,
  });
  const invite = async () => (await club.superadmin.call(invitations.create, { id })).link;
  const [old, current] = [await invite(), await invite()];
  const page = await browser.visit(stranger(), old);
  await sees(page, 'Dieser Link ist ungültig');
  await page.goto(current);
  await page.getByLabel('Passwort').fill(DEMO_PASSWORD);
  await press(page, 'Einladung annehmen');
  await sees(page, 'Grüezi, Anna Beck');

  const again = await browser.visit(stranger(), `${ORIGIN}/sign-in`);
  await again.getByLabel('E-Mail-Adresse').fill(email);
  await again.getByLabel('Passwort').fill(DEMO_PASSWORD);
  await press(again, 'Anmelden');
  await sees(again, 'Grüezi, Anna Beck');
});

test('“Forgot your password?” takes the address along, without a warning', async () => {
  const page = await browser.visit(stranger(), `${ORIGIN}/sign-in`);
  await page.route('**/auth/installation', (route) => route.fulfill({ json: { sendsMail: true } }));
  const warnings: string[] = [];
  page.on('dialog', (dialog) => warnings.push(dialog.type()));
  await page.getByLabel('E-Mail-Adresse').pressSequentially('eva@verein.example');
  await page.getByRole('link', { name: /vergessen/ }).click();
  await page.getByRole('heading', { name: 'Neues Passwort' }).waitFor();
  expect(await page.getByLabel('E-Mail-Adresse').inputValue()).toBe('eva@verein.example');
  expect(warnings).toEqual([]);
});

test('the grid shows an expired licence and what is missing, and an outside body sees neither', async () => {
  const api = club.superadmin;
  const { id: userId } = await api.call(users.create, { firstName: 'Otto', lastName: 'Alt' });
  const [{ id: typeId }] = (await api.call(certificateTypes.list, { q: 'Lokführer' })).items;
  await api.call(certificates.create, { userId, typeId, issuedOn: inDays(-2000) });
  const page = await browser.visit(await club.as(5), '/qualification-grid');
  await press(page, 'Status');
  await page.getByRole('menuitem', { name: 'Fehlt' }).click();
  await sees(page, 'Fehlt: Medizinische Tauglichkeit');
  expect(await page.getByRole('row', { name: /Otto Alt/ }).textContent()).toContain('Abgelaufen');

  const outsider = await browser.visit(await club.as(17), `/users/${userId}/certificates`, {
    phone: true,
  });
  await sees(outsider, 'nur von Personen, die Sie verwalten dürfen');
});

test('an admin sees that two addresses differ, unlinks the account, and is told what anonymising leaves', async () => {
  const { user } = await club.enrol(13);
  await club.superadmin.call(users.updateDetails, { ...targetOf(user), email: 'neu@post.example' });
  const page = await browser.visit(await club.as(2), `/users/${user.id}/access`, { phone: true });
  await sees(page, user.email);
  await sees(page, 'Die Post des Vereins geht an neu@post.example');
  await press(page, 'Konto lösen');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Konto lösen' }).click();
  await sees(page, 'Ohne Konto');

  await club.superadmin.call(users.deactivate, { id: user.id });
  await page.reload();
  await press(page, 'Anonymisieren');
  await sees(page, /unterschriebenen Instandhaltungsnachweisen .* die andere geschrieben haben/);
  await page.getByRole('alertdialog').getByRole('button', { name: 'Anonymisieren' }).click();
  await sees(page, /Ehemaliges Mitglied \w{4}/);
});

test('the console explains a tab behind a closed page', async () => {
  const [admin, { user }] = [await club.as(2), await club.holder(13)];
  await admin.call(roles.change, {
    version: 1,
    changes: [{ resource: 'users.details', role: 13, mark: 'V' }],
  });
  const page = await browser.visit(admin, `/roles/why?user=${user.id}&resource=users.details`);
  await sees(page, /darf die Seite «.*Benutzer» nicht ansehen/);
});

test('hours are typed as they are shown', async () => {
  const member = await club.as(13);
  const page = await browser.visit(member, '/account/time');
  await press(page, /Stunden erfassen/);
  await fillIn(page, { Tätigkeit: 'Kiosk', Stunden: '2:30' });
  await saveDialog(page);
  expect((await member.call(myTime.list, {})).items).toMatchObject([{ minutes: 150 }]);
});
