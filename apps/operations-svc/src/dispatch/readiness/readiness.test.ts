import { certificateTypes, certificates } from '@remise/contracts/identity/certificates';
import { functions } from '@remise/contracts/identity/functions';
import { users } from '@remise/contracts/identity/users';
import { loans } from '@remise/contracts/maintenance/loans';
import { works } from '@remise/contracts/maintenance/works';
import { readiness } from '@remise/contracts/operations/readiness';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';

let railway: Railway;

beforeAll(async () => {
  railway = await Railway.of(await (await TestClub.create()).as(2));
});

async function readyRun(day = inDays(30)) {
  const { api } = railway;
  const [run, engine, fireman] = await Promise.all([
    railway.run({ day }),
    railway.engine(),
    railway.member('Heizer'),
  ]);
  const [type] = (await api.call(certificateTypes.list, { q: 'Kesselwärter' })).items;
  const certificate = await api.call(certificates.create, {
    userId: fireman.id,
    typeId: type.id,
    issuedOn: '2020-01-01',
  });
  await railway.setStops(run, [{ requiredRatio: 75 }, {}]);
  await railway.setTrain(run, [engine]);
  await railway.duty(run, '08:00-16:00', { functionId: railway.job('Heizer'), userId: fireman.id });
  await railway.duty(run, '08:00-16:00', { driving: true, userId: (await railway.member()).id });
  const check = ({ id } = run) => api.call(readiness.get, { id });
  expect(await check()).toEqual({ verdict: 'ready', findings: [] });
  return { run, engine, fireman, certificate, check };
}

test('a certificate that is shortened to 30.06. marks the run on 01.07., and not the one that day', async () => {
  const { api } = railway;
  const { run, certificate, check } = await readyRun('2027-06-30');
  const [next] = (await api.call(runs.copy, { id: run.id, days: ['2027-07-01'], withPeople: true }))
    .items;
  await api.call(runs.confirm, await railway.latest(next));
  await api.call(certificates.update, { id: certificate.id, version: 1, expiresOn: '2027-06-30' });
  expect((await check()).verdict).toBe('ready');
  expect(await api.call(runs.get, { id: next.id })).toMatchObject({
    status: 'confirmed',
    verdict: 'notReady',
    findings: [
      {
        code: 'expired',
        text: expect.stringContaining('30.06.2027'),
        link: `/runs/${next.id}/crew`,
      },
    ],
  });
});

test('a blocking defect marks the run, and one that is not blocking does not', async () => {
  const { engine, check } = await readyRun();
  await railway.api.call(works.reportDefect, { vehicleId: engine.id, title: 'Lack blättert' });
  expect((await check()).verdict).toBe('ready');
  await railway.api.call(works.reportDefect, {
    vehicleId: engine.id,
    title: 'Rohr undicht',
    blocking: true,
  });
  const { verdict, findings } = await check();
  expect(verdict).toBe('notReady');
  expect(findings[0]).toMatchObject({
    code: 'defect',
    text: expect.stringContaining('Rohr undicht'),
    link: expect.stringMatching(/^\/(works|vehicles)\//),
  });
});

test('a later loan and a member who leaves mark the run', async () => {
  const { engine, fireman, check } = await readyRun();
  await railway.api.call(loans.create, {
    vehicleId: engine.id,
    direction: 'out',
    partner: 'Tramclub',
    startsOn: inDays(30),
  });
  await railway.api.call(users.deactivate, { id: fireman.id });
  expect((await check()).findings.map(({ code }) => code)).toEqual(['loan', 'inactive']);
});

test('a train without engine, weight or crew says so, each with the page that mends it', async () => {
  const [run, coach] = [await railway.run(), await railway.coach({ weightKg: null })];
  await railway.setTrain(run, [coach]);
  const { findings } = await railway.api.call(readiness.get, { id: run.id });
  expect(findings.map(({ code, link }) => [code, link])).toEqual([
    ['noWeight', `/vehicles/${coach.id}/technical`],
    ['noTraction', `/runs/${run.id}/consist`],
    ['noCrew', `/runs/${run.id}/crew`],
  ]);
});

test('a path that is only ordered warns, and a refused one blocks', async () => {
  const { run } = await readyRun();
  const set = async (pathState: 'ordered' | 'refused') =>
    railway.api.call(runs.updateDetails, { ...(await railway.latest(run)), pathState });
  expect(await set('ordered')).toMatchObject({ verdict: 'ready', findings: [{ blocking: false }] });
  expect((await set('refused')).verdict).toBe('notReady');
});

test('a train is not ready unless a driver’s duties cover its times', async () => {
  const { run, check } = await readyRun();
  await railway.setStops(run, [{ requiredRatio: 75, departure: '15:30' }, { arrival: '17:00' }]);
  expect(await check()).toMatchObject({
    verdict: 'notReady',
    findings: [{ code: 'driverGap', text: expect.stringContaining('16:00–17:00') }],
  });
  await railway.duty(run, '16:00-17:00', { driving: true, userId: (await railway.member()).id });
  expect((await check()).verdict).toBe('ready');

  const undriven = await railway.run();
  await railway.duty(undriven, '08:00-16:00', { userId: (await railway.member()).id });
  await railway.duty(undriven, '08:00-16:00', {
    functionId: railway.job('Lokführer'),
    trainee: true,
  });
  expect((await check(undriven)).findings).toContainEqual(
    expect.objectContaining({ code: 'noDriver', blocking: true }),
  );
});

test('the driver’s function is known by its qualification, whatever the club calls it', async () => {
  const own = await Railway.of(await (await TestClub.create()).as(2));
  const { id, version } = await own.api.call(functions.get, { id: own.job('Lokführer') });
  await own.api.call(functions.update, { id, version, name: 'Am Regler' });
  const run = await own.run({ startTime: '10:00', endTime: '11:00' });
  await own.duty(run, '09:00-12:00', { functionId: id });
  const { findings } = await own.api.call(readiness.get, { id: run.id });
  expect(findings.filter(({ topic }) => topic === 'crew')).toMatchObject([{ code: 'vacant' }]);
});
