import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { archiveSearch } from '@remise/contracts/archive/search';
import { clubs } from '@remise/contracts/identity/clubs';
import { system } from '@remise/contracts/identity/system';
import { places } from '@remise/contracts/operations/places';
import { DATA_FOLDER, RemiseProcess, demoClient, eventually, refusal } from '@remise/testing';

const root = mkdtempSync(join(tmpdir(), 'remise-backup-'));
const at = (...parts: string[]) => join(root, ...parts);
const running: RemiseProcess[] = [];

afterAll(async () => {
  await Promise.all(running.map((process) => process.stop()));
  rmSync(root, { recursive: true, force: true });
});

async function remise(folder: string, args: string[], env = {}) {
  const process = new RemiseProcess(args, { REMISE_DATA_DIR: folder, ...env });
  return { code: await process.exitCode, output: process.output };
}

const succeeded = { code: 0, output: expect.any(String) };
const manifestOf = (name: string) => JSON.parse(readFileSync(at(name, 'manifest.json'), 'utf8'));

/** Restoring marks events as unsent, and a backup notes itself after its snapshot. */
function contentOf(name: string) {
  const { tables, files, sequences } = manifestOf(name);
  const rowsOf = ({ name: table, columns }) => {
    const lines = gunzipSync(readFileSync(at(name, 'tables', `${table}.jsonl.gz`)))
      .toString()
      .split('\n')
      .filter(Boolean);
    const kept = (_, index: number) =>
      !table.endsWith('.outbox') || columns[index] !== 'published_at';
    return [table, lines.map((line) => JSON.stringify(JSON.parse(line).filter(kept))).sort()];
  };
  return {
    tables: Object.fromEntries(tables.map(rowsOf)),
    files: files.toSorted(),
    sequences: sequences.map(JSON.stringify).sort(),
  };
}

beforeAll(async () =>
  expect(await remise(DATA_FOLDER, ['backup', at('first')])).toEqual(succeeded),
);

test('the demo, backed up while it is in use, restores into an empty installation with every table and file', async () => {
  expect(await remise(at('new'), ['restore', at('first')])).toEqual(succeeded);
  expect(await remise(at('new'), ['backup', at('second')])).toEqual(succeeded);
  expect(contentOf('second')).toEqual(contentOf('first'));
  expect(contentOf('first').tables['maintenance.vehicle'].length).toBeGreaterThan(5);
  expect((await remise(at('new'), ['verify'])).output).toMatch(/Checked \d\d+ files: 0 damaged/);
}, 300_000);

test('restoring never overwrites data unasked, and keeps what it replaces', async () => {
  expect(await remise(at('new'), ['restore', at('first')])).toEqual({
    code: 1,
    output: expect.stringContaining('--replace'),
  });
  expect(await remise(DATA_FOLDER, ['restore', at('first'), '--replace'])).toEqual({
    code: 1,
    output: expect.stringContaining('already running'),
  });
  expect(await remise(at('new'), ['restore', at('first'), '--replace'])).toEqual(succeeded);
  expect(readdirSync(at('new', 'backups'))).toEqual([expect.stringMatching(/^before-restore-/)]);
}, 300_000);

test('dated backups are kept up to their number, what was cut off is swept, and nothing else is touched', async () => {
  for (const day of ['01', '02'])
    mkdirSync(at('new', 'backups', `remise-2020-01-${day}T00-00-00Z`));
  mkdirSync(at('new', 'backups', 'remise-2020-01-03T00-00-00Z.partial'));
  expect(await remise(at('new'), ['backup'], { REMISE_BACKUP_KEEP: '2' })).toEqual(succeeded);
  expect(readdirSync(at('new', 'backups')).sort()).toEqual([
    expect.stringMatching(/^before/),
    'remise-2020-01-02T00-00-00Z',
    expect.stringMatching(/^remise-2/),
  ]);
});

test('verify names a damaged and a missing file', async () => {
  const [damaged, missing] = contentOf('first')
    .tables['archive.item_version'].map((row) => /[0-9a-f]{64}/.exec(row)[0])
    .filter((sum, index, all) => all.indexOf(sum) === index);
  writeFileSync(at('new', 'files', 'content', damaged.slice(0, 2), damaged), 'anders');
  rmSync(at('new', 'files', 'content', missing.slice(0, 2), missing));
  const { code, output } = await remise(at('new'), ['verify']);
  expect([
    code,
    output.includes(`Damaged: ${damaged}`),
    output.includes(`Missing: ${missing}`),
  ]).toEqual([1, true, true]);
});

test('a backup that lacks a file says so, also when it is verified', async () => {
  const lacking = { code: 2, output: expect.stringMatching(/Damaged: .*incomplete: it lacks 2/s) };
  expect(
    await remise(at('new'), ['backup', at('lacking')], { REMISE_BACKUP_DIR: at('none') }),
  ).toEqual(lacking);
  expect(await remise(at('new'), ['verify', at('lacking')])).toEqual(lacking);
});

test('a dated backup takes a lost file from an earlier one, and the last whole one stays', async () => {
  const whole = readdirSync(at('new', 'backups')).sort().at(-1);
  renameSync(at('new', 'backups', whole), at('new', 'backups', 'remise-2020-02-01T00-00-00Z'));
  mkdirSync(at('new', 'backups', 'remise-2020-02-02T00-00-00Z'));
  writeFileSync(at('new', 'backups', 'remise-2020-02-02T00-00-00Z', 'WARNING.txt'), '');
  expect(await remise(at('new'), ['backup'], { REMISE_BACKUP_KEEP: '1' })).toEqual({
    code: 2,
    output: expect.stringMatching(/Missing: .* taken from an earlier backup/),
  });
  const [, kept, newest, ...others] = readdirSync(at('new', 'backups')).sort();
  expect([kept, others]).toEqual(['remise-2020-02-01T00-00-00Z', []]);
  expect(contentOf(join('new', 'backups', newest)).files).toEqual(contentOf('first').files);
});

test('a restore works over damaged files, and over a database that does not start', async () => {
  expect(await remise(at('new'), ['restore', at('first'), '--replace'])).toEqual({
    code: 0,
    output: expect.stringMatching(/Damaged: .*Restored|Restored.*Damaged: /s),
  });
  writeFileSync(at('new', 'postgres', 'global', 'pg_control'), '');
  expect(await remise(at('new'), ['restore', at('first')])).toEqual({
    code: 1,
    output: expect.stringContaining('Add --replace to set it aside'),
  });
  expect(await remise(at('new'), ['restore', at('first'), '--replace'])).toEqual(succeeded);
  expect(readdirSync(at('new'))).toContainEqual(expect.stringMatching(/^postgres.before-restore-/));
  expect((await remise(at('new'), ['verify'])).output).toMatch(/Checked \d\d+ files: 0 damaged/);
}, 300_000);

test.each(['manifest.json', 'tables/identity.club.jsonl.gz', 'files'])(
  'a backup with a damaged %s is refused before anything is touched',
  async (part) => {
    cpSync(at('first'), at('bad'), { recursive: true });
    writeFileSync(
      part === 'files' ? at('bad', part, manifestOf('first').files[0]) : at('bad', part),
      '{}',
    );
    expect(await remise(at('untouched'), ['restore', at('bad')])).toEqual({
      code: 1,
      output: expect.stringContaining('The backup is damaged'),
    });
    expect(existsSync(at('untouched'))).toBe(false);
  },
);

const FIXTURES = 'tests/backups';

test.each(readdirSync(FIXTURES))(
  'the backup of version %s restores, migrates and works',
  async (version) => {
    expect(await remise(at(version), ['restore', join(FIXTURES, version)])).toEqual(succeeded);
    // An installation that was off for longer than the interval backs itself up as it starts.
    mkdirSync(at(version, 'backups', 'remise-2020-01-01T00-00-00Z'), { recursive: true });
    running.push(
      new RemiseProcess(['start'], {
        REMISE_DATA_DIR: at(version),
        REMISE_RATE_LIMIT: '400',
        REMISE_BACKUP_PASSPHRASE: 'Kohle und Wasser',
      }),
    );
    const admin = await demoClient('dampfbahn', 1, await running.at(-1).ready());
    expect((await admin.call(clubs.get, {})).name).toBe('Dampfbahn Musterthal');
    const [photo] = (await admin.call(archiveSearch.list, { q: 'mueller' })).items;
    expect(
      (await (await admin.send(archiveSearch.content, { id: photo.id })).arrayBuffer()).byteLength,
    ).toBe(photo.file.size);
    expect((await admin.call(places.create, { name: 'Danach' })).version).toBe(1);
    await eventually(async () => {
      const { services } = await admin.call(system.status, {});
      expect(
        services.map(({ status }) => [
          status.unpublishedEvents,
          status.unhandledEvents,
          status.failedEvents,
        ]),
      ).toEqual(Array(4).fill([0, 0, []]));
    });

    await eventually(async () =>
      expect((await admin.call(system.status, {})).backups).toMatchObject([{ error: '' }]),
    );

    const scheduled = readdirSync(at(version, 'backups')).sort().at(-1);
    expect(manifestOf(join(version, 'backups', scheduled)).format).toBe(2);

    const planner = await demoClient('dampfbahn', 3, admin.options.origin);
    const mode = { version: 1, readOnly: true, banner: 'Umzug' };
    await admin.call(system.setInstallationMode, mode);
    expect((await refusal(planner.call(places.create, { name: 'Au' }))).detail).toContain('Umzug');
    expect((await planner.call(places.list, {})).total).toBeGreaterThan(1);
    await admin.call(system.setInstallationMode, { version: 2, readOnly: false });
    expect((await planner.call(places.create, { name: 'Au' })).version).toBe(1);

    const answers = await Promise.all(Array.from({ length: 401 }, () => admin.send(system.modes)));
    expect(answers.find(({ status }) => status === 429)?.headers.get('retry-after')).toBe('60');
  },
  300_000,
);
