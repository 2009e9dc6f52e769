// Two replicas of every app under a steady load of writes, while one part after another is killed.
// `npm test` kills each part once. `npm run faults` kills 35 times, and also times the recoveries.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiClient, type Operation } from '@remise/contracts';
import { archiveItems } from '@remise/contracts/archive/items';
import { sending } from '@remise/contracts/archive/sending';
import { auth } from '@remise/contracts/identity/auth';
import { users } from '@remise/contracts/identity/users';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { runs } from '@remise/contracts/operations/runs';
import { randomToken, type Running } from '@remise/runtime';
import { RemiseProcess, eventually, queryDatabase } from '@remise/testing';
import { DataFolder } from '../launcher/data-folder';
import { startNats } from '../launcher/nats';
import { freePort } from '../launcher/ports';
import { startPostgres } from '../launcher/postgres';
import type { Lifetime } from '../lifetime';
import { Relay } from './relay';

const APPS = ['identity-svc', 'operations-svc', 'maintenance-svc', 'archive-svc', 'gateway'];
const PARTS = [...APPS, 'nats', 'postgres'];
const IS_LONG = process.env.REMISE_FAULT_RUN === 'long';
const KILLS = PARTS.length * (IS_LONG ? 5 : 1);

const root = mkdtempSync(join(tmpdir(), 'remise-faults-'));
const folder = new DataFolder(join(root, 'servers'));
const relays = { postgres: new Relay(), nats: new Relay() };
const servers: Running[] = Object.values(relays);
const lifetime = {
  add: (server: Running) => servers.push(server),
  fail: () => undefined,
} as unknown as Lifetime;
const apps = new Map<string, RemiseProcess>();
let isWriting = true;

afterAll(async () => {
  isWriting = false;
  await Promise.all([...apps.values()].map((app) => app.stop('SIGTERM')));
  await Promise.all(servers.map((server) => server.stop()));
  rmSync(root, { recursive: true, force: true });
});

const startServer = async (name: string) =>
  relays[name].to(await (name === 'nats' ? startNats : startPostgres)(folder, lifetime));

test('no acknowledged write is lost or applied twice, and every event takes effect once', async () => {
  const ports = [await freePort(), await freePort()];
  const env = {
    DATABASE_URL: await startServer('postgres'),
    NATS_URL: await startServer('nats'),
    REMISE_SECRET: randomToken(),
    REMISE_WAIT_SECONDS: '60',
  };
  const serve = (app: string, replica: number) => {
    const process = new RemiseProcess(['serve', app], {
      ...env,
      PORT: `${ports[replica]}`,
      REMISE_DATA_DIR: join(root, 'files'),
    });
    apps.set(`${app} ${replica}`, process);
    return process.ready();
  };
  await Promise.all(APPS.flatMap((app) => [serve(app, 0), serve(app, 1)]));

  const origins = ports.map((port) => `http://127.0.0.1:${port}`);
  const admin = await new ApiClient({ origin: origins[0], club: 'verein' }).signIn(auth.setUp, {
    token: await apps.get('gateway 0').printed(/setup#(\S+)/),
    name: 'Erste Person',
    email: 'chefin@verein.example',
    password: 'ein langes Passwort',
    clubName: 'Verein',
    clubSlug: 'verein',
  });
  const { id: vehicleId } = await admin.call(vehicles.create, { name: 'Ed 3/3' });
  const { id } = await admin.upload(archiveItems.upload, {}, new File(['x'], 'x.bin'));
  // None of these names is unique in its table, so that a second application would show.
  const writes: [string, Operation, (mark: string) => object][] = [
    [
      'last_name FROM identity.club_user',
      users.create,
      (lastName) => ({ firstName: 'Last', lastName }),
    ],
    [
      'title FROM operations.run',
      runs.create,
      (title) => ({ title, day: '2047-07-10', kind: 'event' }),
    ],
    ['title FROM maintenance.work', works.reportDefect, (title) => ({ title, vehicleId })],
    ['title FROM archive.item', archiveItems.create, (title) => ({ title })],
    [
      'address FROM identity.mail',
      sending.mail,
      (to) => ({ operationId: archiveItems.content.id, input: { id }, addresses: [to] }),
    ],
  ];
  const acknowledged = writes.map((): string[] => []);
  const refusals: string[] = [];

  /** As a careful client does: the same key to either gateway, until there is an answer. */
  const write = async (operation: Operation, input: object) => {
    const headers = { 'idempotency-key': randomUUID() };
    for (let turn = 0; turn < 600; turn++) {
      const response = await admin
        .with({ origin: origins[turn % 2], headers })
        .send(operation, input)
        .catch(() => undefined);
      const text = await response?.text().catch(() => '');
      if (response?.ok) return;
      if (response && response.status !== 503) refusals.push(`${operation.id}: ${text}`);
      await sleep(100);
    }
  };
  const writers = writes.map(async ([, operation, inputFor], index) => {
    while (isWriting) {
      const mark = `${randomUUID()}@load.example`;
      await write(operation, inputFor(mark));
      acknowledged[index].push(mark);
      await sleep(150);
    }
  });

  const recoveries: number[] = [];
  for (let kill = 0; kill < KILLS; kill++) {
    const [part, replica] = [PARTS[kill % PARTS.length], Math.floor(kill / PARTS.length) % 2];
    if (APPS.includes(part)) await apps.get(`${part} ${replica}`).stop('SIGKILL');
    else process.kill(folder.pidFile(part).livingPid(), 'SIGKILL');
    await sleep(1000);
    const [restartedAt, before] = [Date.now(), acknowledged.map(({ length }) => length)];
    await (APPS.includes(part) ? serve(part, replica) : startServer(part));
    await eventually(async () => {
      for (const origin of origins)
        expect((await fetch(`${origin}/api/v1/health`)).status).toBe(200);
      expect(acknowledged.filter(({ length }, index) => length === before[index])).toEqual([]);
    }, 90);
    recoveries.push(Date.now() - restartedAt);
  }
  isWriting = false;
  await Promise.all(writers);

  const logs = [...apps.values()].flatMap(({ output }) =>
    output.split('\n').filter((line) => line.includes('A call failed')),
  );
  expect([...refusals, ...logs]).toEqual([]);
  for (const [index, [source]] of writes.entries()) {
    await eventually(async () => {
      const rows = await queryDatabase<{ mark: string }>(
        `SELECT * FROM (SELECT ${source}) marks (mark) WHERE mark LIKE '%@load.example'`,
        [],
        env.DATABASE_URL,
      );
      expect(rows.map(({ mark }) => mark).sort()).toEqual(acknowledged[index].toSorted());
    }, 60);
  }
  if (!IS_LONG) return;
  console.log(
    `${KILLS} kills, ${acknowledged.flat().length} writes. Recovery in ms: ${recoveries.map((ms, kill) => `${PARTS[kill % PARTS.length]} ${ms}`).join(', ')}`,
  );
  expect(Math.max(...recoveries)).toBeLessThanOrEqual(10_000);
}, 900_000);
