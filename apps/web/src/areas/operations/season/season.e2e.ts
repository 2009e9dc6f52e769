// The jobs of a steam railway's season, each within the number of saved forms that it may take.
import { readFile } from 'node:fs/promises';
import { PDFDocument } from '@cantoo/pdf-lib';
import { addToDay, formatDay } from '@remise/contracts';
import { messages } from '@remise/contracts/identity/messages';
import { dutyTemplates } from '@remise/contracts/operations/duty-templates';
import { operatingDays } from '@remise/contracts/operations/operating-days';
import { places } from '@remise/contracts/operations/places';
import { runChanges } from '@remise/contracts/operations/run-changes';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually } from '@remise/testing';
import { choose, fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { inDays } from '@remise/testing/railway';
import { SteamLine, weekly } from '@remise/testing/season';
import type { Page } from 'playwright-core';

const visitor = useBrowser();
const SUNDAYS = weekly('2047-05-05', 26);
const [FIRST, LAST] = [SUNDAYS[0], SUNDAYS[25]];

let club: TestClub;
let line: SteamLine;
let stock: { id: string; name: string }[];

beforeAll(async () => {
  club = await TestClub.create();
  line = await SteamLine.of(await club.as(2));
  const { railway, api, placeIds } = line;
  stock = await Promise.all(
    [...'ABC']
      .map((name) => railway.engine({ name: `Lok ${name}` }))
      .concat([...'AB'].map((name) => railway.coach({ name: `Wagen ${name}` }))),
  );
  const duties = [placeIds[0], placeIds[4]].map((placeId) => ({
    functionId: railway.job(),
    startTime: '09:00',
    endTime: '16:30',
    placeId,
    stationary: true,
  }));
  await api.call(dutyTemplates.create, { name: 'Stationen', duties });
});

/** How many requests that save something the job takes. */
async function savesOf(page: Page, job: () => Promise<void>) {
  let count = 0;
  const note = (request) => {
    if (request.method() !== 'GET' && !/\/(preview|choices)$/.test(request.url())) count++;
  };
  page.on('request', note);
  await job();
  page.off('request', note);
  return count;
}

const open = async (path: string, role = 5) => visitor.visit(await club.as(role), path);
const menu = async (page: Page, item: string, button = 'Weitere Aktionen') => {
  await press(page, button);
  await page.getByRole('menuitem', { name: item, exact: true }).click();
};
const lastDay = async () => (await line.api.call(operatingDays.get, { day: LAST })).runs;

test('a Sunday of twelve trains is planned in at most six forms, and saved as a pattern', async () => {
  const page = await open(`/operating-days/${FIRST}`);
  const saves = await savesOf(page, async () => {
    for (const [name, departure, number] of [
      ['A', '09:30', '501'],
      ['B', '10:30', '511'],
    ]) {
      await menu(page, 'Neuer Umlauf');
      await fillIn(page, {
        Titel: `Zug ${name}`,
        'Erste Abfahrt': departure,
        'Hin- und Rückfahrten': '3',
        Takt: '2:00',
        Wendezeit: '26',
        'Erste Zugnummer': number,
      });
      await sees(page, `Zug ${number}, Au ab ${departure}`);
      for (const vehicle of [`Lok ${name}`, `Wagen ${name}`]) {
        await page.getByRole('combobox', { name: 'Fahrzeuge' }).fill(vehicle);
        await page.getByRole('option', { name: vehicle }).click();
      }
      await choose(page, 'Dienstvorlage', 'Dampfzug');
      await saveDialog(page);
    }
    await menu(page, 'Neuer Anlass oder Stationsdienst');
    await fillIn(page, { Titel: 'Stationen' });
    await page.getByRole('combobox', { name: /^Art/ }).click();
    await page.getByRole('option', { name: 'Anlass ohne Zug' }).click();
    await saveDialog(page);
    await menu(page, 'Stationen', 'Aus Vorlage');
    await sees(page, '09:00–16:30 · Chur');
    await page.getByRole('link', { name: 'Ganzer Betriebstag' }).click();
    await sees(page, 'Zug 516, Chur ab 15:30');
    await page.getByRole('img', { name: /Bildfahrplan Bergbahn/ }).waitFor();
    await menu(page, 'Als Tagesmuster speichern');
    await fillIn(page, { Name: 'Sonntag' });
    await saveDialog(page);
  });
  expect(saves).toBe(5);
  await sees(page, 'Sonntag (1)');
});

test('it is put on 25 more Sundays in one step, and the season is granted and confirmed in two', async () => {
  const page = await open('/operating-days?from=2047-05');
  await press(page, 'Tage wählen');
  const placing = await savesOf(page, async () => {
    await press(page, 'Nach Regel');
    await fillIn(page, { Von: formatDay(addToDay(FIRST, { days: 1 })), Bis: formatDay(LAST) });
    await saveDialog(page, 'Wählen');
    await press(page, 'Muster setzen');
    await sees(page, 'Anlässe: 75 · Tage: 25');
    await saveDialog(page, 'Muster setzen');
    await sees(page, 'Sonntag (26)');
  });
  const confirming = await savesOf(page, async () => {
    await press(page, 'Sonntag (26)');
    await press(page, 'Ändern');
    await choose(page, 'Änderung', 'Trasse setzen');
    await sees(page, 'Anlässe: 52 · Tage: 26');
    await saveDialog(page, 'Ausführen');
    await press(page, 'Ändern');
    await choose(page, 'Änderung', 'Bestätigen');
    await fillIn(page, { Begründung: 'Das Personal folgt.' });
    await saveDialog(page, 'Ausführen');
  });
  expect([placing, confirming]).toEqual([1, 2]);
  expect((await lastDay()).map(({ status, pathState }) => `${status} ${pathState}`)).toEqual([
    'confirmed granted',
    'confirmed granted',
    'confirmed notNeeded',
  ]);
});

test('the timetable moves by 20 minutes in one step with a preview, the crew is told, and it can be undone', async () => {
  const member = await club.holder(13);
  await line.railway.duty((await lastDay())[0], '09:00-12:00', { userId: member.user.id });
  const page = await open(`/operating-days/${FIRST}`);
  const saves = await savesOf(page, async () => {
    await press(page, 'Ändern');
    await fillIn(page, { Minuten: '20' });
    await choose(page, 'Gilt für', 'Alle Tage des Musters');
    await sees(page, 'Anlässe: 78 · Tage: 26');
    await sees(page, 'Benachrichtigt werden: 1');
    await saveDialog(page, 'Ausführen');
  });
  expect(saves).toBe(1);
  await sees(page, 'Zug 501, Au ab 09:50');
  await eventually(async () =>
    expect((await member.client.call(messages.list, {})).items).toMatchObject([
      { text: expect.stringContaining('09:20–12:20') },
    ]),
  );

  await page.goto(`/club/${club.slug}/operating-days?view=changes`);
  await press(page, 'Rückgängig: Zeiten verschieben: +20 min');
  // The added duty has moved along, and moves back.
  await press(page, 'Rückgängig machen');
  await sees(page, 'Rückgängig gemacht');
  expect((await lastDay())[0]).toMatchObject({ departure: '09:30', pathState: 'granted' });
});

test('a failed engine is replaced for the season in one step, and a trainset’s papers have at most four pages', async () => {
  const [first] = (await line.api.call(operatingDays.get, { day: FIRST })).runs;
  const page = await open(`/runs/${first.id}/consist`);
  const saves = await savesOf(page, async () => {
    await menu(page, 'Ersetzen', 'Lok A');
    await choose(page, 'Ersatz', 'Lok C');
    await choose(page, 'Gilt für', 'Diese und die folgenden');
    await sees(page, 'Anlässe: 26 · Tage: 26');
    await saveDialog(page, 'Ausführen');
  });
  expect(saves).toBe(1);
  expect((await lastDay())[0].vehicles.map(({ name }) => name)).toEqual([stock[2].name, 'Wagen A']);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Fahrtunterlagen'),
  ]);
  expect(
    (await PDFDocument.load(await readFile(await download.path()))).getPageCount(),
  ).toBeLessThanOrEqual(4);
});

test('a guest is booked on a train by its name, and the day is closed in one step', async () => {
  const day = inDays(-1);
  const runIds = [
    (await line.trainset(day)).id,
    (await line.trainset(day, { departure: '10:30', firstNumber: 511 })).id,
  ];
  await line.api.call(runChanges.apply, { runIds, command: 'confirm', reason: 'Test' });
  const page = await open(`/runs/${runIds[0]}/reservations`);
  await sees(page, 'Zug 506, Chur ab 14:30');
  await press(page, 'Neue Reservation');
  await fillIn(page, { Name: 'Männerchor', Plätze: '32' });
  await choose(page, 'Zug', 'Zug 502, Chur ab 10:30');
  await saveDialog(page);
  await sees(page, 'Zug 502, Chur ab 10:30 – Au an 11:04');

  await page.getByRole('link', { name: 'Ganzer Betriebstag' }).click();
  const saves = await savesOf(page, async () => {
    await press(page, 'Tag abschliessen');
    await fillIn(page, { 'Zug 501, Au ab 09:30': '38' });
    await saveDialog(page, 'Tag abschliessen');
  });
  expect(saves).toBe(1);
  await sees(page, '38 / 40');
  expect(
    (await line.api.call(runs.list, { from: day, to: day })).items.map(({ status }) => status),
  ).toEqual(['closed', 'closed']);
});

test('a member reads the day on a phone, and is offered no change', async () => {
  const page = await visitor.visit(await club.as(13), `/operating-days/${LAST}`, { phone: true });
  await page.getByRole('img', { name: /Bildfahrplan/ }).waitFor();
  await sees(page, 'keine Zugsicherung');
  expect(
    await page.getByRole('button', { name: /Ändern|bestätigen|Weitere Aktionen/ }).count(),
  ).toBe(0);
  await eventually(async () =>
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      375,
    ),
  );
  expect(visitor.refusals).toEqual([]);
});

test('a ready day says that crossings are checked only while its trains are on a stored line', async () => {
  const { api, railway, placeIds } = line;
  const day = '2048-06-07';
  const run = await railway.run({ day });
  const goTo = (placeId: string) =>
    railway.setStops(run, [
      { departure: '09:00', requiredRatio: 50 },
      { placeId, arrival: '10:00' },
    ]);
  await goTo(placeIds[4]);
  await railway.setTrain(run, [await railway.engine({ kind: 'diesel' })]);
  await railway.duty(run, '08:00-11:00', { driving: true, userId: (await railway.member()).id });
  const page = await open(`/operating-days/${day}`);
  await sees(page, 'Kreuzungen sind geprüft');

  await goTo((await api.call(places.create, { name: 'Fernweh' })).id);
  expect((await api.call(operatingDays.get, { day })).verdict).toBe('ready');
  await page.reload();
  await page.getByRole('img', { name: /Bildfahrplan Au – Fernweh/ }).waitFor();
  expect(await page.getByText('Kreuzungen sind geprüft').count()).toBe(0);
});
