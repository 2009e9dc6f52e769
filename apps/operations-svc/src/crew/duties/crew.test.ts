import { crew } from '@remise/contracts/operations/crew';
import { dutyTemplates } from '@remise/contracts/operations/duty-templates';
import { roster } from '@remise/contracts/operations/roster';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, refusal } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';

let club: TestClub;
let railway: Railway;

beforeAll(async () => {
  club = await TestClub.create();
  railway = await Railway.of(await club.as(2));
});

test('beside 08–12, a duty from 11 is a conflict that names the first run, and one from 12 is not', async () => {
  const { id: userId } = await railway.member();
  await railway.duty(await railway.run({ title: 'Frühzug' }), '08:00-12:00', { userId });
  const other = await railway.run();
  expect(await refusal(railway.duty(other, '11:00-15:00', { userId }))).toMatchObject({
    status: 409,
    detail: expect.stringContaining('Frühzug'),
  });
  expect((await railway.duty(other, '12:00-16:00', { userId })).faults).toEqual([]);
});

test('duties move with their run, unless that double-books someone', async () => {
  const { id: userId } = await railway.member();
  await railway.duty(await railway.run({ day: '2027-07-03' }), '08:00-12:00', { userId });
  const run = await railway.run({ day: '2027-01-09' });
  await railway.duty(run, '09:00-10:00', { userId });
  const move = (day: string) =>
    railway.api.call(runs.updateDetails, { id: run.id, version: 1, day });
  expect((await refusal(move('2027-07-03'))).code).toBe('run.person-busy');
  await move('2027-07-04');
  expect((await railway.api.call(crew.list, { runId: run.id })).items[0].startsAt).toBe(
    '2027-07-04T07:00:00.000Z',
  );
});

test('a duty past midnight has its real length, and is on the board on both days', async () => {
  const run = await railway.run({ day: '2027-07-10' });
  expect((await railway.duty(run, '22:00-01:30+1')).minutes).toBe(210);
  expect((await railway.duty(run, '18:00-24:00')).minutes).toBe(360);
  const on = async (day: string) =>
    (await railway.api.call(roster.board, { from: day, to: day })).runs.filter(
      ({ id }) => id === run.id,
    ).length;
  expect(
    await Promise.all(['2027-07-09', '2027-07-10', '2027-07-11', '2027-07-12'].map(on)),
  ).toEqual([0, 1, 1, 0]);
});

test.each([
  ['2027-08-01', '12:00-08:00', 'time.ends-before-start', 'endTime'],
  ['2027-03-28', '02:30-08:00', 'time.skipped', 'startTime'],
  ['2027-08-01', '08:00-24:30', 'request.invalid', 'endTime'],
])('on %s, a duty %s is refused with the cause', async (day, times, code, field) => {
  const problem = await refusal(railway.duty(await railway.run({ day }), times));
  expect([problem.code, Object.keys(problem.errors)]).toEqual([code, [field]]);
});

test('working-time limits warn, across runs', async () => {
  const { id: userId } = await railway.member();
  const late = await railway.duty(await railway.run(), '12:00-23:00', { userId });
  const early = await railway.duty(await railway.run({ day: inDays(31) }), '07:00-09:00', {
    userId,
  });
  expect([...late.faults, ...early.faults]).toMatchObject([
    { code: 'longShift', blocking: false },
    { code: 'shortRest', blocking: false, text: expect.stringContaining('8:00 h of rest') },
  ]);
});

test('a template adds its duties, and a trainee fills no place', async () => {
  const { api } = railway;
  const duty = { functionId: railway.job('Heizer'), startTime: '06:00', endTime: '15:00' };
  const backwards = api.call(dutyTemplates.create, {
    name: 'Falsch',
    duties: [{ ...duty, endTime: '05:00' }],
  });
  expect(Object.keys((await refusal(backwards)).errors)).toEqual(['duties.0.endTime']);
  const template = await api.call(dutyTemplates.create, {
    name: 'Dampf',
    duties: [duty, { ...duty, trainee: true }],
  });
  const { id: runId } = await railway.run();
  const { items } = await api.call(crew.applyTemplate, { runId, templateId: template.id });
  const learner = await railway.member();
  expect(
    (await api.call(crew.update, { runId, id: items[1].id, version: 1, userId: learner.id }))
      .faults,
  ).toEqual([]);
  const { vacancies, findings } = await api.call(runs.get, { id: runId });
  expect([vacancies, findings.at(-1).text]).toEqual([1, 'Heizer 06:00–15:00 is vacant.']);
});

test('role 10 staffs a run and sees who is unfit, but not which certificate it is', async () => {
  const fireman = await railway.member('Heizer');
  const stranger = await railway.member('Service');
  const { id, runId } = await railway.duty(await railway.run(), '06:00-15:00', {
    functionId: railway.job('Heizer'),
  });
  const leader = await club.as(10);
  expect((await leader.call(crew.candidates, { runId, id })).items).toMatchObject([
    {
      id: fireman.id,
      fit: false,
      remarks: [expect.stringContaining('a certificate is missing or has expired')],
    },
  ]);
  expect((await railway.api.call(roster.candidates, { id })).items[0].remarks[0]).toContain(
    'Kesselwärterprüfung',
  );
  const { items } = await leader.call(crew.candidates, { runId, id, q: stranger.name });
  expect(items[0].remarks).toEqual([`${stranger.name} does not have the function Heizer.`]);
  expect(
    (await leader.call(crew.update, { runId, id, version: 1, userId: fireman.id })).userName,
  ).toBe(fireman.name);
});

test('of 20 people put on the last vacant duty at once, exactly one gets it', async () => {
  const people = await Promise.all(Array.from({ length: 20 }, () => railway.member()));
  const { id, version } = await railway.duty(await railway.run(), '08:00-12:00');
  const outcomes = await Promise.allSettled(
    people.map(({ id: userId }) =>
      railway.api.call(roster.assign, { assignments: [{ id, version, userId }] }),
    ),
  );
  const refused = outcomes.flatMap((outcome) =>
    outcome.status === 'rejected' ? outcome.reason.problem.status : [],
  );
  expect(refused).toEqual(Array(19).fill(409));
});
