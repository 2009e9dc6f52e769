import { groups } from '@remise/contracts/identity/groups';
import { changes } from '@remise/contracts/identity/logs';
import { mails } from '@remise/contracts/identity/mail';
import { drafts, messages } from '@remise/contracts/identity/messages';
import { reminders } from '@remise/contracts/identity/reminders';
import { sms } from '@remise/contracts/identity/sms';
import { users } from '@remise/contracts/identity/users';
import { places } from '@remise/contracts/operations/places';
import { TestClub, eventually, queryDatabase, refusal } from '@remise/testing';
import { Railway } from '@remise/testing/railway';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

test('people, a group and a crew each get one copy, which only its owner reaches', async () => {
  const [sender, ann, ben] = await Promise.all([club.holder(3), club.enrol(13), club.enrol(13)]);
  const railway = await Railway.of(club.superadmin);
  const run = await railway.run();
  await railway.qualify(ben.user);
  await railway.duty(run, '08:00-12:00', { userId: ben.user.id });
  const group = await club.superadmin.call(groups.create, {
    name: 'Küche',
    memberIds: [ann.user.id],
  });
  const audience = { userIds: [ann.user.id], groupIds: [group.id], runId: run.id };
  expect(await sender.client.call(messages.send, { ...audience, subject: 'Znüni' })).toEqual({
    recipients: 2,
    withoutAddress: [],
    unreachable: [],
  });

  const { items } = await ann.client.call(messages.list, {});
  expect(items).toMatchObject([{ subject: 'Znüni', senderId: sender.user.id, recipientNames: '' }]);
  expect(
    (await refusal(ben.client.call(messages.mark, { id: items[0].id, read: true }))).status,
  ).toBe(404);
  await ann.client.call(messages.mark, { id: items[0].id, read: true });
  expect(await ann.client.call(messages.unread, {})).toEqual({ count: 0 });
  expect(await ben.client.call(messages.unread, {})).toEqual({ count: 1 });
  await ann.client.call(messages.deactivate, { id: items[0].id });
  expect((await ann.client.call(messages.list, {})).total).toBe(0);
  const [copy] = (await sender.client.call(messages.list, { box: 'sent' })).items;
  expect(copy.recipientNames).toContain(ben.user.lastName);
  expect((await refusal(sender.client.call(messages.send, { subject: 'Leer' }))).code).toBe(
    'message.nobody',
  );
});

test('each person chooses their channels, and an SMS without a provider is held', async () => {
  const [sender, { client, user }] = await Promise.all([club.as(13), club.enrol(13)]);
  await club.superadmin.call(users.updateDetails, {
    ...(await latest(user.id)),
    mobile: '079 123 45 67',
  });
  await client.call(reminders.setChannels, { choices: [{ topic: 'messages', channels: ['sms'] }] });
  const message = { userIds: [user.id], subject: 'Kanal' };
  await sender.call(messages.send, message);
  expect((await client.call(sms.mine, {})).items).toMatchObject([{ status: 'held' }]);
  expect((await client.call(mails.mine, { q: 'Kanal' })).total).toBe(0);
  expect(await client.call(messages.unread, {})).toEqual({ count: 1 });
  expect((await refusal(sender.call(messages.send, { ...message, bySms: true }))).status).toBe(403);
});

test('a draft is private, and goes out once with its files, as one mail for each recipient', async () => {
  const [author, admin] = await Promise.all([club.holder(13), club.holder(2)]);
  const offline = await club.superadmin.call(users.create, { firstName: 'Ohne', lastName: 'Netz' });
  const { id } = await author.client.call(drafts.create, {
    userIds: [admin.user.id, offline.id],
    addresses: ['gast@example.org'],
    subject: 'ZZPRIVAT',
  });
  const { version } = await author.client.upload(
    drafts.attach,
    { id },
    new File(['Inhalt'], 'plan.txt'),
  );
  expect((await refusal(admin.client.call(drafts.get, { id }))).status).toBe(404);
  expect(JSON.stringify(await admin.client.call(changes.list, {}))).not.toContain('ZZPRIVAT');

  expect(await author.client.call(drafts.send, { id, version })).toEqual({
    recipients: 2,
    withoutAddress: ['Ohne Netz'],
    unreachable: [{ id: offline.id, name: 'Ohne Netz', phone: '' }],
  });
  expect((await refusal(author.client.call(drafts.send, { id, version }))).status).toBe(409);
  const sent = await queryDatabase(
    `SELECT address, reply_to, attachments->0->>'name' AS file FROM identity.mail WHERE club_id = $1 AND subject = 'ZZPRIVAT' ORDER BY 1`,
    [club.id],
  );
  expect(sent).toEqual(
    ['', 'gast@example.org', admin.user.email].map((address) => ({
      address,
      reply_to: author.user.email,
      file: 'plan.txt',
    })),
  );

  expect((await admin.client.call(messages.list, { q: 'ZZPRIVAT' })).items).toMatchObject([
    { attachments: [{ name: 'plan.txt' }] },
  ]);
  const discarded = await author.client.call(drafts.create, {});
  await author.client.call(drafts.deactivate, { id: discarded.id });
  expect((await author.client.call(drafts.list, { inactive: true })).items).toMatchObject([
    { sentAt: null },
    { sentAt: expect.any(String) },
  ]);

  const [missed] = (await admin.client.call(mails.list, { status: 'no-address' })).items;
  expect((await refusal(admin.client.call(mails.resend, { id: missed.id }))).code).toBe(
    'resend.no-address',
  );
  await club.superadmin.call(users.updateDetails, {
    ...(await latest(offline.id)),
    email: 'neu@example.org',
  });
  await admin.client.call(mails.resend, { id: missed.id });
  expect((await admin.client.call(mails.list, { q: 'Ohne Netz' })).items).toMatchObject([
    { status: 'held', address: 'neu@example.org' },
  ]);
  expect((await refusal(admin.client.call(mails.resend, { id: missed.id }))).status).toBe(409);
});

test('a message takes its files to inbox and mail, and names those whom it cannot reach', async () => {
  const [sender, reader, outsider, admin] = await Promise.all([
    club.holder(5),
    club.enrol(13),
    club.enrol(13),
    club.as(2),
  ]);
  const create = (lastName: string, values: object) =>
    club.superadmin.call(users.create, { firstName: 'Otto', lastName, ...values });
  const mailOnly = await create('Nurpost', { email: 'nurpost@example.org' });
  const offline = await create('Fernab', { mobile: '079 555 00 11' });
  const draft = await sender.client.call(drafts.create, {});
  await sender.client.upload(drafts.attach, { id: draft.id }, new File(['Gleis 3'], 'ort.txt'));
  const message = { userIds: [reader.user.id, mailOnly.id, offline.id], subject: 'Treffpunkt' };

  expect(await sender.client.call(messages.send, { ...message, filesOf: draft.id })).toEqual({
    recipients: 2,
    withoutAddress: ['Otto Fernab'],
    unreachable: [{ id: offline.id, name: 'Otto Fernab', phone: '079 555 00 11' }],
  });
  expect((await refusal(sender.client.call(drafts.get, { id: draft.id }))).status).toBe(404);
  const [{ id, attachments }] = (await reader.client.call(messages.list, {})).items;
  const file = { id, fileId: attachments[0].id };
  expect(await (await reader.client.send(messages.file, file)).text()).toBe('Gleis 3');
  expect((await outsider.client.send(messages.file, file)).status).toBe(404);
  const common = { reply_to: sender.user.email, file: 'ort.txt' };
  expect(
    await queryDatabase(
      `SELECT address, status, reply_to, attachments->0->>'name' AS file, body LIKE '%/messages' AS linked
     FROM identity.mail WHERE club_id = $1 AND subject = 'Treffpunkt' ORDER BY linked, address`,
      [club.id],
    ),
  ).toEqual([
    { ...common, address: '', status: 'no-address', linked: false },
    { ...common, address: mailOnly.email, status: 'held', linked: false },
    { ...common, address: reader.user.email, status: 'held', linked: true },
  ]);
  const bySms = { userIds: [offline.id], subject: 'Kurz', bySms: true };
  expect(await sender.client.call(messages.send, bySms)).toMatchObject({
    recipients: 1,
    unreachable: [],
  });

  await club.superadmin.call(users.updateDetails, {
    ...(await latest(offline.id)),
    email: 'fern@example.org',
  });
  await club.superadmin.call(users.deactivate, { id: offline.id });
  const [row] = (await admin.call(mails.list, { q: 'Fernab' })).items;
  expect(row.resendable).toBe(false);
  expect((await refusal(admin.call(mails.resend, { id: row.id }))).code).toBe('resend.inactive');
});

test('someone without an inbox whose address has just failed is named, and not counted', async () => {
  const sender = await club.as(5);
  const person = { firstName: 'Otto', lastName: 'Verzogen', email: 'weg@example.org' };
  const { id } = await club.superadmin.call(users.create, person);
  const message = { userIds: [id], subject: 'Hallo' };
  expect((await sender.call(messages.send, message)).recipients).toBe(1);
  await queryDatabase(`UPDATE identity.mail SET status = 'failed' WHERE user_id = $1`, [id]);

  const missed = { recipients: 0, unreachable: [{ id }] };
  expect(await sender.call(messages.send, message)).toMatchObject(missed);
  const draft = await sender.call(drafts.create, message);
  const sent = await sender.call(drafts.send, { id: draft.id, version: draft.version });
  expect(sent).toMatchObject(missed);
});

test('an anonymised member is no longer named as a sender or in any service’s log', async () => {
  const [{ client, user }, admin] = await Promise.all([club.enrol(3), club.holder(2)]);
  await client.call(messages.send, { userIds: [admin.user.id], subject: 'Adieu' });
  await client.call(places.create, { name: 'Spur' });
  await club.superadmin.call(users.deactivate, { id: user.id });
  await club.superadmin.call(users.anonymise, await latest(user.id));
  expect((await admin.client.call(messages.list, { q: 'Adieu' })).items[0].senderName).toMatch(
    /^Ehemaliges/,
  );
  await eventually(async () => {
    const { items } = await admin.client.call(changes.list, { entity: 'place', limit: 1 });
    expect(items[0].actorName).toMatch(/^Ehemaliges/);
  });
});

async function latest(id: string) {
  return { id, version: (await club.superadmin.call(users.get, { id })).version };
}
