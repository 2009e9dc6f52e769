import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApiClient } from '@remise/contracts';
import { DEMO_PASSWORD, DEMO_SUPERADMIN, auth } from '@remise/contracts/identity/auth';
import { places } from '@remise/contracts/operations/places';
import { freePort } from '@remise/runtime';
import { RemiseProcess, connectionOf, queryDatabase, refusal } from '@remise/testing';

let folder: string;
const started: RemiseProcess[] = [];

function remise(env: Record<string, string> = {}, ...args: string[]) {
  started.push(
    new RemiseProcess(args.length > 0 ? args : ['start'], { REMISE_DATA_DIR: folder, ...env }),
  );
  return started.at(-1);
}

beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'remise-launcher-'))));
afterEach(async () => {
  await Promise.all(started.splice(0).map((process) => process.stop()));
  rmSync(folder, { recursive: true, force: true });
});

async function expectOneLine(process: RemiseProcess, line: RegExp) {
  expect(await process.exitCode).toBe(1);
  const lines = process.output
    .trim()
    .split('\n')
    .filter((text) => !text.endsWith('…'));
  expect(lines).toEqual([expect.stringMatching(line)]);
}

test('a taken port ends in one line', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  await expectOneLine(
    remise({ PORT: `${(server.address() as AddressInfo).port}` }),
    /Port \d+ .* already in use/,
  );
  server.close();
});

test('a data folder that cannot be written ends in one line', async () => {
  writeFileSync(join(folder, 'file'), '');
  await expectOneLine(
    remise({ REMISE_DATA_DIR: join(folder, 'file', 'data') }),
    /Cannot write to the data folder/,
  );
});

test.each([
  [{ PORT: 'eighty' }, /PORT must be a whole number/],
  [{ DATABASE_URL: 'mysql://x' }, /DATABASE_URL must be an address like postgres/],
])('the setting %j ends in one line', (env, line) => expectOneLine(remise(env), line));

test('an unknown command ends in one line', () =>
  expectOneLine(remise({}, 'strat'), /"strat" is no command/));

test('an unreachable database ends in one line, without its password', async () => {
  const process = remise({
    DATABASE_URL: `postgres://user:geheim@127.0.0.1:${await freePort()}/remise`,
  });
  await expectOneLine(process, /Cannot reach PostgreSQL at 127.0.0.1/);
  expect(process.output).not.toContain('geheim');
});

test('an empty installation is set up once, keeps its data through kill -9, and refuses newer data', async () => {
  const first = remise();
  const stranger = new ApiClient({ origin: await first.ready(), club: 'verein' });
  const person = { email: 'chefin@verein.example', password: 'ein langes Passwort' };
  const setUp = {
    ...person,
    name: 'Erste Person',
    clubName: 'Verein',
    clubSlug: 'verein',
    token: await first.printed(/setup#(\S+)/),
  };
  expect(
    (await refusal(stranger.call(auth.login, { email: DEMO_SUPERADMIN, password: DEMO_PASSWORD })))
      .status,
  ).toBe(401);
  expect((await refusal(stranger.call(auth.setUp, { ...setUp, token: 'guess' }))).code).toBe(
    'auth.bad-link',
  );
  const admin = await stranger.signIn(auth.setUp, setUp);
  expect((await refusal(stranger.call(auth.setUp, setUp))).code).toBe('auth.bad-link');
  await admin.call(places.create, { name: 'Bleibt' });
  await expectOneLine(remise(), /already running on the data folder/);

  await first.stop('SIGKILL');
  const second = remise();
  const again = admin.with({ origin: await second.ready() });
  expect((await again.call(places.list, {})).items).toMatchObject([{ name: 'Bleibt' }]);
  expect(second.output).not.toContain('setup#');

  const { DATABASE_URL } = connectionOf(folder);
  await queryDatabase(
    `INSERT INTO archive.migrations (timestamp, name) VALUES (9991, 'future-0000000009991')`,
    [],
    DATABASE_URL,
  );
  expect(await second.stop()).toBe(0);
  await expect(queryDatabase('SELECT 1', [], DATABASE_URL)).rejects.toThrow('ECONNREFUSED');
  await expectOneLine(remise(), /from a newer Remise/);
});
