// One installation as docs/hosting/hosting.md describes it for several machines. The tests build on each other.
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { createServer, request } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { toHttp, type ApiClient } from '@remise/contracts';
import { account } from '@remise/contracts/identity/account';
import { DEMO_PASSWORD, auth } from '@remise/contracts/identity/auth';
import { system } from '@remise/contracts/identity/system';
import { usage } from '@remise/contracts/maintenance/meters';
import { vehicleFiles, vehicles } from '@remise/contracts/maintenance/vehicles';
import { brakes } from '@remise/contracts/operations/brakes';
import { closing } from '@remise/contracts/operations/closing';
import { places } from '@remise/contracts/operations/places';
import { Bus } from '@remise/messaging';
import { Settings, freePort, readEnvironment } from '@remise/runtime';
import {
  OwnInstallation,
  RemiseProcess,
  eventually,
  loopbackCertificate,
  queryDatabase,
  refusal,
  setUp,
} from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import { Cluster, MINIO } from './cluster.fixture';

const compose = readFileSync('docker-compose.yml', 'utf8');
const cluster = new Cluster();
/** In CI, a skipped test fails the run. */
const s3Test = MINIO ? test : test.skip;
const replica = (name: string) => cluster.replicas.get(name);
const statusOf = async (url: string) => (await fetch(url)).status;
const checksum = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
/** More than one part of an upload to S3. */
const PLAN = randomBytes(17 * 2 ** 20);
let admin: ApiClient;
let file: { ownerId: string; id: string };
let proxyPort: number;

async function remise(args: string[], env = {}) {
  const REMISE_DATA_DIR = join(cluster.root, 'tool');
  const process = new RemiseProcess(args, { ...cluster.env, REMISE_DATA_DIR, ...env });
  return { code: await process.exitCode, output: process.output };
}

beforeAll(async () => {
  await cluster.start();
  proxyPort = await freePort();
  Object.assign(cluster.env, { REMISE_LOG_LEVEL: 'info' });
  const apps = compose.match(/(?<=command: \[serve, )[\w-]+/g);
  await Promise.all([
    ...[...apps, 'operations-svc 2'].map((name) => cluster.serve(name)),
    cluster.serve('gateway 2', {
      REMISE_PUBLIC_URL: `https://127.0.0.1:${proxyPort}`,
      REMISE_PROXY_HOPS: '1',
    }),
  ]);
  admin = await setUp(replica('gateway').process);
}, 300_000);
afterAll(() => cluster.stop());

test('the servers are the oldest supported ones wherever those are asked for', async () => {
  const bus = await Bus.connect(new Settings(readEnvironment(cluster.env)), 'test');
  const nats = bus.connection.info.version;
  await bus.close();
  const [postgres] = await queryDatabase<{ version: string; isSuper: string }>(
    `SELECT current_setting('server_version') AS version, current_setting('is_superuser') AS "isSuper"`,
    [],
    cluster.env['DATABASE_URL'],
  );
  expect(`${postgres.isSuper} ${postgres.version} ${nats}`).toMatch(
    process.env.REMISE_TEST_OLDEST ? /^off 15\..* 2\.9\./ : /^off \d+\..* 2\./,
  );
});

test('docker-compose.yml runs all five apps, with the settings that they need', async () => {
  const given = compose.slice(0, compose.indexOf('services:')).match(/(?<=^ {4})[A-Z_]+/gm);
  expect(given).toEqual(expect.arrayContaining(['DATABASE_URL', 'NATS_URL', 'REMISE_SECRET']));
  expect(await statusOf(`${replica('gateway').origin}/api/v1/health`)).toBe(200);
});

test('a file goes in through one gateway, and comes back through the other', async () => {
  const { id: ownerId } = await admin.call(vehicles.create, { name: 'Ed 3/3' });
  const { id } = await admin.upload(
    vehicleFiles.operations.add,
    { ownerId },
    new File([PLAN], 'plan.bin'),
  );
  file = { ownerId, id };
  const other = admin.with({ origin: replica('gateway 2').origin });
  const response = await other.send(vehicleFiles.operations.content, file);
  expect(checksum(new Uint8Array(await response.arrayBuffer()))).toBe(checksum(PLAN));
  const tail = await other
    .with({ headers: { range: 'bytes=-100' } })
    .send(vehicleFiles.operations.content, file);
  expect(Buffer.from(await tail.arrayBuffer())).toEqual(PLAN.subarray(-100));
  expect(
    [...cluster.replicas.keys()].filter((name) => existsSync(join(cluster.root, name))),
  ).toEqual([]);
  // A service writes this one, and the gateway reads it.
  expect((await (await other.send(system.exportClub)).arrayBuffer()).byteLength).toBeGreaterThan(
    PLAN.length,
  );
});

s3Test.each([
  [{ S3_ACCESS_KEY: 'wrong' }, /Cannot use the bucket remise at .* \(S3_URL\): .*Access Key/],
  [{ S3_SECRET_KEY: 'wrong' }, /Cannot use the bucket remise at .* \(S3_URL\): .*signature/],
  [{ S3_SECRET_KEY: '' }, /S3_ACCESS_KEY and S3_SECRET_KEY are required/],
])('with %j a command ends on a line that names the cause', async (env, cause) => {
  expect(await remise(['verify'], env)).toEqual({
    code: 1,
    output: expect.stringMatching(cause),
  });
});

test('behind a TLS proxy the cookie is secure, and the address is the client’s and not what it claims', async () => {
  const { key, cert } = loopbackCertificate(cluster.root);
  const proxy = createServer({ key, cert }, (from, to) => {
    const headers = {
      ...from.headers,
      'x-forwarded-for': `${from.headers['x-forwarded-for']}, ${from.socket.remoteAddress}`,
      'x-forwarded-proto': 'https',
    };
    const url = replica('gateway 2').origin + from.url;
    from.pipe(
      forward(url, { method: from.method, headers }, (answer) =>
        answer.pipe(to.writeHead(answer.statusCode, answer.headers)),
      ),
    );
  }).listen(proxyPort, '127.0.0.1');
  const credentials = { email: OwnInstallation.EMAIL, password: DEMO_PASSWORD };
  const origin = `https://127.0.0.1:${proxyPort}`;
  const claim = { 'x-forwarded-for': '203.0.113.9' };
  const sent = request(origin + toHttp(auth.login, credentials).url, {
    method: 'POST',
    ca: cert,
    agent: false,
    localAddress: '127.0.0.2',
    headers: { ...claim, origin, 'content-type': 'application/json' },
  });
  const [answer] = await once(sent.end(JSON.stringify(credentials)), 'response');
  await text(answer);
  proxy.close();
  expect(answer.headers).toMatchObject({
    'set-cookie': [expect.stringMatching(/HttpOnly; Secure; SameSite=Lax/)],
    'strict-transport-security': expect.stringContaining('max-age'),
  });

  // The first gateway has no proxy in front of it, and believes none.
  await admin.with({ headers: claim }).send(auth.login, credentials);
  const items = await admin.call(account.sessions, {});
  expect(items.map(({ address }) => address).sort()).toEqual([
    '127.0.0.1',
    '127.0.0.1',
    '127.0.0.2',
  ]);
});

test('a service that is down stops only its own pages, and catches up on what it missed', async () => {
  const railway = await Railway.of(admin);
  const run = await railway.run({ day: inDays(0) });
  await railway.setTrain(run, [{ id: file.ownerId }]);

  await replica('maintenance-svc').process.stop('SIGKILL');
  expect(await refusal(admin.call(vehicles.list, {}))).toMatchObject({
    status: 503,
    detail: expect.stringContaining('maintenance'),
  });
  expect(await statusOf(`${replica('gateway').origin}/api/v1/health`)).toBe(503);
  expect(await statusOf(`${replica('gateway').monitor}/ready`)).toBe(200);
  expect((await admin.call(places.create, { name: 'Geht noch' })).version).toBe(1);
  const { id, version, verdict } = await railway.confirm(run);
  expect(verdict).toBe('unknown');
  expect((await refusal(admin.call(brakes.get, { id }))).status).toBe(503);
  const driven = { metres: 18_600, minutes: 90 };
  const closed = await admin.send(closing.close, {
    id,
    version,
    vehicles: [{ vehicleId: file.ownerId, ...driven }],
  });

  await cluster.serve('maintenance-svc');
  await eventually(async () =>
    expect(await admin.call(usage.ofVehicle, { id: file.ownerId })).toMatchObject(driven),
  );

  // One request id leads from the gateway through the service to the event's consumer.
  const requestId = closed.headers.get('x-request-id');
  const lines = () =>
    [...cluster.replicas.values()]
      .flatMap(({ process }) => process.output.split('\n'))
      .filter((line) => line.includes(requestId))
      .map((line) => JSON.parse(line));
  const shared = { requestId, club: 'verein', ms: expect.any(Number) };
  await eventually(async () =>
    expect(lines()).toEqual(
      expect.arrayContaining(
        [
          {
            app: 'gateway',
            operation: closing.close.id,
            status: closed.status,
            address: '127.0.0.1',
          },
          { app: 'operations-svc', operation: closing.close.id, status: 200 },
          { app: 'maintenance-svc', msg: 'Handled', outcome: 'done' },
        ].map((line) => expect.objectContaining({ ...line, ...shared })),
      ),
    ),
  );
});

test('no log holds a password or a session’s token', () => {
  const logs = [...cluster.replicas.values()].map(({ process }) => process.output).join();
  const token = Object.values(admin.options.headers).join().split('=')[1];
  expect(logs).toContain(auth.login.id);
  expect([DEMO_PASSWORD, token].filter((secret) => logs.includes(secret))).toEqual([]);
});

test('metrics are on the monitor’s port alone', async () => {
  const metrics = async (url: string) => (await fetch(`${url}/metrics`)).text();
  expect(await metrics(replica('gateway').monitor)).toContain(
    `remise_request_seconds_count{app="gateway",operation="${vehicles.list.id}",status="503"} 1`,
  );
  expect(await metrics(replica('maintenance-svc').monitor)).toMatch(
    /remise_event_seconds_count{app="maintenance-svc".*remise_queue_length{app="maintenance-svc",queue="failed_events"} 0.*process_resident/s,
  );
  for (const url of [replica('gateway').origin, `${replica('gateway').origin}/api/v1`])
    expect(await metrics(url)).not.toContain('remise_request_seconds');
});

test('a replica that is told to stop under load loses no request', async () => {
  const statuses: number[] = [];
  let isRunning = true;
  const clients = Array.from({ length: 6 }, async (_, client) => {
    for (let turn = 0; isRunning; turn++)
      statuses.push((await admin.send(places.create, { name: `Halt ${client}.${turn}` })).status);
  });
  await eventually(async () => expect(statuses.length).toBeGreaterThan(20));
  const code = await replica('operations-svc 2').process.stop('SIGTERM');
  isRunning = false;
  await Promise.all(clients);
  expect([code, ...new Set(statuses)]).toEqual([0, 201]);
});

test.each([
  ['postgres', 200],
  ['nats', 503],
] as const)(
  'without %s a service is alive but not ready, until it is back',
  async (server, gateway) => {
    const probes = () =>
      Promise.all(
        [
          `${replica('archive-svc').monitor}/live`,
          `${replica('archive-svc').monitor}/ready`,
          `${replica('gateway').monitor}/ready`,
        ].map(statusOf),
      );
    await cluster.killServer(server);
    await eventually(async () => expect(await probes()).toEqual([200, 503, gateway]));
    await cluster.startServer(server);
    await eventually(async () => expect(await probes()).toEqual([200, 200, 200]));
  },
);

s3Test(
  'a backup of the outside servers restores onto them, with its files in another folder of the bucket',
  async () => {
    const backup = join(cluster.root, 'backup');
    const moved = { S3_URL: `${cluster.env['S3_URL']}-moved` };
    expect(await remise(['backup', backup])).toMatchObject({ code: 0 });
    expect((await remise(['restore', backup, '--replace'])).output).toContain('Stop them first');
    await cluster.stopApps();
    expect((await remise(['verify'], moved)).output).toContain(`Missing: ${checksum(PLAN)}`);
    expect(await remise(['restore', backup, '--replace'], moved)).toMatchObject({ code: 0 });
    expect((await remise(['verify'], moved)).output).toMatch(/Checked [1-9]\d* files: 0 damaged/);

    // Here, what the database holds cannot be backed up first.
    const blocked = { REMISE_BACKUP_DIR: join(backup, 'manifest.json') };
    expect(await remise(['restore', backup, '--replace'], blocked)).toMatchObject({ code: 0 });
    const holders = `SELECT schemaname AS name FROM pg_tables WHERE tablename = 'account' ORDER BY 1`;
    expect(await queryDatabase(holders, [], cluster.env['DATABASE_URL'])).toEqual([
      { name: 'identity' },
      { name: expect.stringMatching(/^identity_before_restore_/) },
    ]);
  },
  300_000,
);
