import { formatDay } from '@remise/contracts';
import { users } from '@remise/contracts/identity/users';
import { crew } from '@remise/contracts/operations/crew';
import { reservations } from '@remise/contracts/operations/reservations';
import { roster } from '@remise/contracts/operations/roster';
import { route } from '@remise/contracts/operations/route';
import { runs } from '@remise/contracts/operations/runs';
import { telling } from '@remise/contracts/operations/telling';
import { TestClub, eventually, queryDatabase } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';

let club: TestClub;
let railway: Railway;
let week = 0;

beforeAll(async () => {
  club = await TestClub.create();
  railway = await Railway.of(await club.as(2));
});

/** A confirmed run of which all have heard: a member and a guest by mail, and one of each by phone. */
async function announced() {
  const { api } = railway;
  const [day, later] = [inDays(7 * ++week), inDays(7 * week + 1)];
  const member = (values: object) =>
    api.call(users.create, { firstName: 'Test', lastName: `Nr. ${week}`, ...values });
  const [run, coach, online, offline] = await Promise.all([
    railway.run({ day, title: `Zug ${week}`, pathState: 'granted' }),
    railway.coach(),
    member({ firstName: 'Anna', email: `anna${week}@verein.example` }),
    member({ firstName: 'Ernst', phone: '044 555 01 02' }),
  ]);
  const { id } = run;
  const { stops } = await railway.setStops(run, [
    { departure: '10:00' },
    { departure: '10:30' },
    { arrival: '11:00' },
  ]);
  await railway.setTrain(run, [coach]);
  const duty = await railway.duty(run, '09:00-12:00', { userId: online.id });
  await railway.duty(run, '09:00-12:00', { userId: offline.id });
  const book = (values: object) =>
    api.call(reservations.create, { runId: id, name: 'Gast', seats: 2, ...values });
  const mailed = await book({ email: `gast${week}@gast.example`, fromStopId: stops[1].id });
  const caller = await book({ name: 'Anrufer', phone: '055 555 03 04' });
  await api.call(reservations.mail, { runId: id, id: mailed.id });
  await railway.confirm(run);
  await api.call(telling.tell, { id });
  await api.call(telling.toldInPerson, { id, only: [offline.id] });

  const untold = async () => (await api.call(telling.untold, { id })).items;
  const untoldIds = async () => (await untold()).map((person) => person.id);
  const moveTo = async (to: string) =>
    api.call(runs.updateDetails, { ...(await railway.latest(run)), day: to });
  const row = async (wanted: { id: string }) =>
    (await api.call(reservations.list, { runId: id })).items.find((item) => item.id === wanted.id);
  expect(await untold()).toEqual([]);
  return {
    api,
    id,
    day,
    later,
    stops,
    duty,
    online,
    offline,
    mailed,
    caller,
    book,
    untold,
    untoldIds,
    moveTo,
    row,
  };
}

const mailsTo = async (address: string) =>
  (
    await queryDatabase<{ text: string }>(
      `SELECT subject || ' ' || body AS text FROM identity.mail WHERE club_id = $1 AND address = $2 ORDER BY created_at`,
      [club.id, address],
    )
  ).map(({ text }) => text);

const lastMailTo = (address: string, pattern: string) =>
  eventually(async () => expect((await mailsTo(address)).at(-1)).toMatch(new RegExp(pattern, 's')));

test('a move marks crew and guests until they are told, and the path is to be ordered again', async () => {
  const { api, id, day, later, online, offline, mailed, caller, untold, untoldIds, moveTo, row } =
    await announced();
  expect(await moveTo(later)).toMatchObject({ pathState: 'toOrder', untold: 4 });
  expect(await row(mailed)).toMatchObject({ untold: true, mailedAt: null });
  const [onBoard] = (await api.call(roster.board, { from: later, to: later })).runs;
  expect(onBoard.duties.map((duty) => duty.untold)).toEqual([true, true]);

  const unreachable = [
    { id: offline.id, phone: '044 555 01 02' },
    { id: caller.id, phone: '055 555 03 04' },
  ];
  expect(await api.call(telling.tell, { id, guestMessage: 'Pardon.' })).toMatchObject({
    told: 2,
    unreachable,
  });
  expect(await api.call(telling.tell, { id })).toMatchObject({ told: 0, unreachable });
  expect(await untoldIds()).toEqual([offline.id, caller.id]);
  await lastMailTo(mailed.email, `${formatDay(day)} → ${formatDay(later)}.*Pardon`);
  await lastMailTo(
    online.email,
    `Entfällt:\n- ${formatDay(day)}.*Ihre Dienste:\n- ${formatDay(later)}`,
  );

  await api.call(telling.toldInPerson, { id, only: [offline.id, caller.id] });
  expect(await untold()).toEqual([]);
});

test('a change that is taken back needs no telling', async () => {
  const { day, later, mailed, moveTo, row } = await announced();
  await moveTo(later);
  expect((await moveTo(day)).untold).toBe(0);
  expect(await row(mailed)).toMatchObject({ untold: false, mailedAt: expect.any(String) });
});

test('a changed stop, duty or booking marks only those whom it concerns', async () => {
  const { api, id, stops, duty, online, mailed, book, untold, untoldIds, row } = await announced();
  const tellAll = () => api.call(telling.tell, { id });
  const changed = stops.map(({ name: _, ...stop }, index) =>
    index === 1 ? { ...stop, placeId: stops[0].placeId } : stop,
  );
  await api.call(route.set, { ...(await railway.latest({ id })), stops: changed });
  expect(await untold()).toMatchObject([
    { id: mailed.id, changes: [expect.stringContaining('Berg 10:30 → Au 10:30')] },
  ]);
  await tellAll();

  await api.call(crew.update, { runId: id, id: duty.id, version: duty.version, userId: null });
  expect(await untoldIds()).toEqual([online.id]);
  await tellAll();

  const waiting = await book({ email: 'wartet@gast.example', waiting: true });
  const { version } = await api.call(reservations.mail, { runId: id, id: waiting.id });
  await api.call(reservations.update, { runId: id, id: waiting.id, version, waiting: false });
  expect(await row(waiting)).toMatchObject({ untold: true, mailedAt: null });
  await api.call(reservations.mail, { runId: id, id: waiting.id });
  await lastMailTo(waiting.email, 'Wir bestätigen.*Warteliste → Gebucht');
  expect(await untold()).toEqual([]);

  await api.call(reservations.deactivate, { runId: id, id: waiting.id });
  expect((await tellAll()).told).toBe(1);
  await lastMailTo(waiting.email, 'ist aufgehoben');
});

test('deactivating a confirmed run calls it off, and those who heard must hear when it comes back', async () => {
  const { api, id, online, offline, mailed, caller, untoldIds } = await announced();
  expect((await api.call(telling.untold, { id, ifCalledOff: true })).total).toBe(4);
  expect(await api.call(runs.deactivate, { id })).toMatchObject({
    active: false,
    status: 'cancelled',
    untold: 2,
    unreachable: [{ id: offline.id }, { id: caller.id }],
  });
  await api.call(runs.deactivate, { id });
  await lastMailTo(online.email, '^Abgesagt');
  await lastMailTo(mailed.email, '^Abgesagt');
  expect(await mailsTo(mailed.email)).toHaveLength(2);

  const { version } = await api.call(runs.restore, { id });
  await api.call(runs.redraft, { id, version });
  expect(await untoldIds()).toEqual([online.id, mailed.id]);
});

test('the roster mail tells only those with an address, and only when a planner sends it', async () => {
  const { api, id, day, duty, online, offline } = await announced();
  const period = { from: day, to: day };
  await api.call(crew.update, { runId: id, id: duty.id, version: duty.version, trainee: true });
  await railway.duty({ id }, '13:00-14:00', { userId: offline.id });
  const pending = async () =>
    (await api.call(roster.recipients, period)).items.filter(({ added }) => added.length > 0);

  expect(await (await club.as(13)).call(roster.send, period)).toMatchObject({
    recipients: 1,
    unreachable: [{ id: offline.id }],
  });
  expect(await pending()).toHaveLength(2);
  expect(await (await club.as(5)).call(roster.send, period)).toMatchObject({
    recipients: 1,
    unreachable: [{ phone: '044 555 01 02' }],
  });
  await lastMailTo(online.email, 'Zugbegleiter \\(in Ausbildung\\)');
  const { user: planner } = await club.holder(5);
  await eventually(async () => {
    const answerable = 'SELECT FROM identity.mail WHERE address = $1 AND reply_to = $2';
    expect(await queryDatabase(answerable, [online.email, planner.email])).toHaveLength(1);
  });
  expect(await pending()).toMatchObject([{ id: offline.id, reachable: false }]);
  await api.call(roster.toldInPerson, { ...period, userId: offline.id });
  expect(await pending()).toEqual([]);
});

test('the roster of the period to which a run has moved also withdraws its old day', async () => {
  const { api, later, offline, mailed, caller, moveTo, untoldIds } = await announced();
  await moveTo(later);
  await api.call(roster.send, { from: later, to: later });
  expect(await untoldIds()).toEqual([offline.id, mailed.id, caller.id]);
});
