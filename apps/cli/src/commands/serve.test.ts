// The commands and settings of docker-compose.yml, as five processes.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApiClient } from '@remise/contracts';
import { auth } from '@remise/contracts/identity/auth';
import { usage } from '@remise/contracts/maintenance/meters';
import { vehicleFiles, vehicles } from '@remise/contracts/maintenance/vehicles';
import { brakes } from '@remise/contracts/operations/brakes';
import { closing } from '@remise/contracts/operations/closing';
import { places } from '@remise/contracts/operations/places';
import { randomToken, type Running } from '@remise/runtime';
import { RemiseProcess, eventually, refusal } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import { DataFolder } from '../launcher/data-folder';
import { startNats } from '../launcher/nats';
import { freePort } from '../launcher/ports';
import { startPostgres } from '../launcher/postgres';
import type { Lifetime } from '../lifetime';

const compose = readFileSync('docker-compose.yml', 'utf8');
const root = mkdtempSync(join(tmpdir(), 'remise-serve-'));
const servers: Running[] = [];
const apps = new Map<string, RemiseProcess>();

afterAll(async () => {
  await Promise.all([...apps.values()].map((app) => app.stop('SIGTERM')));
  await Promise.all(servers.map((server) => server.stop()));
  rmSync(root, { recursive: true, force: true });
});

test('five apps start together, work as one, and outlive each other', async () => {
  const lifetime = {
    add: (server: Running) => servers.push(server),
    fail: () => undefined,
  } as unknown as Lifetime;
  const folder = new DataFolder(join(root, 'servers'));
  const PORT = String(await freePort());
  const origin = `http://127.0.0.1:${PORT}`;
  const env = {
    DATABASE_URL: await startPostgres(folder, lifetime),
    NATS_URL: await startNats(folder, lifetime),
    REMISE_SECRET: randomToken(),
    REMISE_PUBLIC_URL: origin,
    REMISE_WAIT_SECONDS: '120',
  };
  expect(compose.slice(0, compose.indexOf('services:')).match(/(?<=^ {4})[A-Z_]+/gm)).toEqual(
    Object.keys(env),
  );
  const serve = (name: string) =>
    apps.set(
      name,
      new RemiseProcess(['serve', name], { ...env, PORT, REMISE_DATA_DIR: join(root, 'files') }),
    );
  compose.match(/(?<=command: \[serve, )[\w-]+/g).forEach(serve);
  expect(apps.size).toBe(5);
  await Promise.all([...apps.values()].map((app) => app.ready()));
  const health = async () => (await fetch(`${origin}/api/v1/health`)).status;
  expect(await health()).toBe(200);

  const token = await apps.get('gateway').printed(/setup#(\S+)/);
  const admin = await new ApiClient({ origin, club: 'verein' }).signIn(auth.setUp, {
    token,
    name: 'Erste Person',
    email: 'chefin@verein.example',
    password: 'ein langes Passwort',
    clubName: 'Verein',
    clubSlug: 'verein',
  });
  const { id: ownerId } = await admin.call(vehicles.create, { name: 'Ed 3/3' });
  const { id } = await admin.upload(
    vehicleFiles.operations.add,
    { ownerId },
    new File(['Kessel'], 'plan.txt'),
  );
  expect(await (await admin.send(vehicleFiles.operations.content, { ownerId, id })).text()).toBe(
    'Kessel',
  );

  const railway = await Railway.of(admin);
  const run = await railway.run({ day: inDays(0) });
  await railway.setTrain(run, [{ id: ownerId }]);

  await apps.get('maintenance-svc').stop('SIGKILL');
  expect(await refusal(admin.call(vehicles.list, {}))).toMatchObject({
    status: 503,
    detail: expect.stringContaining('maintenance'),
  });
  expect(await health()).toBe(503);
  expect((await admin.call(places.create, { name: 'Geht noch' })).version).toBe(1);
  const { id: runId, version, verdict } = await railway.confirm(run);
  expect(verdict).toBe('unknown');
  expect((await refusal(admin.call(brakes.get, { id: runId }))).status).toBe(503);
  const driven = { metres: 18_600, minutes: 90 };
  await admin.call(closing.close, {
    id: runId,
    version,
    vehicles: [{ vehicleId: ownerId, ...driven }],
  });

  serve('maintenance-svc');
  await eventually(async () => expect((await admin.call(vehicles.list, {})).total).toBe(1), 60);
  await eventually(async () =>
    expect(await admin.call(usage.ofVehicle, { id: ownerId })).toMatchObject(driven),
  );
});
