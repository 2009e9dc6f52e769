import { readFile } from 'node:fs/promises';
import { TestClub, pdfText } from '@remise/testing';
import { choose, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { Workshop } from '@remise/testing/workshop';

const browser = useBrowser();

test('from a new template, filled in on a phone, to a defect and the filed PDF', async () => {
  const club = await TestClub.create();
  const shop = new Workshop(await club.as(4));
  const vehicle = await shop.vehicle({ name: 'BC 21' });

  const desk = await browser.visit(shop.api, '/checklist-templates/club/new');
  await desk.getByLabel('Name').fill('Bremsprobe');
  await desk.getByLabel('Abschnitt 1').fill('Bremse');
  await desk.getByLabel('Prüfpunkt 1.1').fill('Handbremse löst');
  await press(desk, 'Punkt hinzufügen');
  await desk.getByLabel('Prüfpunkt 1.2').fill('Leitungsdruck');
  await choose(desk, 'Art', 'Messwert');
  await desk.getByLabel('Mindestens').fill('4,8');
  await desk.getByLabel('Einheit').fill('bar');
  await press(desk, 'Speichern');
  await sees(desk, 'Messwert · min. 4.8 bar');

  const phone = await browser.visit(await club.as(9), `/vehicles/${vehicle.id}/checklists`, {
    phone: true,
  });
  await press(phone, 'Checkliste beginnen');
  await choose(phone, 'Vorlage', 'Bremsprobe');
  await saveDialog(phone, 'Beginnen');
  await phone.getByRole('button', { name: 'Ja', exact: true }).dblclick();
  await sees(phone, '1 von 2 beantwortet');

  // What is typed without a signal is kept, and sent when it is back.
  await phone.context().setOffline(true);
  await phone.getByLabel('Messwert').fill('4,5');
  await sees(phone, 'Nicht alles ist gespeichert');
  await phone.context().setOffline(false);
  await sees(phone, '2 von 2 beantwortet');
  const remark = phone.getByLabel('Bemerkung', { exact: true }).last();
  await Promise.all([phone.waitForResponse(/\/remark$/), remark.fill('Schlauch spröde')]);
  await phone.reload();
  await sees(phone, 'Ausserhalb der Grenzen');
  expect(await remark.inputValue()).toBe('Schlauch spröde');

  await press(phone, 'Mangel eröffnen');
  await saveDialog(phone);
  await sees(phone, 'Mangel Nr. 1');
  await press(phone, 'Abschliessen');
  await sees(phone, 'Danach lässt sich nichts mehr ändern');
  await saveDialog(phone, 'Abschliessen');
  await sees(phone, /^Abgeschlossen$/);

  await desk.goto(`/club/${club.slug}/checklists/documents`);
  const [download] = await Promise.all([desk.waitForEvent('download'), press(desk, 'Bremsprobe')]);
  const text = await pdfText(new Response(await readFile(await download.path())));
  expect(text).toMatch(/BC 21.*Handbremse löst Ja.*4\.5 bar · Beanstandet Mangel Nr\. 1/);
  expect(text).toContain('Schlauch spröde');
  expect(browser.refusals).toEqual([]);
});
