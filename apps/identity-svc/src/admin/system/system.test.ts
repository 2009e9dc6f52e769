import { randomUUID } from 'node:crypto';
import { archiveItems } from '@remise/contracts/archive/items';
import { clubs } from '@remise/contracts/identity/clubs';
import { myIdDocuments } from '@remise/contracts/identity/id-documents';
import { mails } from '@remise/contracts/identity/mail';
import { system } from '@remise/contracts/identity/system';
import { terms } from '@remise/contracts/identity/terms';
import { places } from '@remise/contracts/operations/places';
import { TestClub, eventually, queryDatabase, refusal } from '@remise/testing';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import sharp from 'sharp';

let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));

test('a read-only club refuses writes with its banner, until its admin ends that', async () => {
  const [admin, planner] = [await club.as(2), await club.as(3)];
  await admin.call(system.setClubMode, { version: 1, readOnly: true, banner: 'Inventur' });
  expect(await refusal(planner.call(places.create, { name: 'Au' }))).toMatchObject({
    status: 409,
    detail: expect.stringContaining('Inventur'),
  });
  expect((await planner.call(system.modes, {})).club).toMatchObject({
    readOnly: true,
    banner: 'Inventur',
  });
  expect(
    (await (await TestClub.create()).superadmin.call(places.create, { name: 'Au' })).version,
  ).toBe(1);
  await admin.call(system.setClubMode, { version: 2, readOnly: false });
  expect((await planner.call(places.create, { name: 'Au' })).version).toBe(1);
});

test('a club’s export holds all its records and files, nothing of another club, and no secret', async () => {
  await (await TestClub.create()).superadmin.call(places.create, { name: 'ZZGEHEIM' });
  await queryDatabase(
    `INSERT INTO operations.place (club_id, name) SELECT $1, 'Halt ' || n FROM generate_series(1, 1200) n`,
    [club.id],
  );
  await club.superadmin.upload(archiveItems.upload, {}, new File(['Inhalt'], 'Dvořák.bin'));
  const response = await (await club.as(2)).send(system.exportClub);
  const entries = Object.entries(unzipSync(new Uint8Array(await response.arrayBuffer()))).map(
    ([path, bytes]) => [path, strFromU8(bytes)],
  );
  const zip = Object.fromEntries(entries);
  expect(
    new Set(
      parse(zip['records/operations/place.csv'], { delimiter: ';', columns: true, bom: true }).map(
        (row) => row['name'],
      ),
    ).size,
  ).toBe(1200);
  expect(entries.filter(([path]) => path.startsWith('files/'))).toEqual([
    [expect.stringMatching(/\/Dvořák\.bin$/), 'Inhalt'],
  ]);
  expect(entries.join()).not.toMatch(/ZZGEHEIM|argon2|invitation#/);
  expect((await club.superadmin.call(system.storage, { q: club.slug })).items).toMatchObject([
    { fileBytes: 6 },
  ]);
});

test('a failed event is shown, and takes effect once it is retried', async () => {
  const clubInfo = {
    id: club.id,
    slug: club.slug,
    name: 'x',
    timeZone: 'Europe/Zurich',
    language: 'de',
  };
  const envelope = {
    actor: {
      accountId: null,
      userId: null,
      sessionId: null,
      name: '',
      club: clubInfo,
      roles: [],
      rights: '',
    },
    requestId: 'r',
    language: 'de',
  };
  const payload = {
    userIds: [],
    addresses: ['a@post.example'],
    subject: 'Nachzügler',
    text: '',
    attachments: [],
  };
  const [{ id }] = await queryDatabase<{ id: string }>(
    `INSERT INTO identity.failed_event (event_id, consumer, name, envelope, payload, cause) VALUES ($1, 'c', 'mail.requested', $2, $3, 'boom') RETURNING id`,
    [randomUUID(), envelope, payload],
  );
  const failed = async () =>
    (await club.superadmin.call(system.status, {})).services[0].status.failedEvents.filter(
      (event) => event.id === id,
    );
  expect(await failed()).toMatchObject([{ cause: 'boom' }]);
  await club.superadmin.call(system.retry, { service: 'identity', id });
  await eventually(async () =>
    expect((await club.superadmin.call(mails.list, { q: 'Nachzügler' })).total).toBe(1),
  );
  expect(await failed()).toEqual([]);
});

test('a club’s failed mail is shown to the SuperAdmin, who can queue it again', async () => {
  const [{ id }] = await queryDatabase<{ id: string }>(
    `INSERT INTO identity.mail (club_id, recipient_name, address, sender_name, subject, body, confidential, attachments, status, error)
     VALUES ($1, '', 'a@post.example', '', 'Dienstplan', '', false, '[]', 'failed', 'Postfach voll') RETURNING id`,
    [club.id],
  );
  const failed = async () => {
    const { services, clubs } = await club.superadmin.call(system.status, {});
    expect(services.map(({ status }) => status === null)).toEqual([false, false, false, false]);
    return [...services.flatMap(({ status }) => status.failedJobs), ...clubs].filter((each) =>
      [id, club.id].includes(each.id),
    );
  };
  expect(await failed()).toMatchObject([
    { kind: 'mail', title: 'Dienstplan', cause: 'Postfach voll', clubId: club.id },
    { name: expect.stringContaining('Testverein') },
  ]);
  await club.superadmin.call(system.retryJob, { id, kind: 'mail', clubId: club.id });
  expect(await failed()).toEqual([]);
  expect((await club.superadmin.call(mails.list, { q: 'Dienstplan' })).items).toMatchObject([
    { status: 'held' },
  ]);
});

test('in a read-only club, members can accept its terms and so go on reading', async () => {
  const [admin, member] = [club.superadmin, await club.as(13)];
  const { id, version } = await admin.call(terms.create, { title: 'Regeln', text: 'Sorgfalt' });
  await admin.call(terms.publish, { id, version });
  await admin.call(system.setClubMode, { version: 1, readOnly: true });
  await member.call(terms.accept, { termsId: id });
  expect((await member.call(system.modes, {})).club.readOnly).toBe(true);
});

test('scans and the logo count as a club’s storage, and its export has the logo and the settings', async () => {
  const admin = await club.as(2);
  const logo = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const saved = await admin.upload(clubs.setLogo, {}, new File([logo], 'Logo.png'));
  const { id } = await admin.call(myIdDocuments.create, { kind: 'passport' });
  await admin.upload(
    myIdDocuments.setScan,
    { id },
    new File(['%PDF-1.4'.padEnd(3000)], 'Pass.pdf'),
  );
  const { items } = await club.superadmin.call(system.storage, { q: club.slug });
  expect(items).toMatchObject([{ fileBytes: 3000 + saved.logo.size }]);

  const zip = unzipSync(
    new Uint8Array(await (await admin.send(system.exportClub, {})).arrayBuffer()),
  );
  expect(strFromU8(zip['records/identity/club.csv'])).toContain('Europe/Zurich');
  expect(zip[`files/${saved.logo.sha256}/Logo.png`]).toHaveLength(saved.logo.size);
});
