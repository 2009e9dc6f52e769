import { history } from '@remise/contracts/identity/logs';
import { brakes } from '@remise/contracts/operations/brakes';
import { consist } from '@remise/contracts/operations/consist';
import { crew } from '@remise/contracts/operations/crew';
import { dutyTemplates } from '@remise/contracts/operations/duty-templates';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { reservations } from '@remise/contracts/operations/reservations';
import { roster } from '@remise/contracts/operations/roster';
import { route } from '@remise/contracts/operations/route';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, pdfText } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';

let club: TestClub;
let railway: Railway;

beforeAll(async () => {
  club = await TestClub.create();
  railway = await Railway.of(await club.as(2));
});

test('an offer ends when its duty is filled or moved', async () => {
  const { api } = railway;
  const [run, { client, user }] = await Promise.all([railway.run(), club.enrol(13)]);
  await railway.qualify(user);
  const { id } = await railway.duty(run, '08:00-12:00');
  const offers = async () => (await api.call(crew.list, { runId: run.id })).items[0].offers;
  await client.call(myRuns.offer, { id });
  await api.call(crew.update, { runId: run.id, id, version: 1, note: 'Mit Hut' });
  expect(await offers()).toBe(1);
  await api.call(roster.assign, { assignments: [{ id, version: 2, userId: user.id }] });
  await api.call(roster.assign, { assignments: [{ id, version: 3, userId: null }] });
  expect(await offers()).toBe(0);
  await client.call(myRuns.offer, { id });
  await api.call(runs.updateDetails, { ...(await railway.latest(run)), day: inDays(31) });
  expect(await offers()).toBe(0);
});

test('a template that is applied twice adds its duties once', async () => {
  const duty = { functionId: railway.job(), startTime: '08:00', endTime: '12:00' };
  const { id: templateId } = await railway.api.call(dutyTemplates.create, {
    name: 'Zwei',
    duties: [duty, duty],
  });
  const { id: runId } = await railway.run();
  await Promise.all([1, 2].map(() => railway.api.call(crew.applyTemplate, { runId, templateId })));
  expect((await railway.api.call(crew.list, { runId })).total).toBe(2);
});

test('vacancies name no charter to someone who may not view runs', async () => {
  await railway.duty(
    await railway.run({ kind: 'charter', title: 'Hochzeit Geheim' }),
    '08:00-12:00',
    { note: 'Geheim' },
  );
  const seenBy = async (role: 13 | 16) =>
    JSON.stringify(await (await club.as(role)).call(myRuns.vacancies, {}));
  expect(await seenBy(13)).toContain('Hochzeit Geheim');
  expect(await seenBy(16)).not.toContain('Geheim');
});

test('a booking to the end stays one-way when the way back is added', async () => {
  const { api } = railway;
  const run = await railway.run();
  const { stops } = await railway.setStops(run, [{}, {}]);
  await railway.setTrain(run, [await railway.coach()]);
  await api.call(reservations.create, { runId: run.id, name: 'Hinweg', seats: 10 });
  const kept = stops.map(({ id, placeId }) => ({ id, placeId }));
  await api.call(route.set, {
    ...(await railway.latest(run)),
    stops: [...kept, { placeId: stops[0].placeId }],
  });
  const { sections } = await api.call(reservations.occupancy, { runId: run.id });
  expect(sections.map(({ classes }) => classes[0].booked)).toEqual([10, 0]);
  expect((await api.call(runs.get, { id: run.id })).untold).toBe(0);
});

test('the waiting list is in the order of joining, on screen and on paper', async () => {
  const { api } = railway;
  const { id: runId } = await railway.run({ kind: 'event' });
  for (const [name, waiting] of [
    ['Zaugg', true],
    ['Weber', false],
    ['Aebi', true],
    ['Meier', false],
  ] as const)
    await api.call(reservations.create, { runId, name, waiting, seats: 1 });
  const { items } = await api.call(reservations.list, { runId });
  expect(items.map(({ name, waitingPosition }) => [name, waitingPosition])).toEqual([
    ['Meier', null],
    ['Weber', null],
    ['Zaugg', 1],
    ['Aebi', 2],
  ]);
  expect(await pdfText(await api.send(reservations.passengerList, { runId }))).toMatch(
    /1 [\d.]{10} Zaugg .*2 [\d.]{10} Aebi/,
  );
});

test('the papers give the route’s times and the brake positions', async () => {
  const { api } = railway;
  const [run, engine, ...coaches] = await Promise.all([
    railway.run(),
    railway.engine({ brakeWeightGKg: 25_000 }),
    railway.coach(),
    railway.coach(),
  ]);
  const { id, version } = await railway.setStops(run, [
    { departure: '10:05' },
    { arrival: '11:15' },
  ]);
  const vehicles = [
    { vehicleId: engine.id, brakePosition: 'G' as const },
    ...coaches.map((coach) => ({ vehicleId: coach.id })),
  ];
  await api.call(consist.set, { id, version, vehicles });
  expect(await pdfText(await api.send(runs.papers, { id }))).toContain('10:05–11:15');
  expect(await pdfText(await api.send(brakes.sheet, { id }))).toContain(`P; G: ${engine.name}`);
});

test('the history of a consist has a line for what changed, which names the vehicle', async () => {
  const [run, engine, first, second] = await Promise.all([
    railway.run(),
    railway.engine(),
    railway.coach(),
    railway.coach(),
  ]);
  await railway.setTrain(run, [engine, first, second]);
  await railway.setTrain(run, [engine, second]);
  const { items } = await railway.api.call(history.record, { id: run.id });
  const lines = items
    .filter(({ entity }) => entity === 'consist_entry')
    .map(({ action, recordName }) => `${action} ${recordName}`);
  expect(lines).toEqual([
    `remove ${first.name}`,
    ...[second, first, engine].map(({ name }) => `create ${name}`),
  ]);
  const reordered = await railway.setTrain(run, [second, first, engine]);
  expect(reordered.vehicles.map(({ vehicleId }) => vehicleId)).toEqual([
    second.id,
    first.id,
    engine.id,
  ]);
});

test('a copy names the tabs that it leaves out, and whoever builds routes can add a place', async () => {
  const { id } = await railway.run();
  expect((await (await club.as(10)).call(runs.copy, { id, days: [inDays(40)] })).leftOut).toEqual([
    'route',
  ]);
  const planner = await club.as(5);
  const place = await planner.call(route.addPlace, { name: 'Davos' });
  const run = await planner.call(runs.create, {
    title: 'Neu',
    day: inDays(5),
    fromPlaceId: place.id,
    toPlaceId: place.id,
  });
  expect(run.stopNames).toEqual(['Davos', 'Davos']);
});
