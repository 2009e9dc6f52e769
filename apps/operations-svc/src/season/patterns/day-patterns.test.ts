import { formatDay } from '@remise/contracts';
import { users } from '@remise/contracts/identity/users';
import { loans } from '@remise/contracts/maintenance/loans';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { closing } from '@remise/contracts/operations/closing';
import { consist } from '@remise/contracts/operations/consist';
import { crew } from '@remise/contracts/operations/crew';
import { dayPatterns } from '@remise/contracts/operations/day-patterns';
import { guestVehicles } from '@remise/contracts/operations/guest-vehicles';
import { operatingDays } from '@remise/contracts/operations/operating-days';
import { places } from '@remise/contracts/operations/places';
import { reservations } from '@remise/contracts/operations/reservations';
import { route } from '@remise/contracts/operations/route';
import { runChanges } from '@remise/contracts/operations/run-changes';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually, queryDatabase, refusal } from '@remise/testing';
import { inDays } from '@remise/testing/railway';
import { SteamLine } from '@remise/testing/season';

let club: TestClub;
let line: SteamLine;

beforeAll(async () => {
  club = await TestClub.create();
  line = await SteamLine.of(await club.as(2));
});

/** One trainset on four days, and a fifth day that is still free. */
async function season() {
  const days = line.days(5);
  const first = await line.trainset(days[0], { trips: 2 });
  const placed = await line.season(days.slice(0, 4));
  return { ...first, ...placed, days, runIds: [first.id, ...placed.runIds] };
}

/** For each day, its runs' departures and what they have of their own. */
const statesOf = (days: string[]) =>
  Promise.all(
    days.map(async (day) =>
      (await line.api.call(operatingDays.get, { day })).runs
        .map(({ departure, deviations }) => [departure, ...deviations].join(' '))
        .join(', '),
    ),
  );

test('a pattern takes routes, consists, guests and duties along, but no people, charters or granted paths', async () => {
  const { api, railway } = line;
  const days = line.days(2);
  const first = await line.trainset(days[0]);
  const guest = await api.call(guestVehicles.create, {
    runId: first.id,
    name: 'Bar 77',
    weightKg: 9000,
  });
  await railway.setTrain(first, [first.engine, guest]);
  await railway.duty(first, '10:00-12:00', {
    userId: (await railway.member()).id,
    placeId: line.placeIds[0],
    stationary: true,
  });
  await railway.run({ day: days[0], kind: 'charter' });
  await api.call(runChanges.apply, { runIds: [first.id], pathState: 'granted' });
  const { patternId: id } = await line.season(days);

  const { runs: placed } = await api.call(operatingDays.get, { day: days[1] });
  expect(placed).toMatchObject([
    { status: 'draft', pathState: 'toOrder', patternId: id, deviations: [], vacancies: 6 },
  ]);
  expect(placed[0].trains).toHaveLength(6);
  expect(placed[0].vehicles.map(({ name }) => name)).toEqual([first.engine.name, 'Bar 77']);
  expect(placed[0].duties.at(-1)).toMatchObject({
    placeName: 'Au',
    stationary: true,
    userId: null,
  });
  expect((await refusal(api.call(dayPatterns.place, { id, days }))).code).toBe(
    'run-change.nothing-to-change',
  );
  expect(
    (await refusal((await club.as(10)).call(dayPatterns.place, { id, days: line.days(1) })))
      .permission,
  ).toBe('runs.route:edit');
});

test('a pattern that cannot be placed names the date and the cause, and nothing is half made', async () => {
  const { api } = line;
  const night = await line.trainset('2047-03-24', {
    departure: '01:50',
    trips: 1,
    templateId: null,
  });
  const { id } = await api.call(dayPatterns.create, { name: 'Nacht', day: '2047-03-24' });
  await api.call(loans.create, {
    vehicleId: night.coach.id,
    direction: 'out',
    partner: 'Tramclub',
    startsOn: '2047-04-13',
  });
  const days = ['2047-03-31', '2047-04-07', '2047-04-14'];
  const { conflicts } = await api.call(dayPatterns.preview, { id, days });
  expect(conflicts.map(({ day, code }) => [day, code])).toEqual([
    [days[0], 'time.skipped'],
    [days[2], 'run.vehicle-lent'],
  ]);
  expect((await refusal(api.call(dayPatterns.place, { id, days: days.slice(1) }))).detail).toMatch(
    /^14\.04\.2047: .*Tramclub/,
  );
  await api.call(vehicles.deactivate, { id: night.engine.id });
  expect((await refusal(api.call(dayPatterns.place, { id, days: [days[1]] }))).detail).toBe(
    `${formatDay(days[1])}: “${night.engine.name}” is inactive.`,
  );
  expect((await api.call(operatingDays.list, { from: days[0], to: days[2] })).items).toEqual([]);
});

test('this day, the following or all: what a day has of its own is kept and named, and later days get the latest', async () => {
  const { api } = line;
  const { runIds, days, patternId: id } = await season();
  await api.call(runChanges.apply, { runIds: [runIds[1]], shiftMinutes: 7 });
  await api.call(runChanges.apply, { runIds: [runIds[2]], shiftMinutes: 30, scope: 'following' });
  expect(await statesOf(days)).toEqual(['09:30', '09:37 route crew', '10:00', '10:00', '']);
  const all = await api.call(runChanges.apply, {
    runIds: [runIds[3]],
    shiftMinutes: 5,
    scope: 'all',
  });
  expect(all.kept).toMatchObject([
    {
      day: days[1],
      text: 'Changes too, and keeps what is different on this day alone: timetable, duties.',
    },
  ]);
  expect(await statesOf(days)).toEqual(['09:35', '09:42 route crew', '10:05', '10:05', '']);

  await api.call(runChanges.undo, { id: all.id });
  await api.call(runChanges.apply, { runIds: [runIds[0]], shiftMinutes: 1, scope: 'all' });
  await api.call(runChanges.apply, { runIds: [runIds[1]], command: 'reset' });
  await api.call(dayPatterns.place, { id, days });
  expect(await statesOf(days)).toEqual(['09:31', '09:31', '10:01', '10:01', '10:01']);
});

test('a change to every day of a pattern, each chosen by itself, is a change of the pattern', async () => {
  const { api } = line;
  const { runIds, days, patternId: id } = await season();
  await api.call(runChanges.apply, { runIds, shiftMinutes: 20 });
  await api.call(dayPatterns.place, { id, days });
  expect(await statesOf(days)).toEqual(Array(5).fill('09:50'));
});

test('bookings stay on their trains when an earlier trip is added and passed on', async () => {
  const { api, railway, lineId } = line;
  const { runIds, id } = await season();
  const booked = runIds.slice(0, 2);
  for (const runId of booked) {
    const { trains } = await api.call(reservations.occupancy, { runId });
    for (const { id: trainId, number } of trains)
      await api.call(reservations.create, { runId, trainId, name: number, seats: 2 });
  }
  const journeys = () =>
    Promise.all(
      booked.map(async (runId) =>
        (await api.call(reservations.list, { runId })).items.map(({ journey }) => journey).sort(),
      ),
    );
  const before = await journeys();
  expect(new Set(before[1]).size).toBe(4);

  const trips = { departure: '07:30', trips: 3, everyMinutes: 120, turnMinutes: 26 };
  await api.call(route.fill, {
    ...(await railway.latest({ id })),
    lineId,
    ...trips,
    firstNumber: 499,
  });
  const change = await api.call(runChanges.apply, {
    runIds: [id],
    command: 'spread',
    scope: 'all',
  });
  expect(await journeys()).toEqual(before);
  await api.call(runChanges.undo, { id: change.id });
  expect(await journeys()).toEqual(before);
});

test('a pattern is not placed with a duty at a place that has become inactive', async () => {
  const { api, railway } = line;
  const days = line.days(2);
  const { id: placeId } = await api.call(places.create, { name: 'Kiosk' });
  const event = await railway.run({ day: days[0], kind: 'event' });
  await railway.duty(event, '10:00-12:00', { placeId });
  await api.call(places.deactivate, { id: placeId });
  expect((await refusal(line.season(days))).detail).toBe(
    `${formatDay(days[1])}: “Kiosk” is inactive.`,
  );
});

test('a change to all days passes by the closed, the cancelled and the past ones', async () => {
  const { api, railway } = line;
  const days = [inDays(-20), inDays(-13), ...line.days(2)];
  const first = await line.trainset(days[0], { trips: 1 });
  const { runIds } = await line.season(days);
  await api.call(closing.close, { id: first.id, version: (await railway.confirm(first)).version });
  await api.call(runs.cancel, await railway.latest({ id: runIds[1] }));
  const { kept } = await api.call(runChanges.apply, {
    runIds: [runIds[2]],
    shiftMinutes: 20,
    scope: 'all',
  });
  expect(kept.map(({ text }) => text.split(',')[0])).toEqual([
    'Is closed',
    'Is over',
    'Is cancelled',
  ]);
  expect(await statesOf(days)).toEqual(['09:30', '09:30', '09:30', '09:50']);
});

test('what was edited on one day is passed on to the others, whose people and bookings stay, and is undone', async () => {
  const { api, railway, lineId } = line;
  const { runIds, days, id, engine, coach, patternId } = await season();
  const [member, spare] = await Promise.all([railway.member(), railway.coach()]);
  const dutiesOf = async (runId: string) => (await api.call(crew.list, { runId })).items;
  const [fireman] = await dutiesOf(runIds[1]);
  await api.call(crew.update, { runId: runIds[1], id: fireman.id, version: 1, userId: member.id });
  const booking = await api.call(reservations.create, { runId: runIds[1], name: 'Gast', seats: 2 });
  await railway.setTrain({ id: runIds[2] }, [engine]);

  await api.call(route.fill, {
    ...(await railway.latest({ id })),
    lineId,
    departure: '09:00',
    trips: 3,
    firstNumber: 501,
  });
  await railway.setTrain({ id }, [engine, coach, spare]);
  await api.call(crew.deactivate, { runId: id, id: (await dutiesOf(id))[0].id });
  const extra = await railway.run({ day: days[0], title: 'Buffet', kind: 'event' });
  const change = await api.call(runChanges.apply, {
    runIds: [id, extra.id],
    command: 'spread',
    scope: 'all',
  });

  expect(change.kept).toMatchObject([{ day: days[2], text: expect.stringContaining('consist') }]);
  expect(await statesOf(days)).toEqual(['09:00, ', '09:00, ', '09:00 consist, ', '09:00, ', '']);
  expect((await api.call(consist.get, { id: runIds[3] })).vehicles).toHaveLength(3);
  expect(await dutiesOf(runIds[1])).toHaveLength(4);
  expect((await api.call(reservations.list, { runId: runIds[1] })).items).toMatchObject([
    { id: booking.id, journey: expect.stringMatching(/^Train 501, Au dep. 09:00/) },
  ]);

  await api.call(runChanges.undo, { id: change.id });
  await api.call(dayPatterns.place, { id: patternId, days });
  expect(await statesOf(days)).toEqual([
    '09:00 route consist crew, ',
    '09:30',
    '09:30 consist',
    '09:30',
    '09:30',
  ]);
  expect((await dutiesOf(runIds[1]))[0]).toMatchObject({ id: fireman.id, userId: member.id });
});

test('a shorter timetable is not passed on to a day on which a lost train is booked', async () => {
  const { api, railway, lineId } = line;
  const { runIds, days, id, engine } = await season();
  const { trains } = await api.call(reservations.occupancy, { runId: runIds[2] });
  await api.call(reservations.create, {
    runId: runIds[2],
    name: 'Gast',
    seats: 2,
    trainId: trains[3].id,
  });
  await railway.setTrain({ id }, [engine]);
  await api.call(route.fill, { ...(await railway.latest({ id })), lineId, departure: '09:30' });
  const { conflicts } = await api.call(runChanges.preview, {
    runIds: [id],
    command: 'spread',
    scope: 'following',
  });
  expect(conflicts).toMatchObject([{ day: days[2], code: 'route.stop-in-use' }]);
});

test('placing is undone while its runs are mere drafts, and a day’s drafts can be removed', async () => {
  const { api } = line;
  const { runIds, days, changeId } = await season();
  const booking = await api.call(reservations.create, { runId: runIds[2], name: 'Gast', seats: 2 });
  expect((await refusal(api.call(runChanges.undo, { id: changeId }))).code).toBe(
    'run-change.in-use',
  );
  const removal = await api.call(runChanges.apply, { runIds: [runIds[3]], command: 'remove' });
  expect(await statesOf(days)).toEqual(['09:30', '09:30', '09:30', '', '']);
  await api.call(runChanges.undo, { id: removal.id });
  await api.call(reservations.deactivate, { runId: runIds[2], id: booking.id });
  expect((await api.call(runChanges.undo, { id: changeId })).runIds).toHaveLength(3);
  expect(await statesOf(days)).toEqual(['09:30', '', '', '', '']);
});

test('an anonymised member is named in no pattern, and in nothing that an undo would bring back', async () => {
  const { api, railway } = line;
  const { client, user } = await club.enrol(3);
  const name = `${user.firstName} ${user.lastName}`;
  const [day] = line.days(1);
  const { id } = await railway.run({ day, kind: 'event' });
  const duty = { functionId: railway.job(), startTime: '08:00', endTime: '12:00' };
  await client.call(crew.create, { runId: id, ...duty, note: `Schlüssel bei ${name}` });
  await api.call(dayPatterns.create, { name: 'Schlüsseltag', day });
  await api.call(runChanges.apply, { runIds: [id], shiftMinutes: 5 });
  const stored = (table: string) =>
    queryDatabase(`SELECT * FROM operations.${table} WHERE club_id = $1`, [club.id]).then(
      JSON.stringify,
    );
  const tables = ['day_pattern', 'run_change'];
  for (const table of tables) expect(await stored(table)).toContain(name);

  const { version } = await api.call(users.deactivate, { id: user.id });
  await api.call(users.anonymise, { id: user.id, version });
  await eventually(async () => {
    for (const table of tables) expect(await stored(table)).not.toContain(name);
  });
});
