import type { ApiClient } from '@remise/contracts';
import { certificateTypes, certificates } from '@remise/contracts/identity/certificates';
import { myIdDocuments } from '@remise/contracts/identity/id-documents';
import { messages } from '@remise/contracts/identity/messages';
import { reminders } from '@remise/contracts/identity/reminders';
import { releases } from '@remise/contracts/maintenance/releases';
import { TestClub, eventually, queryDatabase } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import { Workshop } from '@remise/testing/workshop';
import { stageOf } from './reminders.rules';

let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

const check = () => club.superadmin.call(reminders.check, {});
const inbox = async (api: ApiClient, q?: string) => (await api.call(messages.list, { q })).items;

test.each([
  ['2027-03-01', undefined],
  ['2027-02-28', 'early'],
  ['2027-01-15', 'soon'],
  ['2027-01-01', 'soon'],
  ['2026-12-31', 'expired'],
  ['2026-12-01', undefined],
])('on New Year’s Day, what is valid until %s is at the stage %s', (lastDay, stage) => {
  expect(stageOf(lastDay, '2027-01-01', 2)).toBe(stage);
});

test('expiring papers are reported once, also by checks at the same moment, and not once renewed', async () => {
  const [member, renewed, admin] = await Promise.all([club.enrol(13), club.enrol(13), club.as(2)]);
  const { id: typeId } = await admin.call(certificateTypes.create, { name: 'Kesselwärter' });
  for (const [{ user }, days] of [
    [member, 10],
    [renewed, 10],
    [renewed, 900],
  ] as const)
    await admin.call(certificates.create, {
      userId: user.id,
      typeId,
      issuedOn: inDays(-9),
      expiresOn: inDays(days),
    });
  await member.client.call(myIdDocuments.create, { kind: 'passport', expiresOn: inDays(-1) });

  await Promise.all([check(), check(), check()]);
  expect(await check()).toEqual({ sent: 0 });
  expect(await inbox(member.client)).toMatchObject([
    { text: expect.stringMatching(/^Kesselwärter: gültig bis .*\nPass: abgelaufen/) },
  ]);
  expect(await inbox(renewed.client)).toEqual([]);
  expect(await inbox(admin)).toMatchObject([{ text: expect.not.stringContaining('Pass') }]);
});

test('due maintenance reaches the workshop, unless someone has turned it off', async () => {
  const [chief, deaf, member] = await Promise.all([club.as(3), club.as(4), club.as(13)]);
  await deaf.call(reminders.setChannels, { choices: [{ topic: 'maintenance', channels: [] }] });
  const workshop = new Workshop(club.superadmin);
  const rule = await workshop.rule({ name: 'Kesselprüfung', every: 1, unit: 'years' });
  await workshop.plan(rule, await workshop.vehicle(), { dueOn: inDays(-1) });
  await check();
  expect(await inbox(chief, 'Kesselprüfung')).toHaveLength(1);
  expect([...(await inbox(deaf)), ...(await inbox(member))]).toEqual([]);
});

test('a vacancy reaches the planner and those who are fit for it', async () => {
  const [planner, fit, unfit] = await Promise.all([club.as(3), club.enrol(13), club.enrol(13)]);
  const railway = await Railway.of(club.superadmin);
  await railway.qualify(fit.user);
  const run = await railway.run({ day: inDays(5) });
  await railway.duty(run, '08:00-12:00');
  await railway.confirm(run);
  await check();
  // It was confirmed with its vacancy, so it has not stopped being ready.
  for (const api of [planner, fit.client])
    expect(await inbox(api)).toMatchObject([{ subject: 'Offene Dienste' }]);
  expect(await inbox(unfit.client)).toEqual([]);
});

test('a hundred and fifty vacancies reach two hundred people, each in one message, once', async () => {
  const railway = await Railway.of(club.superadmin);
  const { user, client } = await club.enrol(13);
  await railway.qualify(user);
  await queryDatabase(
    `INSERT INTO identity.club_user (club_id, first_name, last_name, roles, function_ids)
     SELECT $1, 'Mitglied', n::text, '{13}', ARRAY[$2::uuid] FROM generate_series(1, 199) n`,
    [club.id, railway.job()],
  );
  const run = await railway.run({ day: inDays(5) });
  for (let count = 0; count < 150; count++) await railway.duty(run, '08:00-12:00');
  await railway.confirm(run);
  expect([await check(), await check()]).toEqual([{ sent: 200 }, { sent: 0 }]);
  expect(await inbox(client)).toMatchObject([{ subject: 'Offene Dienste' }]);
});

test('taking an engine out is reported to the operator, and its run to the planner, each time', async () => {
  const [planner, ...operators] = await Promise.all([club.as(3), club.as(14), club.as(15)]);
  const railway = await Railway.of(club.superadmin);
  const [run, engine, member] = await Promise.all([
    railway.run(),
    railway.engine({ name: 'Tigerli' }),
    railway.member(),
  ]);
  await railway.setTrain(run, [engine, await railway.coach()]);
  await railway.duty(run, '08:00-12:00', { userId: member.id, driving: true });
  expect((await railway.confirm(run)).verdict).toBe('ready');
  expect(await check()).toEqual({ sent: 0 });

  const step = { vehicleId: engine.id, remark: 'Rohr undicht' };
  await planner.call(releases.takeOut, step);
  await check();
  await check();
  expect(await inbox(planner)).toMatchObject([
    { link: `/runs/${run.id}`, text: expect.stringContaining('Tigerli') },
  ]);
  await planner.call(releases.release, step);
  await planner.call(releases.returnToOperation, { ...step, restrictions: '30 km/h' });
  for (const api of operators)
    await eventually(async () => expect(await inbox(api, 'Tigerli')).toHaveLength(2));
  expect(await inbox(operators[0], 'wieder 30 km/h')).toHaveLength(1);

  await check();
  await planner.call(releases.takeOut, step);
  await check();
  expect(await inbox(planner)).toHaveLength(2);
});
