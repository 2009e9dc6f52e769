import { closing } from '@remise/contracts/operations/closing';
import { lines } from '@remise/contracts/operations/lines';
import { reservations } from '@remise/contracts/operations/reservations';
import { route } from '@remise/contracts/operations/route';
import { runChanges } from '@remise/contracts/operations/run-changes';
import { runs } from '@remise/contracts/operations/runs';
import { trains } from '@remise/contracts/operations/trains';
import { TestClub, pdfText, refusal } from '@remise/testing';
import { SteamLine } from '@remise/testing/season';

let club: TestClub;
let line: SteamLine;

beforeAll(async () => {
  club = await TestClub.create();
  line = await SteamLine.of(await club.as(2));
});

const trainsOf = async ({ id }: { id: string }) => (await line.api.call(trains.list, { id })).items;

test('train numbers divide a route, and a train keeps its id through edits, shifts and a route sent anew', async () => {
  const { api, railway } = line;
  const run = await railway.run({ day: line.days(1)[0] });
  expect(await trainsOf(run)).toMatchObject([
    { id: run.id, number: '', stops: [{ name: 'Au' }, { name: 'Chur' }] },
  ]);
  const calls = [
    { departure: '10:00', trainNumber: '501' },
    { arrival: '10:20', departure: '10:40', trainNumber: 502 },
    { arrival: '11:00', placeId: railway.placeIds[0] },
  ];
  const { stops } = await railway.setStops(run, calls);
  const before = await trainsOf(run);
  expect(before).toMatchObject([
    {
      id: run.id,
      number: '501',
      stops: [{ departure: '10:00' }, { name: 'Berg', arrival: '10:20', departure: null }],
    },
    {
      number: '502',
      stops: [{ name: 'Berg', arrival: null, departure: '10:40' }, { arrival: '11:00' }],
    },
  ]);

  // A program that knows nothing of trains sends the stops without their numbers.
  await railway.setStops(
    run,
    stops.map(({ id, placeId, arrival, departure }) => ({ id, placeId, arrival, departure })),
  );
  expect(await trainsOf(run)).toEqual(before);
  await api.call(runChanges.apply, { runIds: [run.id], shiftMinutes: 20 });
  await railway.setStops(run, calls);
  expect((await trainsOf(run)).map(({ id }) => id)).toEqual(before.map(({ id }) => id));

  const [copy] = (await api.call(runs.copy, { id: run.id, days: line.days(1) })).items;
  const copied = await trainsOf(copy);
  expect(copied.map(({ number }) => number)).toEqual(['501', '502']);
  expect(new Set([...copied, ...before].map(({ id }) => id)).size).toBe(4);
});

test('a line fills a route in both directions, and the route keeps its own copy', async () => {
  const { api, railway, lineId } = line;
  const run = await railway.run({ day: line.days(1)[0] });
  const trips = {
    lineId,
    departure: '09:30',
    trips: 3,
    everyMinutes: 120,
    turnMinutes: 26,
    firstNumber: 501,
  };
  // Role 7 may edit a route, but remove no stop.
  const { stops } = await (
    await club.as(7)
  ).call(route.fill, { ...(await railway.latest(run)), ...trips });
  expect(
    (await trainsOf(run)).map(
      ({ number, stops: [first] }) => `${number} ${first.name} ${first.departure}`,
    ),
  ).toEqual([
    '501 Au 09:30',
    '502 Chur 10:30',
    '503 Au 11:30',
    '504 Chur 12:30',
    '505 Au 13:30',
    '506 Chur 14:30',
  ]);
  expect(stops.slice(0, 8).map(({ requiredRatio }) => requiredRatio)).toEqual([
    50, 55, 65, 60, 60, 75, 55, 50,
  ]);
  expect(stops.at(-1)).toMatchObject({ name: 'Au', arrival: '15:04', metres: 66_000 });

  const stored = await api.call(lines.get, { id: lineId });
  const places = stored.stops.map(({ name, ...stop }) => stop);
  const other = await api.call(lines.create, { name: 'Zweite', stops: places.slice(0, 2) });
  const backwards = await refusal(
    api.call(lines.update, { id: other.id, version: 1, stops: places.toReversed() }),
  );
  expect(backwards).toMatchObject({
    code: 'line.not-further',
    errors: { 'stops.1.metres': expect.any(String) },
  });
  await api.call(lines.deactivate, { id: other.id });
  const refused = await refusal(
    api.call(route.fill, { ...(await railway.latest(run)), ...trips, lineId: other.id }),
  );
  expect(refused.errors).toHaveProperty('lineId');
  expect((await api.call(route.get, { id: run.id })).stops).toEqual(stops);
});

test('a booking is for one train unless more are chosen, and each train has its own seats and list', async () => {
  const { api } = line;
  const { id: runId } = await line.trainset(line.days(1)[0]);
  const [, second, third] = await trainsOf({ id: runId });
  const book = (name: string, values: object) =>
    api.call(reservations.create, { runId, name, seats: 40, ...values });
  expect((await book('Erste', {})).journey).toBe('Train 501, Au dep. 09:30 – Chur arr. 10:04');
  const twoTrains = await book('Zweite', { trainId: second.id, toStopId: third.stops[2].id });
  expect(twoTrains.journey).toBe('Train 502, Chur dep. 10:30 – Train 503, Berg arr. 11:45');
  expect((await refusal(book('Dritte', { trainId: third.id, seats: 1 }))).code).toBe(
    'reservation.full',
  );
  expect((await book('Vierte', { fromStopId: third.stops[2].id, seats: 5 })).journey).toBe(
    'Train 503, Berg dep. 11:49 – Chur arr. 12:04',
  );

  const occupancy = await api.call(reservations.occupancy, { runId });
  expect(occupancy.trains.map(({ booked }) => booked)).toEqual([40, 40, 40, 0, 0, 0]);
  expect(
    (await api.call(reservations.list, { runId, trainId: third.id })).items.map(({ name }) => name),
  ).toEqual(['Vierte', 'Zweite']);
  const list = await pdfText(
    await api.send(reservations.passengerList, { runId, trainId: second.id }),
  );
  expect(list).toMatch(/Train 502, Chur dep\. 10:30.*Zweite/);
  expect(list).not.toMatch(/Erste|Vierte/);
});

test('a cancelled train tells its own guests and the crew once, takes no booking, and counts no km', async () => {
  const { api, railway } = line;
  const run = await line.trainset(line.days(1)[0], { trips: 1 });
  const runId = run.id;
  const [out, back] = await trainsOf(run);
  const book = (name: string, values: object) =>
    api.call(reservations.create, { runId, name, seats: 2, ...values });
  await book('Hin', { email: 'hin@gast.example' });
  const oneWay = await book('Zurück', { trainId: back.id, email: 'zurueck@gast.example' });
  await book('Retour', { toStopId: null, phone: '055 555 01 01' });
  await railway.duty(run, '09:00-12:00', { userId: (await club.holder(13)).user.id });
  await railway.confirm(run);

  const target = { runId, id: back.id };
  expect(await api.call(trains.cancel, target)).toMatchObject({
    told: 2,
    unreachable: [{ name: 'Retour' }],
  });
  expect(await api.call(trains.cancel, target)).toEqual({ told: 0, unreachable: [] });
  expect((await refusal(book('Spät', { trainId: back.id }))).code).toBe('train.cancelled');
  expect((await refusal(api.call(trains.cancel, { runId, id: out.id }))).code).toBe(
    'train.only-one',
  );
  expect(await api.call(closing.get, { id: runId })).toMatchObject({
    passengers: 4,
    vehicles: [{ metres: 11_000 }, { metres: 11_000 }],
  });

  expect(await api.call(trains.reinstate, target)).toEqual({ told: 2, unreachable: [] });
  expect(
    (await api.call(reservations.list, { runId })).items.find(({ id }) => id === oneWay.id).untold,
  ).toBe(false);
});
