import { ApiClient, formatDay } from '@remise/contracts';
import { messages } from '@remise/contracts/identity/messages';
import { apiTokens } from '@remise/contracts/identity/api-tokens';
import { ownRoles, roles } from '@remise/contracts/identity/roles';
import { loans } from '@remise/contracts/maintenance/loans';
import { consist } from '@remise/contracts/operations/consist';
import { crew } from '@remise/contracts/operations/crew';
import { reservations } from '@remise/contracts/operations/reservations';
import { route } from '@remise/contracts/operations/route';
import { runChanges } from '@remise/contracts/operations/run-changes';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually, refusal } from '@remise/testing';
import { inDays } from '@remise/testing/railway';
import { SteamLine } from '@remise/testing/season';
import { closing } from '@remise/contracts/operations/closing';

let club: TestClub;
let line: SteamLine;

beforeAll(async () => {
  club = await TestClub.create();
  line = await SteamLine.of(await club.as(2));
});

/** The same trainset on three days. */
async function threeDays() {
  const days = line.days(3);
  const first = await line.trainset(days[0], { trips: 1 });
  const copies = await line.api.call(runs.copy, { id: first.id, days: days.slice(1) });
  return { ...first, days, runIds: [first, ...copies.items].map(({ id }) => id) };
}

const read = (id: string) => line.api.call(runs.get, { id });
const departuresOf = async (ids: string[]) =>
  (await Promise.all(ids.map(read))).map(({ departure }) => departure);

test('a shift moves stops, duties and breaks, tells each person once as previewed, and is undone', async () => {
  const { api, railway } = line;
  const { runIds, id } = await threeDays();
  const member = await club.enrol(13);
  for (const runId of runIds)
    await railway.duty({ id: runId }, '09:00-12:00', { userId: member.user.id });
  await api.call(reservations.create, {
    runId: id,
    name: 'Gast',
    seats: 2,
    email: 'gast@gast.example',
  });
  await api.call(reservations.create, {
    runId: id,
    name: 'Anrufer',
    seats: 2,
    phone: '055 555 03 04',
  });
  await api.call(runChanges.apply, { runIds, pathState: 'granted' });
  await api.call(runChanges.apply, { runIds, command: 'confirm', reason: 'Personal folgt.' });

  const wish = { runIds, shiftMinutes: 20 };
  const preview = await api.call(runChanges.preview, wish);
  expect(preview).toMatchObject({ conflicts: [], runs: [{}, {}, {}] });
  expect(preview.warnings.map(({ text }) => text)).toEqual(
    Array(3).fill('The train path has not been granted yet.'),
  );
  expect(preview.addressees.map(({ name, reachable }) => [name, reachable])).toEqual([
    [`Test ${member.user.lastName}`, true],
    ['Gast', true],
    ['Anrufer', false],
  ]);
  expect(await departuresOf(runIds)).toEqual(['09:30', '09:30', '09:30']);

  const change = await api.call(runChanges.apply, { ...wish, basis: preview.basis });
  expect(change).toMatchObject({ runCount: 3, told: 2, unreachable: [{ name: 'Anrufer' }] });
  expect(await read(id)).toMatchObject({
    departure: '09:50',
    pathState: 'toOrder',
    status: 'confirmed',
    untold: 1,
  });
  expect((await api.call(crew.list, { runId: id })).items[0]).toMatchObject({
    startTime: '06:20',
    breaks: [{ startTime: '08:20', endTime: '09:20' }],
    minutes: 570,
  });
  await eventually(async () =>
    expect((await member.client.call(messages.list, { q: '09:20' })).items).toMatchObject([
      { text: expect.stringMatching(/(09:20–12:20.*){3}/s) },
    ]),
  );
  expect((await refusal(api.call(runChanges.apply, { ...wish, basis: preview.basis }))).code).toBe(
    'run-change.outdated-preview',
  );

  expect(await api.call(runChanges.undo, { id: change.id })).toMatchObject({
    told: 2,
    unreachable: [],
  });
  expect(await read(id)).toMatchObject({ departure: '09:30', pathState: 'granted', untold: 0 });
  expect((await refusal(api.call(runChanges.undo, { id: change.id }))).code).toBe(
    'run-change.undone',
  );
});

test('a change that is sent twice under one key is made once', async () => {
  const { runIds } = await threeDays();
  const once = line.api.with({
    headers: { ...line.api.options.headers, 'idempotency-key': 'shift-once' },
  });
  const [first, second] = await Promise.all(
    [1, 2].map(() => once.call(runChanges.apply, { runIds, shiftMinutes: -45 })),
  );
  expect(second).toEqual(first);
  expect(await departuresOf(runIds)).toEqual(['08:45', '08:45', '08:45']);
});

test('a vehicle or a person who is taken on one day refuses the shift of all', async () => {
  const { api, railway } = line;
  const { runIds, days, engine } = await threeDays();
  const member = await railway.member();
  await railway.setTrain(
    await railway.run({ day: days[1], title: 'Charter', startTime: '11:30', endTime: '13:00' }),
    [engine],
  );
  await railway.duty({ id: runIds[2] }, '09:00-11:30', { userId: member.id });
  await railway.duty(await railway.run({ day: days[2], kind: 'event' }), '12:00-14:00', {
    userId: member.id,
  });

  const { conflicts } = await api.call(runChanges.preview, { runIds, shiftMinutes: 60 });
  expect(conflicts.map(({ day, code }) => [day, code])).toEqual([
    [days[1], 'run.vehicle-in-use'],
    [days[2], 'run.person-busy'],
  ]);
  expect(await refusal(api.call(runChanges.apply, { runIds, shiftMinutes: 60 }))).toMatchObject({
    status: 409,
    detail: expect.stringMatching(`^${formatDay(days[1])}: .*Charter`),
  });
  expect(await departuresOf(runIds)).toEqual(['09:30', '09:30', '09:30']);
});

test('two runs of one engine and one driver move together, past midnight and the change of the clocks', async () => {
  const { api, railway } = line;
  const [engine, member] = await Promise.all([railway.engine(), railway.member()]);
  const runIds = [];
  for (const [startTime, endTime] of [
    ['20:00', '22:00'],
    ['22:00', '24:00'],
  ]) {
    const run = await railway.run({ day: '2047-03-30', startTime, endTime });
    await railway.setTrain(run, [engine]);
    await railway.duty(run, `${startTime}-${endTime}`, { userId: member.id });
    runIds.push(run.id);
  }
  expect(await refusal(api.call(runChanges.apply, { runIds, shiftMinutes: 150 }))).toMatchObject({
    code: 'time.skipped',
    detail: expect.stringMatching(/30\.03\.2047.*02:30/),
  });
  const change = await api.call(runChanges.apply, { runIds, shiftMinutes: 210 });
  expect(await read(runIds[1])).toMatchObject({
    day: '2047-03-30',
    startTime: '01:30+1',
    endTime: '03:30+1',
    lastDay: '2047-03-31',
  });
  expect((await api.call(crew.list, { runId: runIds[1] })).items).toMatchObject([
    { minutes: 60, userId: member.id },
  ]);
  await api.call(runChanges.undo, { id: change.id });
  expect(await read(runIds[1])).toMatchObject({ endTime: '24:00', lastDay: '2047-03-30' });
});

test('a replacement takes the vehicle’s place in every formation, and is refused while it is lent out', async () => {
  const { api, railway } = line;
  const { runIds, days, engine, coach } = await threeDays();
  const [spare, lent] = await Promise.all([
    railway.engine({ brakeWeightPKg: 15_000 }),
    railway.engine(),
  ]);
  await api.call(loans.create, {
    vehicleId: lent.id,
    direction: 'out',
    partner: 'Tramclub',
    startsOn: days[2],
  });
  const replace = (toId: string) => ({ runIds, replaceVehicle: { fromId: engine.id, toId } });
  const formations = async (id: string) => {
    const { vehicles, changes } = await api.call(consist.get, { id });
    return [vehicles, ...changes.map((change) => change.vehicles)].map((train) =>
      train.map(({ name }) => name),
    );
  };
  expect((await refusal(api.call(runChanges.apply, replace(lent.id)))).detail).toMatch(
    new RegExp(`^${formatDay(days[2])}.*Tramclub`),
  );
  expect((await refusal(api.call(runChanges.apply, replace(coach.id)))).code).toBe('consist.twice');
  expect(await formations(runIds[0])).toEqual(Array(2).fill([engine.name, coach.name]));

  expect((await api.call(runChanges.preview, replace(spare.id))).warnings[0].text).toMatch(
    /brake ratio is 60 %/,
  );
  const change = await api.call(runChanges.apply, replace(spare.id));
  expect(await formations(runIds[2])).toEqual(Array(2).fill([spare.name, coach.name]));
  expect((await refusal(api.call(runChanges.apply, replace(spare.id)))).code).toBe(
    'run-change.nothing-to-change',
  );

  const other = await railway.run({ day: days[1] });
  await railway.setTrain(other, [engine]);
  expect((await refusal(api.call(runChanges.undo, { id: change.id }))).code).toBe(
    'run.vehicle-in-use',
  );
  await api.call(runs.deactivate, { id: other.id });
  await api.call(runChanges.undo, { id: change.id });
  expect(await formations(runIds[1])).toEqual(Array(2).fill([engine.name, coach.name]));
});

test('an undo keeps what was done since in other parts, and is refused where the same part has changed again', async () => {
  const { api, railway } = line;
  const { runIds, id, engine } = await threeDays();
  const first = await api.call(runChanges.apply, { runIds, shiftMinutes: 10 });
  const second = await api.call(runChanges.apply, { runIds: [id], shiftMinutes: 5 });
  const member = await railway.member();
  const [duty] = (await api.call(crew.list, { runId: id })).items;
  await api.call(crew.update, { runId: id, id: duty.id, version: duty.version, userId: member.id });
  await railway.setTrain({ id }, [engine]);
  await api.call(runChanges.apply, { runIds, pathState: 'granted' });

  expect(await refusal(api.call(runChanges.undo, { id: first.id }))).toMatchObject({
    code: 'run-change.changed-since',
    detail: expect.stringContaining('timetable, duties'),
  });
  await api.call(runChanges.undo, { id: second.id });
  await api.call(runChanges.undo, { id: first.id });
  expect(await departuresOf(runIds)).toEqual(['09:30', '09:30', '09:30']);
  // The path was granted for times that no longer hold.
  expect((await read(id)).pathState).toBe('toOrder');
  expect((await api.call(crew.list, { runId: id })).items[0]).toMatchObject({
    id: duty.id,
    startTime: '06:00',
    userId: member.id,
  });
  expect((await api.call(consist.get, { id })).vehicles).toHaveLength(1);
});

test('an undo gives no granted path back to a run that has moved to another day', async () => {
  const { api, railway } = line;
  const { runIds, id } = await threeDays();
  await api.call(runChanges.apply, { runIds, pathState: 'granted' });
  const change = await api.call(runChanges.apply, { runIds, shiftMinutes: 10 });
  await api.call(runs.updateDetails, { ...(await railway.latest({ id })), day: line.days(1)[0] });
  await api.call(runChanges.undo, { id: change.id });
  expect(await Promise.all(runIds.map(read))).toMatchObject([
    { departure: '09:30', pathState: 'toOrder' },
    { pathState: 'granted' },
    { pathState: 'granted' },
  ]);
});

test('each infrastructure manager’s path has its own state, and the run has the least advanced', async () => {
  const { api } = line;
  const { runIds, id } = await threeDays();
  const states = async () => {
    const { pathState, paths } = await read(id);
    return [pathState, ...paths.map(({ manager, state }) => `${manager} ${state}`)];
  };
  await api.call(runChanges.apply, { runIds, pathState: 'notNeeded', manager: 'Stiftung' });
  expect(await states()).toEqual(['toOrder', 'Staatsbahn toOrder', 'Stiftung notNeeded']);
  await api.call(runChanges.apply, { runIds, pathState: 'granted', manager: 'Staatsbahn' });
  expect(await states()).toEqual(['granted', 'Staatsbahn granted', 'Stiftung notNeeded']);
  await api.call(runChanges.apply, { runIds, shiftMinutes: 1 });
  expect(await states()).toEqual(['toOrder', 'Staatsbahn toOrder', 'Stiftung notNeeded']);
  await api.call(runs.updateDetails, {
    ...(await line.railway.latest({ id })),
    pathState: 'ordered',
  });
  expect(await states()).toEqual(['ordered', 'Staatsbahn ordered', 'Stiftung ordered']);
});

test('confirming needs a reason where a run is not ready, and calling off is undone to what each run was', async () => {
  const { api } = line;
  const { runIds } = await threeDays();
  const statuses = async () => (await Promise.all(runIds.map(read))).map(({ status }) => status);
  const confirm = { runIds: runIds.slice(0, 2), command: 'confirm' as const };
  expect((await api.call(runChanges.preview, confirm)).needsReason).toBe(true);
  expect((await refusal(api.call(runChanges.apply, confirm))).errors).toHaveProperty('reason');
  await api.call(runChanges.apply, { ...confirm, reason: 'Personal folgt.' });
  const off = await api.call(runChanges.apply, {
    runIds,
    command: 'cancel',
    reason: 'Waldbrandgefahr',
  });
  expect(await statuses()).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect((await refusal(api.call(runChanges.apply, { runIds, shiftMinutes: 5 }))).code).toBe(
    'run.cancelled',
  );
  await api.call(runChanges.undo, { id: off.id });
  expect(await statuses()).toEqual(['confirmed', 'confirmed', 'draft']);
  expect((await read(runIds[0])).statusReason).toBe('Personal folgt.');
});

test('a closed run refuses a change and its undo', async () => {
  const { api, railway } = line;
  const [past, coming] = await Promise.all([
    line.trainset(inDays(-3), { trips: 1 }),
    line.trainset(line.days(1)[0], { trips: 1 }),
  ]);
  const runIds = [coming.id, past.id];
  const change = await api.call(runChanges.apply, { runIds, shiftMinutes: 5 });
  await api.call(closing.close, { id: past.id, version: (await railway.confirm(past)).version });
  expect((await refusal(api.call(runChanges.apply, { runIds, shiftMinutes: 5 }))).code).toBe(
    'run.closed',
  );
  expect((await refusal(api.call(runChanges.undo, { id: change.id }))).code).toBe('run.closed');
  expect(await departuresOf(runIds)).toEqual(['09:35', '09:35']);
});

test('a change and its undo need the right of the tab, and a request names exactly one change', async () => {
  const { api } = line;
  const { runIds, id, engine, coach } = await threeDays();
  const [small, lead] = await Promise.all([club.as(6), club.as(10)]);
  const missing = async (call: Promise<unknown>) => (await refusal(call)).permission;
  expect(await missing(lead.call(runChanges.apply, { runIds, shiftMinutes: 5 }))).toBe(
    'runs.route:edit',
  );
  expect(
    await missing(
      small.call(runChanges.preview, {
        runIds,
        replaceVehicle: { fromId: engine.id, toId: coach.id },
      }),
    ),
  ).toBe('runs.consist:edit');
  expect(await missing(small.call(runChanges.apply, { runIds, pathState: 'granted' }))).toBe(
    'runs.details:edit',
  );
  expect((await refusal(small.call(runChanges.apply, { runIds, command: 'remove' }))).code).toBe(
    'access.own-only',
  );
  const change = await api.call(runChanges.apply, { runIds, shiftMinutes: 5 });
  expect(await missing(lead.call(runChanges.undo, { id: change.id }))).toBe('runs.route:edit');
  for (const wish of [{}, { shiftMinutes: 0 }, { shiftMinutes: 5, command: 'cancel' as const }])
    expect((await refusal(api.call(runChanges.apply, { runIds, ...wish }))).code).toBe(
      'run-change.one-change',
    );
  expect((await api.call(route.get, { id })).stops[0].departure).toBe('09:35');
});

test('the list of changes names no vehicle to someone who may not view consists', async () => {
  const { api, railway } = line;
  const { id, engine } = await line.trainset(line.days(1)[0], { trips: 1 });
  const spare = await railway.engine({ name: 'Geheimlok' });
  const replaceVehicle = { fromId: engine.id, toId: spare.id };
  await api.call(runChanges.apply, { runIds: [id], replaceVehicle });
  const { role } = await api.call(ownRoles.create, { name: 'Ohne Komposition', copyOf: 13 });
  const { version } = await api.call(roles.matrix, {});
  await api.call(roles.change, {
    version,
    changes: [{ resource: 'runs.consist', role, mark: '' }],
  });
  const { token } = await api.call(apiTokens.create, { name: 'Leser', roles: [role] });
  const reader = new ApiClient({ ...api.options, headers: { authorization: `Bearer ${token}` } });

  const found = async (client: ApiClient, q: string) =>
    (await client.call(runChanges.list, { q })).items.map(({ summary }) => summary.en);
  expect(await found(api, 'Geheimlok')).toEqual([`Replace a vehicle: ${engine.name} → Geheimlok`]);
  expect(await found(reader, 'Geheimlok')).toEqual([]);
  expect(new Set(await found(reader, 'Replace'))).toEqual(new Set(['Replace a vehicle']));
});
