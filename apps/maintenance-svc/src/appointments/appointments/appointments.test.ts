import type { ApiClient, RequestOf } from '@remise/contracts';
import { certificateTypes, certificates } from '@remise/contracts/identity/certificates';
import { mails } from '@remise/contracts/identity/mail';
import { messages } from '@remise/contracts/identity/messages';
import { roles } from '@remise/contracts/identity/roles';
import { users } from '@remise/contracts/identity/users';
import { actions } from '@remise/contracts/maintenance/actions';
import { agenda, appointments } from '@remise/contracts/maintenance/appointments';
import { checklistTemplates } from '@remise/contracts/maintenance/checklist-templates';
import { checklists } from '@remise/contracts/maintenance/checklists';
import { statuses } from '@remise/contracts/maintenance/statuses';
import { works } from '@remise/contracts/maintenance/works';
import { TestClub, eventually, queryDatabase, refusal } from '@remise/testing';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

let club: TestClub;
let shop: Workshop;
let admin: ApiClient;
let count = 0;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
  admin = await club.as(2);
});

const action = async (values: Omit<RequestOf<typeof actions.create>, 'name'>) =>
  (await admin.call(actions.create, { name: `Aktion ${++count}`, ...values })).id;

/** An appointment that is not due before `fallDue` says so. */
const plan = (actionId: string, values: object = {}, author = shop.api) =>
  author.call(appointments.automated.create, {
    title: `Termin ${++count}.`,
    day: daysAgo(-30),
    time: '00:00',
    actionId,
    ...values,
  });

async function fallDue({ id, title }: { id: string; title: string }, day = daysAgo(0)) {
  await queryDatabase('UPDATE maintenance.appointment SET day = $2, next_on = $2 WHERE id = $1', [
    id,
    day,
  ]);
  await Promise.all([1, 2, 3].map(() => admin.call(agenda.runDue, {})));
  return (await admin.call(agenda.executed, { q: title })).items.filter(
    ({ appointmentId }) => appointmentId === id,
  );
}

test('after an outage, and with several runners at once, a daily appointment acts once', async () => {
  const vehicle = await shop.vehicle({ name: 'Tm 2/2' });
  const daily = await plan(
    await action({ kind: 'openWork', subject: '{vehicle}: Batterie laden' }),
    { vehicleId: vehicle.id, every: 1, unit: 'days' },
  );
  expect(await fallDue(daily, daysAgo(3))).toMatchObject([
    { outcome: 'done', dueOn: daysAgo(3), missed: 3 },
  ]);
  expect(await shop.openWorks(vehicle)).toMatchObject([
    { title: 'Tm 2/2: Batterie laden', reporterName: daily.authorName },
  ]);
  expect((await admin.call(appointments.automated.list, { q: 'Tm 2/2' })).items[0].nextOn).toBe(
    daysAgo(-1),
  );
});

test('an action has no more rights than its author still has; someone else can take it over and retry', async () => {
  const [{ client, user }, vehicle] = [await club.enrol(4), await shop.vehicle()];
  const appointment = await plan(
    await action({ kind: 'openWork' }),
    { vehicleId: vehicle.id },
    client,
  );
  await admin.call(users.setRoles, {
    ...targetOf(await admin.call(users.get, { id: user.id })),
    roles: [13],
  });
  const [{ id, outcome }] = await fallDue(appointment);
  expect([outcome, await shop.openWorks(vehicle)]).toEqual(['failed', []]);

  await admin.call(users.deactivate, { id: user.id });
  const again = await shop.api.call(agenda.retry, { id });
  expect(again).toMatchObject({
    outcome: 'failed',
    attempts: 2,
    result: { en: expect.stringContaining('no longer in the club') },
  });

  await shop.api.call(appointments.automated.update, {
    id: appointment.id,
    version: appointment.version + 1,
  });
  await Promise.allSettled([1, 2].map(() => shop.api.call(agenda.retry, { id })));
  expect(await shop.openWorks(vehicle)).toHaveLength(1);
  expect((await refusal(shop.api.call(agenda.retry, { id }))).code).toBe('appointment.not-failed');
});

test('actions start a checklist, close a work and send a message', async () => {
  const work = await shop.defect(await shop.vehicle());
  const sections = [{ title: 'A', points: [{ kind: 'text' as const, label: 'B' }] }];
  const template = await admin.call(checklistTemplates.club.create, { name: 'Probe', sections });
  await fallDue(
    await plan(await action({ kind: 'startChecklist', checklistTemplateId: template.id }), {
      workId: work.id,
    }),
  );
  const { items: started } = await admin.call(checklists.list, { workId: work.id });
  expect(started).toHaveLength(1);
  // The appointment's author has started it, so E alone does not fill it in.
  const answer = { id: started[0].id, point: '1.1', text: 'Gut' };
  const helper = await club.as(12);
  expect((await refusal(helper.call(checklists.answer, answer))).permission).toBe(
    'checklists:create',
  );

  const status = await admin.call(statuses.create, { name: 'Verfallen', phase: 'closed' });
  const closing = await action({ kind: 'setStatus', statusId: status.id });
  expect((await refusal(plan(closing))).errors).toHaveProperty('workId');
  await fallDue(await plan(closing, { workId: work.id }));
  expect((await admin.call(works.getClosed, { id: work.id })).statusName).toBe('Verfallen');

  const [sent] = await fallDue(
    await plan(await action({ kind: 'notify', roles: [4], subject: 'Hallo {title}' }), {
      title: '{day}',
    }),
  );
  expect(sent.result.en).toBe('“Hallo {day}” handed over for sending.');
});

test('an action needs its recipients and known placeholders, and stays while it is needed', async () => {
  expect((await refusal(action({ kind: 'notify' }))).code).toBe('action.no-recipient');
  expect(
    (await refusal(action({ kind: 'openWork', text: '{constructor}' }))).errors,
  ).toHaveProperty('text');
  const id = await action({ kind: 'openWork' });
  const appointment = await plan(id);
  expect((await refusal(admin.call(actions.deactivate, { id }))).code).toBe('action.in-use');
  expect(
    (await refusal(admin.call(appointments.manual.update, targetOf(appointment)))).status,
  ).toBe(404);
});

test('only someone who may force an SMS by hand can plan one', async () => {
  const sms = await action({ kind: 'notify', channel: 'sms', roles: [4] });
  const mail = await action({ kind: 'notify', channel: 'mail', roles: [4] });
  const changes = [{ resource: 'appointments.automated', role: 13, mark: 'C+Do' }] as const;
  const { version } = await admin.call(roles.matrix, {});
  await admin.call(roles.change, { version, changes: [...changes] });
  const member = await club.as(13);
  expect((await eventually(() => plan(mail, {}, member))).actionId).toBe(mail);
  expect((await refusal(plan(sms, {}, member))).permission).toBe('roster:edit');
});

test('a manual series is ticked off day by day, up to its end', async () => {
  const { id } = await shop.api.call(appointments.manual.create, {
    title: 'Depot wischen',
    day: daysAgo(0),
    every: 1,
    unit: 'weeks',
    until: daysAgo(-10),
  });
  const tick = (version: number) => shop.api.call(agenda.tick, { id, version, result: 'Sauber' });
  expect([(await tick(1)).dueOn, (await tick(2)).dueOn]).toEqual([daysAgo(0), daysAgo(-7)]);
  expect((await refusal(tick(3))).code).toBe('appointment.finished');
});

test('the agenda has appointments, maintenance and certificates, as far as one may view them', async () => {
  const own = await TestClub.create();
  const [all, member] = [own.superadmin, await own.as(13)];
  const workshop = new Workshop(all);
  await workshop.plan(await workshop.rule({ every: 12 }), await workshop.vehicle(), {
    dueOn: daysAgo(-5),
  });
  await all.call(appointments.manual.create, { title: 'Sitzung', day: daysAgo(2) });
  const { id: actionId } = await all.call(actions.create, { name: 'Auftrag', kind: 'openWork' });
  await plan(actionId, {}, all);
  const { id: typeId } = await all.call(certificateTypes.create, { name: 'Sehtest' });
  const certificate = { typeId, userId: (await own.holder(4)).user.id, issuedOn: daysAgo(300) };
  await all.call(certificates.create, { ...certificate, expiresOn: daysAgo(-9) });

  const kinds = async (client: ApiClient) =>
    (await client.call(agenda.coming, {})).entries.map(({ kind }) => kind);
  expect(await kinds(all)).toEqual(['manual', 'maintenance', 'certificate', 'automated']);
  expect(await kinds(member)).toEqual(['manual', 'maintenance']);
  await all.call(certificates.create, {
    ...certificate,
    issuedOn: daysAgo(0),
    expiresOn: daysAgo(-400),
  });
  expect(await kinds(all)).not.toContain('certificate');
});

test('a notice arrives once, and only by the channel that its action names', async () => {
  const { client, user } = await club.enrol(12);
  const notice = { kind: 'notify', channel: 'inbox', subject: 'Ölwechsel' } as const;
  await fallDue(
    await plan(await action({ ...notice, userIds: [user.id], roles: [12] }), {}, admin),
  );
  await eventually(async () =>
    expect((await client.call(messages.list, {})).items).toMatchObject([{ subject: 'Ölwechsel' }]),
  );
  expect((await client.call(mails.mine, { q: 'Ölwechsel' })).total).toBe(0);
});
