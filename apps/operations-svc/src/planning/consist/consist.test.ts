import { loans } from '@remise/contracts/maintenance/loans';
import { brakes } from '@remise/contracts/operations/brakes';
import { consist } from '@remise/contracts/operations/consist';
import { guestVehicles } from '@remise/contracts/operations/guest-vehicles';
import { operatingRules } from '@remise/contracts/operations/operating-rules';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, pdfText, refusal } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';

let railway: Railway;

beforeAll(async () => {
  railway = await Railway.of(await (await TestClub.create()).as(2));
});

const change = async (run: { id: string }, values: object) =>
  railway.api.call(runs.updateDetails, { ...(await railway.latest(run)), ...values });

test('an engine on 08–12 and 13–17 keeps the first run from being extended to 14:00', async () => {
  const engine = await railway.engine();
  const morning = await railway.run({ startTime: '08:00', endTime: '12:00' });
  const afternoon = await railway.run({
    title: 'Nachmittag',
    startTime: '13:00',
    endTime: '17:00',
  });
  await railway.setTrain(morning, [engine]);
  await railway.setTrain(afternoon, [engine]);
  const conflict = { status: 409, detail: expect.stringMatching(`${engine.name}.*Nachmittag`) };
  expect(await refusal(change(morning, { endTime: '14:00' }))).toMatchObject(conflict);
  expect(await refusal(railway.setStops(morning, [{}, { arrival: '13:01' }]))).toMatchObject(
    conflict,
  );
  expect((await change(morning, { endTime: '13:00' })).endTime).toBe('13:00');
});

test('a loan keeps a vehicle out of a run, and the run from growing or moving into it', async () => {
  const engine = await railway.engine();
  await railway.api.call(loans.create, {
    vehicleId: engine.id,
    direction: 'out',
    partner: 'Tramclub',
    startsOn: inDays(31),
    endsOn: inDays(40),
  });
  const run = await railway.run({ startTime: '20:00', endTime: '24:00' });
  await railway.setTrain(run, [engine]);
  const lent = { code: 'run.vehicle-lent', detail: expect.stringContaining('Tramclub') };
  expect(await refusal(change(run, { endTime: '00:30+1' }))).toMatchObject(lent);
  expect(await refusal(change(run, { day: inDays(35) }))).toMatchObject(lent);
  expect(
    await refusal(railway.api.call(runs.copy, { id: run.id, days: [inDays(40)] })),
  ).toMatchObject(lent);
  const later = await railway.run({ day: inDays(35) });
  expect(await refusal(railway.setTrain(later, [engine]))).toMatchObject(lent);
  const { items } = await railway.api.call(consist.vehicleOptions, {
    id: later.id,
    q: engine.name,
  });
  expect(items.find(({ id }) => id === engine.id).obstacle).toContain('Tramclub');
});

test('of runs that want an engine at the same moment, one gets it', async () => {
  const engine = await railway.engine();
  const rivals = await Promise.all(Array.from({ length: 6 }, () => railway.run()));
  const outcomes = await Promise.allSettled(rivals.map((run) => railway.setTrain(run, [engine])));
  expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
});

test('a cancelled or inactive run frees its engine, and cannot come back once it is taken', async () => {
  const { api } = railway;
  const engine = await railway.engine();
  const [cancelled, inactive, last] = [
    await railway.run(),
    await railway.run(),
    await railway.run(),
  ];
  await railway.setTrain(cancelled, [engine]);
  await api.call(runs.cancel, await railway.latest(cancelled));
  await railway.setTrain(inactive, [engine]);
  await api.call(runs.deactivate, { id: inactive.id });
  await railway.setTrain(last, [engine]);
  expect((await refusal(change(cancelled, { title: 'Neu' }))).code).toBe('run.cancelled');
  expect((await refusal(api.call(runs.redraft, await railway.latest(cancelled)))).code).toBe(
    'run.vehicle-in-use',
  );
  expect((await refusal(api.call(runs.restore, { id: inactive.id }))).code).toBe(
    'run.vehicle-in-use',
  );
});

test('a guest counts like the club’s vehicles, and is known again on another run', async () => {
  const { api } = railway;
  const [run, other] = [await railway.run(), await railway.run()];
  const guest = await api.call(guestVehicles.create, {
    runId: run.id,
    name: 'Bar 77',
    brakeWeightPKg: 30_000,
  });
  await railway.setTrain(run, [await railway.engine(), guest]);
  const section = async () => (await api.call(brakes.get, { id: run.id })).sections[0];
  expect(await section()).toMatchObject({
    result: null,
    faults: [{ text: 'Cannot be calculated: Bar 77 has no weight.' }],
  });
  expect((await api.call(runs.get, { id: run.id })).findings[0].link).toBe(
    `/runs/${run.id}/guest-vehicles`,
  );
  await api.call(guestVehicles.update, {
    runId: run.id,
    id: guest.id,
    version: 1,
    weightKg: 20_000,
  });
  expect((await section()).result).toMatchObject({ ratio: 100, step: 95 });

  expect(
    (await refusal(api.call(guestVehicles.deactivate, { runId: run.id, id: guest.id }))).code,
  ).toBe('consist.guest-in-train');
  expect((await refusal(railway.setTrain(other, [guest]))).code).toBe('record.unknown-reference');
  const again = await api.call(guestVehicles.create, { runId: other.id, name: 'bar 77' });
  expect((await refusal(railway.setTrain(other, [again]))).code).toBe('run.vehicle-in-use');
});

test('each section is calculated with its own train, under the club’s rounding and table', async () => {
  const { api } = railway;
  const run = await railway.run();
  const { stops } = await railway.setStops(run, [{ requiredRatio: 80 }, { requiredRatio: 80 }, {}]);
  const [engine, coach] = [await railway.engine(), await railway.coach({ brakeWeightPKg: 20_700 })];
  await railway.setTrain(run, [engine, coach], { [stops[1].id]: [engine] });
  expect((await api.call(brakes.get, { id: run.id })).sections).toMatchObject([
    { toName: 'Berg', result: { exactRatio: 84.5, ratio: 84, step: 80 }, faults: [] },
    { toName: 'Chur', result: { ratio: 75 }, faults: [{ code: 'weakBrakes' }] },
  ]);
  await api.call(operatingRules.update, { version: 1, rounding: 'halfUp', stepsA: [50, 85] });
  const sheet = await pdfText(await api.send(brakes.sheet, { id: run.id }));
  for (const part of [
    '85 % (exactly 84.50 %, rounded half up)',
    'A 85',
    'A 50',
    '80 % is required',
    'signature',
  ])
    expect(sheet).toContain(part);
  expect((await refusal(railway.setStops(run, [{}, {}]))).code).toBe('route.stop-in-use');
});

test('a vehicle twice, a change at the last stop and a Zugreihe without approval are refused', async () => {
  const run = await railway.run();
  const engine = await railway.engine({ trainCategories: ['A', 'D'] });
  expect((await refusal(railway.setTrain(run, [engine, engine]))).code).toBe('consist.twice');
  const { stops, id, version } = await railway.setTrain(run, [engine]);
  expect((await refusal(railway.setTrain(run, [engine], { [stops[1].id]: [engine] }))).code).toBe(
    'consist.bad-change',
  );
  const inR = railway.api.call(consist.set, {
    id,
    version,
    trainCategory: 'R',
    vehicles: [{ vehicleId: engine.id }],
  });
  expect((await refusal(inR)).detail).toBe(`${engine.name} is not approved for train category R.`);
});
