import { addresses } from '@remise/contracts/identity/addresses';
import { users } from '@remise/contracts/identity/users';
import { usage } from '@remise/contracts/maintenance/meters';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { brakes } from '@remise/contracts/operations/brakes';
import { closing } from '@remise/contracts/operations/closing';
import { crew } from '@remise/contracts/operations/crew';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { operatingRules } from '@remise/contracts/operations/operating-rules';
import { reservations } from '@remise/contracts/operations/reservations';
import { roster } from '@remise/contracts/operations/roster';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually, pdfText, queryDatabase, refusal } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';

let club: TestClub;
let railway: Railway;

beforeAll(async () => {
  club = await TestClub.create();
  railway = await Railway.of(await club.as(2));
});

/** A confirmed run of 18.6 km, whose coach stays behind after 11.4. */
async function pastRun(values = {}) {
  const [run, engine, coach] = await Promise.all([
    railway.run({ day: inDays(-1), ...values }),
    railway.engine(),
    railway.coach(),
  ]);
  const { stops } = await railway.setStops(run, [
    { departure: '09:00' },
    { metres: 11_400 },
    { arrival: '10:30', metres: 18_600 },
  ]);
  await railway.setTrain(run, [engine, coach], { [stops[1].id]: [engine] });
  await railway.confirm(run);
  const close = async (figures = {}) =>
    railway.api.call(closing.close, { ...(await railway.latest(run)), ...figures });
  const reopen = async () => railway.api.call(closing.reopen, await railway.latest(run));
  return { run, engine, coach, close, reopen };
}

const hasRun = ({ id }: { id: string }, metres: number) =>
  eventually(async () =>
    expect((await railway.api.call(usage.ofVehicle, { id })).metres).toBe(metres),
  );

test('the closing starts from the plan, and keeps what is entered', async () => {
  const { api } = railway;
  const { run, coach } = await pastRun();
  await api.call(reservations.create, {
    runId: run.id,
    name: 'Chor',
    seats: 12,
    toStopId: (await api.call(reservations.occupancy, { runId: run.id })).stops[1].id,
  });
  const planned = await api.call(closing.get, { id: run.id });
  expect(planned).toMatchObject({
    startTime: '09:00',
    passengers: 12,
    vehicles: [{ metres: 18_600, minutes: 90 }, { metres: 11_400 }],
  });
  const target = { id: run.id, version: planned.version };
  expect((await refusal(api.call(closing.save, { ...target, endTime: '08:00' }))).code).toBe(
    'time.ends-before-start',
  );
  const foreign = [{ vehicleId: (await railway.coach()).id, metres: 1, minutes: 1 }];
  expect((await refusal(api.call(closing.save, { ...target, vehicles: foreign }))).status).toBe(
    422,
  );
  await api.call(closing.save, {
    ...target,
    coalKg: 600,
    vehicles: [{ vehicleId: coach.id, metres: 12_000, minutes: 45 }],
  });
  expect(await api.call(closing.get, { id: run.id })).toMatchObject({
    status: 'confirmed',
    coalKg: 600,
    vehicles: [{ metres: 18_600 }, { metres: 12_000, minutes: 45 }],
  });
});

test('usage reaches the vehicles once, and a correction replaces it', async () => {
  const { run, engine, coach, close, reopen } = await pastRun();
  const target = await railway.latest(run);
  const attempts = await Promise.allSettled(
    [1, 2, 3].map(() => railway.api.call(closing.close, target)),
  );
  expect(attempts.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  await Promise.all([hasRun(engine, 18_600), hasRun(coach, 11_400)]);
  await reopen();
  await hasRun(engine, 0);
  await close({ vehicles: [{ vehicleId: engine.id, metres: 20_000, minutes: 120 }] });
  await Promise.all([hasRun(engine, 20_000), hasRun(coach, 11_400)]);
});

test('only a confirmed run whose day has come can be closed', async () => {
  const draft = await railway.run({ day: inDays(0) });
  expect((await refusal(railway.api.call(closing.close, await railway.latest(draft)))).code).toBe(
    'run.wrong-status',
  );
  expect((await refusal((await pastRun({ day: inDays(1) })).close())).code).toBe('run.not-yet-run');
});

test('every change to a closed run is refused with the cause', async () => {
  const { api } = railway;
  const { run, close } = await pastRun();
  const duty = await railway.duty(run, '08:00-12:00');
  const { id, version } = await close();
  const problems = await Promise.all(
    [
      api.call(runs.updateDetails, { id, version, title: 'Neu' }),
      api.call(runs.cancel, { id, version }),
      api.call(runs.deactivate, { id }),
      api.call(closing.save, { id, version, passengers: 1 }),
      api.call(reservations.create, { runId: id, name: 'Spät', seats: 1 }),
      api.call(roster.assign, { assignments: [{ id: duty.id, version: 1, userId: null }] }),
      railway.setStops(run, [{}, {}]),
      railway.setTrain(run, []),
      railway.duty(run, '08:00-12:00'),
    ].map(refusal),
  );
  expect(problems.map(({ code }) => code)).toEqual(Array(9).fill('run.closed'));
});

test('a closed run keeps the weights and brake tables of its day', async () => {
  const { api } = railway;
  const { run, engine, close, reopen } = await pastRun();
  const setWeight = async (weightKg: number) => {
    const { id, version } = await api.call(vehicles.get, { id: engine.id });
    await api.call(vehicles.updateTechnical, { id, version, weightKg });
  };
  const result = async () => (await api.call(brakes.get, { id: run.id })).sections[1].result;
  await setWeight(37_500);
  await close();
  await setWeight(50_000);
  await api.call(operatingRules.update, { version: 1, stepsA: [55] });
  expect(await result()).toMatchObject({ ratio: 80, step: 80 });
  await reopen();
  expect(await result()).toMatchObject({ ratio: 60, step: 55 });
});

test('the yearly report and a person’s hours count closed runs only', async () => {
  const { api } = railway;
  const operator = await api.call(addresses.create, { name: 'Musterbahn' });
  const [may, june, open] = await Promise.all([
    pastRun({ day: '2024-05-05', operatorId: operator.id }),
    pastRun({ day: '2024-06-02' }),
    pastRun({ day: '2024-06-09' }),
  ]);
  const { user, client } = await club.holder(13);
  const driven = await railway.duty(may.run, '08:00-12:00', { userId: user.id, driving: true });
  await railway.duty(june.run, '08:00-10:00', { userId: user.id });
  await railway.duty(open.run, '08:00-10:00', { userId: user.id });
  await may.close({ passengers: 80, crew: [{ dutyId: driven.id, minutes: 270 }] });
  await june.close({
    passengers: 45,
    vehicles: [{ vehicleId: june.engine.id, metres: 12_000, minutes: 60 }],
  });

  const report = await client.call(closing.report, { year: 2024 });
  expect(report).toMatchObject({ runs: 2, metres: 30_600, passengers: 125, crewMinutes: 390 });
  expect(report.operators).toMatchObject([
    { name: 'Musterbahn', metres: 18_600 },
    { name: '', metres: 12_000 },
  ]);
  expect(report.vehicles[0]).toEqual({
    name: may.engine.name,
    runs: 1,
    metres: 18_600,
    minutes: 90,
  });
  expect(report.months.map(({ passengers }) => passengers).slice(3, 7)).toEqual([0, 80, 45, 0]);
  const paper = await pdfText(await client.send(closing.reportPaper, { year: 2024 }));
  expect(paper).toContain('Musterbahn: 18.6 km');
  expect(paper).toMatch(
    /Passengers by month January .* December .*Hours by function Zugbegleiter 6:30 h/,
  );
  expect((await client.call(myRuns.hours, {})).items).toMatchObject([
    { year: 2024, duties: 2, minutes: 390, drivingMinutes: 270 },
  ]);
});

test('a closing keeps what was typed, and follows the plan for the rest', async () => {
  const { api } = railway;
  const [run, engine, coach, member] = await Promise.all([
    railway.run({ day: inDays(-2) }),
    railway.engine(),
    railway.coach(),
    railway.member(),
  ]);
  const { id } = run;
  await railway.setStops(run, [{ departure: '10:00' }, { arrival: '11:00', metres: 18_000 }]);
  await railway.setTrain(run, [engine, coach]);
  await api.call(reservations.create, { runId: id, name: 'Chor', seats: 10 });
  const duty = await railway.duty(run, '09:00-12:00', { userId: member.id });
  const save = async (figures: object) =>
    api.call(closing.save, { ...(await railway.latest(run)), ...figures });
  await save({ coalKg: 100, passengers: 3, vehicles: [{ vehicleId: coach.id, metres: 17_000 }] });
  expect(await save({ passengers: null })).toMatchObject({ coalKg: 100, passengers: 10 });

  await api.call(reservations.create, { runId: id, name: 'Schule', seats: 30 });
  await railway.setStops(run, [
    { departure: '10:00' },
    { metres: 18_000 },
    { arrival: '15:00', metres: 36_000 },
  ]);
  await api.call(crew.update, { runId: id, id: duty.id, version: 1, endTime: '16:00' });
  const { version } = await railway.confirm(run);
  expect(await api.call(closing.close, { id, version })).toMatchObject({
    coalKg: 100,
    passengers: 40,
    endTime: '15:00',
    vehicles: [
      { metres: 36_000, minutes: 300 },
      { metres: 17_000, minutes: 300 },
    ],
    crew: [{ minutes: 420, userName: member.name }],
  });
});

test('the vehicles’ hours follow the real times, each while it is in the train', async () => {
  const [run, engine, dropped, added] = await Promise.all([
    railway.run({ day: inDays(-3) }),
    railway.engine(),
    railway.coach(),
    railway.coach(),
  ]);
  const { stops } = await railway.setStops(run, [
    { departure: '09:30' },
    { arrival: '10:30', departure: '13:00' },
    { arrival: '14:00' },
  ]);
  const { id, version } = await railway.setTrain(run, [engine, dropped], {
    [stops[1].id]: [engine, added],
  });
  const { vehicles } = await railway.api.call(closing.save, { id, version, endTime: '16:00' });
  expect(vehicles.map(({ minutes }) => minutes)).toEqual([390, 60, 180]);
});

test('an anonymised member is named in no closing, run or history', async () => {
  const { api } = railway;
  const { client, user } = await club.enrol(3);
  const run = await railway.run({ day: inDays(-4), kind: 'event' });
  await railway.duty(run, '08:00-12:00', { userId: user.id, functionId: railway.job('Heizer') });
  const { id, version } = await client.call(runs.confirm, {
    ...(await railway.latest(run)),
    reason: 'Trotzdem',
  });
  await client.call(closing.close, { id, version });
  const former = await api.call(users.deactivate, { id: user.id });
  await api.call(users.anonymise, { id: user.id, version: former.version });

  expect((await api.call(closing.get, { id })).crew).toMatchObject([
    { userName: expect.stringMatching(/^Ehemaliges/), minutes: 240 },
  ]);
  await eventually(async () => {
    for (const table of ['run', 'closing', 'audit']) {
      const rows = await queryDatabase(`SELECT * FROM operations.${table} WHERE club_id = $1`, [
        club.id,
      ]);
      expect(JSON.stringify(rows)).not.toContain(`${user.firstName} ${user.lastName}`);
    }
  });
});
