// An installation is killed in the middle of two imports. After days of downtime it comes back as
// two replicas at once. Table locks hold each step at the moment that matters, so nothing is left to luck.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApiClient } from '@remise/contracts';
import { imports, type ImportKind } from '@remise/contracts/data/imports';
import { auth } from '@remise/contracts/identity/auth';
import { idDocuments } from '@remise/contracts/identity/id-documents';
import { users } from '@remise/contracts/identity/users';
import { actions } from '@remise/contracts/maintenance/actions';
import { appointments } from '@remise/contracts/maintenance/appointments';
import { randomToken } from '@remise/runtime';
import { RemiseProcess, eventually, queryDatabase } from '@remise/testing';
import { inDays } from '@remise/testing/railway';
import pg from 'pg';
import { DataFolder } from '../launcher/data-folder';
import { startNats } from '../launcher/nats';
import { startPostgres } from '../launcher/postgres';
import { TestLifetime } from '../launcher/servers.fixture';

const ROWS = 300;
const SERIES = 5;

const root = mkdtempSync(join(tmpdir(), 'remise-replicas-'));
const servers = new TestLifetime();
const replicas: RemiseProcess[] = [];
const lockers = new Set<pg.Client>();
let env: Record<string, string>;
let admin: ApiClient;
let cutOff: string;
let committed: string;

const query = (text: string) => queryDatabase(text, [], env.DATABASE_URL);
const count = async (source: string) => (await query(`SELECT FROM ${source}`)).length;

function startReplica(name: string) {
  mkdirSync(join(root, name), { recursive: true });
  symlinkSync(join(root, 'files'), join(root, name, 'files'));
  const replica = new RemiseProcess(['start'], { ...env, REMISE_DATA_DIR: join(root, name) });
  replicas.push(replica);
  return replica;
}

/** Keeps writers from a table until the function that it gives is called. */
async function hold(table: string) {
  const client = new pg.Client(env.DATABASE_URL);
  lockers.add(client);
  await client.connect();
  await client.query(`BEGIN; LOCK ${table} IN EXCLUSIVE MODE`);
  return () => client.end().then(() => lockers.delete(client));
}

const waitsIn = (service: string, writers: number) =>
  eventually(async () => {
    const waiting = `pg_stat_activity WHERE wait_event_type = 'Lock' AND usename LIKE '%${service}'`;
    expect(await count(waiting)).toBe(writers);
  }, 60);

async function startImport(kind: ImportKind) {
  const lines = Array.from({ length: ROWS }, (_, n) => `\nNummer ${n}`);
  const { id } = await admin.upload(
    imports.upload,
    { kind },
    new File(['Name', ...lines], 'a.csv'),
  );
  // The kill takes the answer with it.
  admin.call(imports.run, { id }).catch(() => undefined);
  return id;
}

async function planWhatFallsDue() {
  const { id: actionId } = await admin.call(actions.create, { name: 'Auftrag', kind: 'openWork' });
  const daily = { actionId, day: inDays(30), time: '00:00', every: 1, unit: 'days' } as const;
  for (let n = 0; n < SERIES; n++)
    await admin.call(appointments.automated.create, { ...daily, title: `Termin ${n}` });
  const { id: userId } = await admin.call(users.create, { firstName: 'Vera', lastName: 'Muster' });
  await admin.call(idDocuments.create, { userId, kind: 'passport', expiresOn: inDays(-1) });
}

async function killDuringImports(replica: RemiseProcess) {
  const [freePlaces, freeVehicles] = [
    await hold('operations.audit'),
    await hold('maintenance.audit'),
  ];
  [cutOff, committed] = [await startImport('places'), await startImport('vehicles')];
  // Each has inserted its first rows. The vehicles then commit, but the import's record never hears of it.
  await Promise.all([waitsIn('operations', 1), waitsIn('maintenance', 1)]);
  const freeRecords = await hold('archive.import');
  await freeVehicles();
  await eventually(async () => expect(await count('maintenance.vehicle')).toBe(ROWS));
  await replica.stop('SIGKILL');
  await Promise.all([freePlaces(), freeRecords()]);
}

beforeAll(async () => {
  const folder = new DataFolder(join(root, 'servers'));
  const [DATABASE_URL, NATS_URL] = await Promise.all(
    [startPostgres, startNats].map((start) => start(folder, servers).then(({ url }) => url)),
  );
  env = { DATABASE_URL, NATS_URL, REMISE_SECRET: randomToken() };
  mkdirSync(join(root, 'files'));
  const first = startReplica('first');
  admin = await new ApiClient({ origin: await first.ready(), club: 'verein' }).signIn(auth.setUp, {
    token: await first.printed(/setup#(\S+)/),
    name: 'Erste Person',
    email: 'chefin@verein.example',
    password: 'ein langes Passwort',
    clubName: 'Verein',
    clubSlug: 'verein',
  });
  await planWhatFallsDue();
  await admin.upload(imports.upload, { kind: 'people' }, new File(['Name\nMuster'], 'left.csv'));
  await killDuringImports(first);

  await query(`
    UPDATE maintenance.appointment SET day = '${inDays(-3)}', next_on = '${inDays(-3)}';
    UPDATE identity.club SET created_at = created_at - interval '3 days';
    UPDATE archive.import SET created_at = created_at - interval '3 days'`);
  // A replica works through a club alone, so two waiting writers are two replicas with the same facts.
  const frees = [
    await hold('maintenance.appointment_execution'),
    await hold('identity.reminder_round'),
  ];
  const [origin] = await Promise.all(['a', 'b'].map((name) => startReplica(name).ready()));
  admin = admin.with({ origin });
  await Promise.all([waitsIn('maintenance', 2), waitsIn('identity', 2)]);
  await Promise.all(frees.map((free) => free()));
}, 240_000);

afterAll(async () => {
  await Promise.all([...lockers].map((client) => client.end()));
  await Promise.all(replicas.map((replica) => replica.stop('SIGTERM')));
  await servers.stop();
  rmSync(root, { recursive: true, force: true });
});

const ends = (id: string, result: object) =>
  eventually(async () => expect(await admin.call(imports.get, { id })).toMatchObject(result));

test('an import that was cut off has written nothing, says so, and can be run again', async () => {
  await ends(cutOff, { state: 'failed', failure: { en: expect.stringContaining('interrupted') } });
  expect(await count('operations.place')).toBe(0);
  await admin.call(imports.run, { id: cutOff });
  await ends(cutOff, { state: 'done', counts: { created: ROWS } });
});

test('an import that had just committed gets its result, and was never called failed', async () => {
  await ends(committed, { state: 'done', counts: { created: ROWS } });
  expect(
    await count(`archive.audit WHERE record_id = '${committed}' AND after ->> 'state' = 'failed'`),
  ).toBe(0);
});

test('a file that was handed in days ago and never imported is forgotten', () =>
  eventually(async () => expect(await count(`archive.import WHERE kind = 'people'`)).toBe(0)));

test('each due appointment has acted once, and the reminder has gone out once', async () => {
  // A replica finishes its scheduled tasks before it stops.
  await Promise.all(replicas.map((replica) => replica.stop('SIGTERM')));
  const titles = Array.from({ length: SERIES }, (_, n) => `Termin ${n}`);
  expect(await query('SELECT title FROM maintenance.work ORDER BY 1')).toEqual(
    titles.map((title) => ({ title })),
  );
  expect(
    await query('SELECT title, outcome, missed FROM maintenance.appointment_execution ORDER BY 1'),
  ).toEqual(titles.map((title) => ({ title, outcome: 'done', missed: 3 })));
  expect(await query('SELECT text FROM identity.message')).toEqual([
    { text: expect.stringMatching(/^Pass/) },
  ]);
});
