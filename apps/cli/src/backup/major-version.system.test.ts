// An installation on PostgreSQL 15 moves to the embedded version, through an encrypted backup.
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { archiveItems } from '@remise/contracts/archive/items';
import { RemiseProcess, connectionOf, setUp } from '@remise/testing';
import { POSTGRES_15 } from '../launcher/servers.fixture';

const root = mkdtempSync(join(tmpdir(), 'remise-major-'));
const [data, backups] = [join(root, 'data'), join(root, 'data', 'backups')];
const started: RemiseProcess[] = [];
const CONTENT = 'Protokoll der Gründung';
const on15 = { REMISE_POSTGRES_BIN: POSTGRES_15 ?? '' };
const passphrase = { REMISE_BACKUP_PASSPHRASE: 'Kohle und Wasser' };

function remise(args: string[], env = {}) {
  started.push(
    new RemiseProcess(args, { REMISE_DATA_DIR: data, REMISE_BACKUP_HOURS: '0', ...env }),
  );
  return started.at(-1);
}
const outcomeOf = async (process: RemiseProcess) => [await process.exitCode, process.output];

afterAll(async () => {
  await Promise.all(started.map((process) => process.stop()));
  rmSync(root, { recursive: true, force: true });
});

/** In CI, a skipped test fails the run. */
(POSTGRES_15 ? test : test.skip)(
  'data of PostgreSQL 15 is refused with the way across, and that way works',
  async () => {
    // PostgreSQL 15 must be able to walk to its data, also when it runs as nobody.
    mkdirSync(data);
    for (const path of [root, data]) chmodSync(path, 0o711);
    const old = remise(['start'], on15);
    const admin = await setUp(old);
    const { id } = await admin.upload(archiveItems.upload, {}, new File([CONTENT], 'a.txt'));
    const secret = connectionOf(data).REMISE_SECRET;
    expect(await remise(['backup'], passphrase).exitCode).toBe(0);
    await old.stop();

    expect(await outcomeOf(remise(['start']))).toEqual([
      1,
      expect.stringMatching(
        /^remise: .* is of PostgreSQL 15.*REMISE_POSTGRES_BIN.*restore <folder> --replace.*\n$/,
      ),
    ]);
    expect(await remise(['backup'], { ...on15, ...passphrase }).exitCode).toBe(0);
    const backup = join(backups, readdirSync(backups).sort().at(-1));

    const parts = readdirSync(backup, { recursive: true, encoding: 'utf8' }).filter((name) =>
      statSync(join(backup, name)).isFile(),
    );
    const telling = [secret, CONTENT, '\x1f\ufffd\x08\x00\x00\x00'];
    expect(
      parts.filter((name) =>
        telling.some((text) => readFileSync(join(backup, name), 'utf8').includes(text)),
      ),
    ).toEqual([]);
    expect(
      parts
        .filter((name) => name.startsWith('files'))
        .map((name) => statSync(join(backup, name)).nlink),
    ).toEqual([2]);
    const refusals = [{}, { REMISE_BACKUP_PASSPHRASE: 'Diesel' }].map((env) =>
      outcomeOf(remise(['restore', backup, '--replace'], env)),
    );
    expect(await Promise.all(refusals)).toEqual([
      [1, expect.stringContaining('The backup is encrypted')],
      [1, expect.stringContaining('wrong passphrase')],
    ]);

    rmSync(join(data, 'files'), { recursive: true });
    expect(await remise(['restore', backup, '--replace'], passphrase).exitCode).toBe(0);
    const again = admin.with({ origin: await remise(['start']).ready() });
    expect(await (await again.send(archiveItems.content, { id })).text()).toBe(CONTENT);
    expect(parseInt(readFileSync(join(data, 'postgres', 'PG_VERSION'), 'utf8'))).toBeGreaterThan(
      15,
    );
  },
  300_000,
);
