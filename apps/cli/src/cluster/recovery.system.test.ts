// What befalls one machine with embedded servers, and what Remise mends by itself.
import { createHash, randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { archiveItems } from '@remise/contracts/archive/items';
import { system } from '@remise/contracts/identity/system';
import { places } from '@remise/contracts/operations/places';
import { Bus } from '@remise/messaging';
import { Settings, freePort, readEnvironment } from '@remise/runtime';
import { OwnInstallation, connectionOf, eventually, refusal } from '@remise/testing';
import { DiscardPolicy, type JetStreamManager, type StreamUpdateConfig } from 'nats';
import pg from 'pg';
import { PidFile } from '../launcher/pid-file';
import { Mailing } from './mailing.fixture';

let site: OwnInstallation;
let mailing: Mailing;
let bus: Bus;
let jetStream: JetStreamManager;
let monitor: string;

beforeAll(async () => {
  const port = await freePort();
  monitor = `http://127.0.0.1:${port}`;
  site = await OwnInstallation.start({ REMISE_MONITOR_PORT: `${port}` });
  mailing = await Mailing.on(site);
  bus = await Bus.connect(new Settings(readEnvironment(connectionOf(site.folder))), 'test');
  jetStream = await bus.connection.jetstreamManager();
});
afterAll(async () => {
  await bus?.close();
  await site?.stop();
});

/** Waits until health names the failing part, or none, and readiness agrees with it. */
const healthShows = (part?: string) =>
  eventually(async () => {
    const [health, ready] = await Promise.all([
      fetch(`${site.origin}/api/v1/health`),
      fetch(`${monitor}/ready`),
    ]);
    expect([health.status, ready.status, await health.text()]).toEqual(
      part ? [503, 503, expect.stringContaining(`(${part})`)] : [200, 200, expect.any(String)],
    );
  }, 90);

const changeStream = (changes: Partial<StreamUpdateConfig>) =>
  jetStream.streams.update('REMISE', changes);

test('an event several times larger than a NATS message arrives whole', async () => {
  const text = `Grüezi ${randomBytes(2 ** 21).toString('hex')}`;
  const [body, ...doubles] = await mailing.queued(await mailing.request(text));
  expect([body === text, doubles]).toEqual([true, []]);
});

test('events that can never be published wait on the system page, and block no other', async () => {
  await changeStream({ max_msg_size: 50_000 });
  await mailing.request('Text', 'no such subject');
  await mailing.request('x'.repeat(60_000));
  await mailing.request('Text', 'mail.requested', {});
  await mailing.queued(await mailing.request());
  await changeStream({ max_msg_size: -1 });
  await eventually(async () => {
    const { services } = await site.superadmin.call(system.status, {});
    expect(
      services.flatMap(({ status }) => status.failedEvents.map(({ cause }) => cause)).sort(),
    ).toEqual([
      expect.stringContaining('NATS refuses the event'),
      expect.stringContaining('no subject'),
    ]);
  });
  await healthShows();
});

test('lost consumers and a lost stream are made anew, with what they had not delivered', async () => {
  const early = await mailing.request();
  await mailing.queued(early);
  for await (const { name } of jetStream.consumers.list('REMISE'))
    await jetStream.consumers.delete('REMISE', name);
  await mailing.queued(await mailing.request());

  // To its outbox, this one looks as if the stream had taken it and was then lost.
  await site.query('ALTER TABLE archive.outbox ALTER published_at SET DEFAULT now()');
  const undelivered = await mailing.request();
  await site.query('ALTER TABLE archive.outbox ALTER published_at DROP DEFAULT');
  await jetStream.streams.delete('REMISE');
  expect([await mailing.queued(undelivered), await mailing.queued(early)]).toEqual([
    ['Text'],
    ['Text'],
  ]);
});

test('while NATS answers but keeps no events, health fails, until the launcher has replaced its store', async () => {
  await changeStream({ max_bytes: 1, discard: DiscardPolicy.New });
  const subject = await mailing.request();
  await healthShows('JetStream');
  expect(await mailing.queued(subject)).toEqual(['Text']);
  await healthShows();
});

test('health fails while the database takes no writes', async () => {
  await site.query('ALTER ROLE remise_operations SET default_transaction_read_only = on');
  await site.query(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'remise_operations'`,
  );
  await healthShows('PostgreSQL');
  await site.query('ALTER ROLE remise_operations RESET default_transaction_read_only');
  await healthShows();
  await eventually(() => site.superadmin.call(places.create, { name: 'Wieder offen' }));
});

test('requests that wait for a lock or for a connection are no failure', async () => {
  const holder = new pg.Client(connectionOf(site.folder).DATABASE_URL);
  await holder.connect();
  await holder.query('BEGIN; LOCK operations.place');
  const waiting = Array.from({ length: 20 }, () => site.superadmin.send(places.list, {}));
  try {
    await eventually(async () =>
      expect(
        await site.query(`SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'`),
      ).not.toEqual([]),
    );
    await healthShows();
  } finally {
    await holder.end();
    await Promise.all(waiting);
  }
});

test('embedded servers that die are started again', async () => {
  for (const server of ['postgres', 'nats'])
    process.kill(new PidFile(join(site.folder, 'run', `${server}.pid`)).livingPid(), 'SIGKILL');
  await site.process.printed(/PostgreSQL has stopped, and is started again/);
  await mailing.queued(await eventually(() => mailing.request(), 90));
  await healthShows();
  await eventually(() => site.superadmin.call(places.create, { name: 'Wieder da' }));
});

test('the download of a file that the store has lost says so', async () => {
  const { id } = await site.superadmin.upload(archiveItems.upload, {}, new File(['weg'], 'a.bin'));
  const sha256 = createHash('sha256').update('weg').digest('hex');
  rmSync(join(site.folder, 'files', 'content', sha256.slice(0, 2), sha256));
  expect(await refusal(site.superadmin.call(archiveItems.content, { id }))).toMatchObject({
    status: 404,
    code: 'request.file-lost',
  });
  await site.process.printed(new RegExp(sha256));
});
