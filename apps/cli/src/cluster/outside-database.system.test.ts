// A database as providers and hosters hand one out. The server is started as on Windows, by pg_ctl.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { system } from '@remise/contracts/identity/system';
import { places } from '@remise/contracts/operations/places';
import { dataSourceOptions } from '@remise/persistence';
import { Settings, freePort, randomToken, readEnvironment } from '@remise/runtime';
import { OwnInstallation, eventually, loopbackCertificate, queryDatabase } from '@remise/testing';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { DataFolder } from '../launcher/data-folder';
import { onPath } from '../launcher/on-path';
import { startPostgres } from '../launcher/postgres';
import { TestLifetime } from '../launcher/servers.fixture';

const PGBOUNCER = onPath('pgbouncer');
const PASSWORD = 'p@ss/w rd+';
const encoded = encodeURIComponent(PASSWORD);
const root = mkdtempSync(join(tmpdir(), 'remise-outside-'));
const folder = new DataFolder(join(root, 'server'));
const servers = new TestLifetime();
const secret = randomToken();
let superuser: URL;
let certFile: string;

const asSuperuser = (text: string) => queryDatabase(text, [], superuser.href);
const ownerUrl = (port = superuser.port) =>
  `postgres://verband:${encoded}@127.0.0.1:${port}/verband`;

/** Migrates and connects as a service does, and tells as whom. */
async function connectedAs(DATABASE_URL: string, REMISE_SECRET = secret) {
  const settings = new Settings(readEnvironment({ DATABASE_URL, REMISE_SECRET }));
  const options = await dataSourceOptions(settings, { name: 'archive', migrations: [] });
  const source = await new DataSource(options).initialize();
  const [{ name }] = await source
    .query('SELECT current_user AS name, count(*) FROM outbox')
    .finally(() => source.destroy());
  return name;
}

beforeAll(async () => {
  for (const path of [root, folder.path]) chmodSync(path, 0o711);
  superuser = new URL((await startPostgres(folder, servers, undefined, true)).url);
  const directory = folder.file('postgres');
  const certificate = loopbackCertificate(directory);
  certFile = certificate.certFile;
  chownSync(certificate.keyFile, statSync(directory).uid, statSync(directory).gid);
  for (const statement of [
    `CREATE ROLE verband LOGIN CREATEROLE PASSWORD '${PASSWORD}'`,
    'CREATE DATABASE verband OWNER verband',
    `ALTER SYSTEM SET ssl_key_file = 'key.pem'`,
    `ALTER SYSTEM SET ssl_cert_file = 'cert.pem'`,
    'ALTER SYSTEM SET ssl = on',
    'SELECT pg_reload_conf()',
  ])
    await asSuperuser(statement);
  await eventually(async () => expect(await asSuperuser('SHOW ssl')).toEqual([{ ssl: 'on' }]));

  const socket = createServer((near) => {
    const far = connect(Number(superuser.port), '127.0.0.1');
    near
      .on('error', () => far.destroy())
      .pipe(far.on('error', () => near.destroy()))
      .pipe(near);
  }).listen(join(root, '.s.PGSQL.5432'));
  servers.add({ stop: async () => void socket.close() });
});

afterAll(async () => {
  await servers.stop();
  rmSync(root, { recursive: true, force: true });
});

test.each([
  'postgres://verband:{password}@127.0.0.1:{port}/verband',
  'postgresql://127.0.0.1:{port}/verband?user=verband&password={password}',
  'postgresql:///verband?host={folder}&user=verband&password={password}',
  'postgresql://verband:{password}@/verband?host={folder}',
  'postgresql://?host=127.0.0.1&port={port}&dbname=verband&user=verband&password={password}',
  'postgres://verband:{password}@127.0.0.1:{port}/verband?options=-c%20search_path%3Dpublic',
  'postgres://verband:{password}@localhost:{port}/verband?sslmode=verify-full&sslrootcert={certificate}',
])('with %s a service connects under its own role', async (form) => {
  const values = { password: encoded, port: superuser.port, folder: root, certificate: certFile };
  expect(await connectedAs(form.replace(/\{(\w+)\}/g, (_, name) => values[name]))).toBe(
    'verband_archive',
  );
});

test('a private certificate is refused with the way to trust it', () =>
  expect(connectedAs(`${ownerUrl()}?ssl=true`)).rejects.toThrow('Add sslrootcert='));

test('a role from PostgreSQL 15, which its maker may no longer alter, works until its password must change', async () => {
  await asSuperuser('REVOKE verband_archive FROM verband');
  expect(await connectedAs(ownerUrl())).toBe('verband_archive');
  const other = randomToken();
  const { message } = await connectedAs(ownerUrl(), other).catch((error) => error);
  await asSuperuser(/GRANT .* WITH ADMIN OPTION/.exec(message)[0]);
  expect(await connectedAs(ownerUrl(), other)).toBe('verband_archive');
});

async function startPgBouncer(): Promise<string> {
  const [port, file] = [await freePort(), join(root, 'pgbouncer.ini')];
  writeFileSync(join(root, 'users.txt'), `"${superuser.username}" "${superuser.password}"\n`);
  const lines = [
    '[databases]',
    `verband = host=127.0.0.1 port=${superuser.port} auth_user=${superuser.username}`,
    '[pgbouncer]',
    `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =`,
    `pool_mode = session\nauth_type = scram-sha-256\nauth_file = ${join(root, 'users.txt')}`,
  ];
  writeFileSync(file, `${lines.join('\n')}\n`);
  const child = spawn(PGBOUNCER, [...(process.getuid() === 0 ? ['--user', 'nobody'] : []), file], {
    stdio: 'ignore',
  });
  const ended = once(child, 'exit');
  servers.add({ stop: async () => void (child.kill('SIGKILL') && (await ended)) });
  await eventually(() => queryDatabase('SELECT 1', [], ownerUrl(`${port}`)));
  return ownerUrl(`${port}`);
}

/** In CI, a skipped test fails the run. */
(PGBOUNCER ? test : test.skip)(
  'behind PgBouncer Remise works, and a connection that drops fails only the backup that had it',
  async () => {
    const REMISE_BACKUP_DIR = join(root, 'backups');
    mkdirSync(join(REMISE_BACKUP_DIR, 'remise-2020-01-01T00-00-00Z'), { recursive: true });
    // This keeps the overdue backup waiting.
    const holder = new pg.Client(ownerUrl());
    await holder.connect();
    await holder.query(`SELECT pg_advisory_lock(hashtext('remise backup'))`);
    const site = await OwnInstallation.start({
      DATABASE_URL: await startPgBouncer(),
      REMISE_BACKUP_DIR,
    });
    try {
      const waiting = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE wait_event = 'advisory' AND usename = 'verband'`;
      await eventually(async () => expect(await asSuperuser(waiting)).toHaveLength(1));
      await site.process.printed(/A scheduled backup failed/);
      expect((await site.superadmin.call(places.create, { name: 'Au' })).version).toBe(1);
      expect((await site.superadmin.call(system.status, {})).backups).toMatchObject([
        { error: expect.stringMatching(/./) },
      ]);
    } finally {
      await holder.end();
      await site.stop();
    }
  },
  240_000,
);
