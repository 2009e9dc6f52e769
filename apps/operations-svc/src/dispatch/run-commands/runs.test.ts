import { addresses } from '@remise/contracts/identity/addresses';
import { roles } from '@remise/contracts/identity/roles';
import { consist } from '@remise/contracts/operations/consist';
import { crew } from '@remise/contracts/operations/crew';
import { guestVehicles } from '@remise/contracts/operations/guest-vehicles';
import { reservations } from '@remise/contracts/operations/reservations';
import { route } from '@remise/contracts/operations/route';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually, pdfText, refusal } from '@remise/testing';
import { Railway } from '@remise/testing/railway';

let club: TestClub;
let railway: Railway;

beforeAll(async () => {
  club = await TestClub.create();
  railway = await Railway.of(await club.as(2));
});

/** A run with something on every tab. */
async function fullRun(day: string) {
  const { api } = railway;
  const operator = await api.call(addresses.create, { name: `EVU ${day}` });
  const run = await railway.run({
    day,
    operatorId: operator.id,
    trainNumbers: '31901',
    pathState: 'granted',
  });
  const { stops } = await railway.setStops(run, [
    { departure: '09:00', metres: 0, requiredRatio: 60 },
    { arrival: '09:30', departure: '09:40', metres: 11_400, requiredRatio: 60 },
    { arrival: '10:15', metres: 18_600 },
  ]);
  const guest = await api.call(guestVehicles.create, {
    runId: run.id,
    name: `Gast ${day}`,
    weightKg: 20_000,
    brakeWeightPKg: 19_000,
    seatsSecond: 30,
  });
  const engine = await railway.engine();
  await railway.setTrain(run, [engine, guest], { [stops[1].id]: [guest, engine] });
  const member = await railway.member();
  await railway.duty(run, '08:30-11:00', { userId: member.id });
  await api.call(reservations.create, { runId: run.id, name: 'Petrović', seats: 2 });
  return { run, engine, guest, member };
}

test('a run needs a title, a day and two places; an event needs no place', async () => {
  const { api } = railway;
  expect(await railway.run()).toMatchObject({
    status: 'draft',
    verdict: 'notReady',
    stopNames: ['Au', 'Chur'],
  });
  expect(Object.keys((await refusal(railway.run({ toPlaceId: null }))).errors)).toEqual([
    'toPlaceId',
  ]);
  const event = await api.call(runs.create, { title: 'Fest', day: '2027-05-01', kind: 'event' });
  expect(event).toMatchObject({ verdict: 'ready', stopNames: [] });
  expect((await refusal(railway.setTrain(event, [await railway.engine()]))).code).toBe(
    'run.event-with-train',
  );
});

test('a run past midnight is listed on both days, and found by its places', async () => {
  await railway.run({
    title: 'Nachtzug',
    day: '2028-07-10',
    startTime: '22:00',
    endTime: '01:30+1',
  });
  const on = async (day: string) =>
    (await railway.api.call(runs.list, { from: day, to: day, q: 'nachtzug chur' })).total;
  expect(
    await Promise.all(['2028-07-09', '2028-07-10', '2028-07-11', '2028-07-12'].map(on)),
  ).toEqual([0, 1, 1, 0]);
});

test.each([
  [
    [{ departure: '10:00' }, {}, { arrival: '09:59' }],
    'route.time-out-of-order',
    'stops.2.arrival',
  ],
  [[{}, { arrival: '10:00', departure: '09:00' }], 'route.time-out-of-order', 'stops.1.departure'],
  [[{ metres: 5000 }, {}, { metres: 4000 }], 'route.distance-out-of-order', 'stops.2.metres'],
  [[{ departure: '02:30' }, {}], 'time.skipped', 'stops.0.departure'],
  [[{}], 'run.place-needed', 'stops'],
])('the stops %j are refused with the cause', async (stops, code, field) => {
  const problem = await refusal(railway.setStops(await railway.run({ day: '2027-03-28' }), stops));
  expect([problem.code, Object.keys(problem.errors)]).toEqual([code, [field]]);
});

test('E on the route changes and adds stops, and only D removes one', async () => {
  const { id } = await railway.run();
  const editor = await club.as(7);
  const [first, last] = (await editor.call(route.get, { id })).stops.map((stop) => ({
    id: stop.id,
    placeId: stop.placeId,
  }));
  const added = await editor.call(route.set, {
    id,
    version: 1,
    stops: [first, { placeId: railway.placeIds[1] }, last],
  });
  expect(added.stops.map(({ name }) => name)).toEqual(['Au', 'Berg', 'Chur']);
  const removal = { id, version: added.version, stops: [first, last] };
  expect((await refusal(editor.call(route.set, removal))).permission).toBe('runs.route:delete');
  expect((await refusal((await club.as(4)).call(route.set, removal))).code).toBe('access.own-only');
  expect((await railway.api.call(route.set, removal)).stops.map((stop) => stop.id)).toEqual([
    first.id,
    last.id,
  ]);
});

test('confirming despite a finding needs a reason, which is kept', async () => {
  const { api } = railway;
  const { id, version } = await railway.run();
  expect((await refusal(api.call(runs.confirm, { id, version }))).code).toBe('run.reason-needed');
  expect(await api.call(runs.confirm, { id, version, reason: 'Lok folgt' })).toMatchObject({
    status: 'confirmed',
    verdict: 'notReady',
    statusReason: 'Lok folgt',
    statusChangedBy: expect.stringContaining('Test Person'),
  });
  expect((await refusal(railway.confirm({ id }))).code).toBe('run.wrong-status');
});

test('a series keeps wall-clock times over the change of the clocks, and takes no bookings', async () => {
  const { api } = railway;
  const { run, engine, guest } = await fullRun('2027-03-21');
  await railway.confirm(run);
  const { items } = await api.call(runs.copy, { id: run.id, days: ['2027-04-04', '2027-03-27'] });
  const { id } = items[1];
  expect(await api.call(runs.get, { id })).toMatchObject({
    day: '2027-04-04',
    status: 'draft',
    pathState: 'toOrder',
    trainNumbers: '31901',
  });
  expect((await api.call(crew.list, { runId: id })).items).toMatchObject([
    { startTime: '08:30', startsAt: '2027-04-04T06:30:00.000Z', userId: null },
  ]);
  expect((await api.call(reservations.list, { runId: id })).total).toBe(0);
  const [copiedGuest] = (await api.call(guestVehicles.list, { runId: id })).items;
  const { stops } = await api.call(route.get, { id });
  expect(stops.map(({ departure }) => departure)).toEqual(['09:00', '09:40', null]);
  expect(copiedGuest.id).not.toBe(guest.id);
  expect((await api.call(consist.get, { id })).changes).toMatchObject([
    { stopId: stops[1].id, vehicles: [{ vehicleId: copiedGuest.id }, { vehicleId: engine.id }] },
  ]);
});

test('a series with one day that clashes makes no copy at all', async () => {
  const { run } = await fullRun('2029-05-06');
  const problem = await refusal(
    railway.api.call(runs.copy, { id: run.id, days: ['2029-05-01', '2029-05-06'] }),
  );
  expect(problem).toMatchObject({
    code: 'run.vehicle-in-use',
    detail: expect.stringContaining('06.05.2029'),
  });
  expect(
    (await railway.api.call(runs.list, { from: '2029-05-01', to: '2029-05-01', q: run.title }))
      .total,
  ).toBe(0);
});

test('a copy takes along only the tabs that the person may write', async () => {
  const { run, member } = await fullRun('2027-06-06');
  const helper = await club.as(11);
  const [{ id }] = (
    await helper.call(runs.copy, { id: run.id, days: ['2027-06-13'], withPeople: true })
  ).items;
  expect(await helper.call(runs.get, { id })).toMatchObject({
    stopNames: ['Au', 'Chur'],
    trainNumbers: '',
    operatorId: null,
  });
  expect((await helper.call(consist.get, { id })).vehicles).toEqual([]);
  expect((await helper.call(crew.list, { runId: id })).items).toMatchObject([
    { userId: member.id },
  ]);
});

test('the day’s papers hold route, consist, crew and brakes, each only for who may view it', async () => {
  const { run, engine, member } = await fullRun('2027-08-01');
  const reader = await club.as(13);
  const papers = async () => pdfText(await reader.send(runs.papers, { id: run.id }));
  const text = await papers();
  for (const part of [
    'Berg 09:30 09:40 11.4',
    engine.name,
    member.name,
    '31901',
    '81 % (exactly 81.67 %, rounded down)',
    'A 80',
  ])
    expect(text).toContain(part);

  await railway.duty(run, '09:00-10:00');
  const { version } = await railway.api.call(roles.matrix, {});
  const changes = (['runs.crew', 'runs.details'] as const).map((resource) => ({
    resource,
    role: 13,
    mark: '' as const,
  }));
  await railway.api.call(roles.change, { version, changes });
  await eventually(async () =>
    expect(await papers()).not.toMatch(new RegExp(`${member.name}|31901`)),
  );
  const seen = await reader.call(runs.get, { id: run.id });
  expect([seen.verdict, seen.findings, seen.vacancies, seen.trainNumbers]).toEqual([
    'notReady',
    [],
    undefined,
    undefined,
  ]);
  expect((await reader.call(runs.list, { q: '31901' })).total).toBe(0);
});
