import { formatDay } from '@remise/contracts';
import { plans } from '@remise/contracts/maintenance/plans';
import { rules } from '@remise/contracts/maintenance/rules';
import { consist } from '@remise/contracts/operations/consist';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually } from '@remise/testing';
import { choose, fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { Railway, inDays } from '@remise/testing/railway';
import type { Page } from 'playwright-core';

const visitor = useBrowser();
let club: TestClub;
let railway: Railway;

beforeAll(async () => {
  club = await TestClub.create();
  railway = await Railway.of(await club.as(2));
});

const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

test('a run goes from the first form to its closing, and its km make a maintenance rule fall due', async () => {
  const { api } = railway;
  const [engine, coach, guard] = await Promise.all([
    railway.engine(),
    railway.coach(),
    railway.member(),
  ]);
  const rule = await api.call(rules.vehicle.create, {
    name: 'Lager schmieren',
    everyKm: 30,
    blocksWhenOverdue: true,
  });
  await api.call(plans.vehicle.create, { ruleId: rule.id, subjectId: engine.id, lastKm: 0 });
  const next = await railway.run({ day: inDays(7) });
  await railway.setTrain(next, [engine]);
  const page = await visitor.visit(await club.as(5), '/runs');

  await press(page, 'Neuer Anlass');
  await fillIn(page, {
    Titel: 'Herbstfahrt',
    Datum: formatDay(inDays(0)),
    Beginn: '8',
    Ende: '1630',
  });
  await choose(page, 'Startort', 'Au');
  await choose(page, 'Zielort', 'Chur');
  await saveDialog(page);
  await sees(page, 'Nicht bereit');

  await openTab(page, 'Strecke');
  await page.getByRole('heading', { name: 'Strecke' }).waitFor();
  await press(page, 'Bearbeiten');
  const field = (stop: number, label: string) =>
    page.getByRole('region', { name: `Halt ${stop}` }).getByLabel(label);
  await field(1, 'Abfahrt').fill('10:00');
  await field(1, 'Nötiges Bremsverhältnis').fill('80');
  await field(2, 'Ankunft').fill('09:00');
  await field(2, 'Ab Start').fill('37,2');
  await press(page, 'Speichern');
  await sees(page, '09:00 in Chur liegt vor der vorangehenden Zeit 10:00');
  await field(2, 'Ankunft').fill('11:00');
  await saveDialog(page);

  await page.getByRole('link', { name: 'Die Komposition hat noch keine Fahrzeuge.' }).click();
  await choose(page, 'Fahrzeug anhängen', engine.name);
  await sees(page, 'Das Bremsverhältnis beträgt 75 %, nötig sind 80 %');
  await choose(page, 'Fahrzeug anhängen', coach.name);
  await sees(page, 'Bremsreihe A 85');

  await openTab(page, 'Personal');
  await press(page, 'Neuer Dienst');
  await choose(page, 'Funktion', 'Zugbegleiter');
  await page.getByLabel('Führt den Zug').check();
  await saveDialog(page);
  await press(page, 'Einteilen');
  await page.getByRole('button', { name: guard.name }).click();
  await sees(page, 'Nichts spricht gegen den Anlass');

  await openTab(page, 'Reservationen');
  await sees(page, '0 / 40');
  await press(page, 'Neue Reservation');
  await fillIn(page, { Name: 'Männerchor', Plätze: '32' });
  await saveDialog(page);
  await sees(page, '32 / 40');
  await press(page, 'Bestätigen');
  await sees(page, 'Der Anlass ist bestätigt.');

  await openTab(page, 'Abschluss');
  expect(await page.getByLabel('Fahrgäste').inputValue()).toBe('32');
  await page.getByRole('group', { name: engine.name }).getByLabel('Distanz').fill('41.5');
  await press(page, 'Speichern');
  await sees(page, /Laut Planung: 37\.2\skm/);
  await page.getByLabel('Tatsächliches Ende').fill('17:30');
  await press(page, 'Anlass abschliessen');
  await sees(page, /41\.5\skm · 9:30 h/);

  await eventually(async () =>
    expect((await api.call(plans.vehicle.list, {})).items[0].state).toBe('overdue'),
  );
  await page.goto(`/club/${club.slug}/runs/${next.id}`);
  await sees(page, 'Lager schmieren');
});

test('a train is ordered by keyboard and by dragging, and role 13 only reads it', async () => {
  const train = await Promise.all([railway.engine(), railway.coach(), railway.coach()]);
  const run = await railway.run();
  await railway.setTrain(run, train);
  const page = await visitor.visit(await club.as(5), `/runs/${run.id}/consist`);
  const vehicle = (index: number) => page.getByRole('button', { name: train[index].name });
  const isOrdered = (...order: number[]) =>
    eventually(async () => {
      const { vehicles } = await railway.api.call(consist.get, { id: run.id });
      expect(vehicles.map(({ name }) => name)).toEqual(order.map((index) => train[index].name));
    });

  await vehicle(0).press('ArrowRight');
  await isOrdered(1, 0, 2);
  await page.keyboard.press('ArrowRight');
  await isOrdered(1, 2, 0);

  await vehicle(0).hover();
  await page.mouse.down();
  const { x, y } = await vehicle(1).boundingBox();
  await page.mouse.move(x + 20, y + 30, { steps: 20 });
  await page.mouse.up();
  await isOrdered(0, 1, 2);

  await vehicle(2).click();
  await page.getByRole('menuitem', { name: 'Bearbeiten' }).click();
  await page.getByLabel('Bremse ausgeschaltet').check();
  await saveDialog(page);
  await sees(page, 'Bremsverhältnis 63 %');

  const reader = await visitor.visit(await club.as(13), `/runs/${run.id}/consist`, { phone: true });
  await sees(reader, 'Bremsreihe A 60');
  expect(await reader.getByRole('main').getByRole('combobox').count()).toBe(0);
  expect(await reader.getByRole('button', { name: train[0].name }).isDisabled()).toBe(true);
  expect(visitor.refusals).toEqual([]);
});

test('a run is confirmed with a reason, and copied as a weekly series without one of its days', async () => {
  const run = await railway.run({ title: 'Serie', day: '2030-06-02' });
  const page = await visitor.visit(await club.as(5), `/runs/${run.id}`);
  await press(page, 'Bestätigen');
  await fillIn(page, { Begründung: 'Die Lok folgt.' });
  await saveDialog(page, 'Trotzdem bestätigen');
  await sees(page, 'Begründung: Die Lok folgt.');

  await press(page, 'Weitere Aktionen');
  await page.getByRole('menuitem', { name: 'Kopieren' }).click();
  await choose(page, 'Wiederholen', 'Wöchentlich');
  await fillIn(page, { Bis: '01.06.2030' });
  await press(page, 'Kopieren');
  await sees(page, 'Die Serie kann nicht vor ihrem ersten Datum enden.');
  await fillIn(page, { Bis: '30.06.2030' });
  await page.getByRole('option', { name: '16.06.2030' }).click();
  await saveDialog(page, 'Kopieren');
  await sees(page, 'Juni 2030');
  const { items } = await railway.api.call(runs.list, { q: 'Serie', sort: 'day' });
  expect(items.map(({ day }) => day.slice(8))).toEqual(['02', '09', '23', '30']);
});

test('the way back counts its km to the end, also if the start has none', async () => {
  const page = await visitor.visit(railway.api, '/runs');
  await press(page, 'Neuer Anlass');
  await fillIn(page, { Titel: 'Hin und zurück', Datum: formatDay(inDays(40)) });
  await choose(page, 'Startort', 'Au');
  await choose(page, 'Zielort', 'Chur');
  await saveDialog(page);
  await openTab(page, 'Strecke');
  await page.getByRole('heading', { name: 'Strecke' }).waitFor();
  await press(page, 'Bearbeiten');
  await page.getByRole('region', { name: 'Halt 2' }).getByLabel('Ab Start').fill('11.3');
  await press(page, 'Rückfahrt anfügen');
  await saveDialog(page);
  await sees(page, /22\.6\skm/);
});
