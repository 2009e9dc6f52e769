import { existsSync } from 'node:fs';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { connectAsOwner } from '@remise/persistence';
import { Logger, StartupError, errorMessage, type Running, type Settings } from '@remise/runtime';
import { WARNING_FILE, faultSummary } from './file-faults';
import type { Manifest } from './manifest';
import { writeBackup } from './write-backup';

const DATED = /^remise-(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z$/;
const CUT_OFF = /^(remise|before-restore)-[\dT-]{19}Z\.partial$/;
const LOOK_EVERY_MS = 600_000;

export const backupsFolder = ({ env }: Settings): string =>
  env.REMISE_BACKUP_DIR ?? join(env.REMISE_DATA_DIR, 'backups');
export const timeStamp = (): string =>
  `${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}Z`;

/** The newest first. Anything else in the folder is left alone. */
async function backupsNamed(
  settings: Settings,
  isWanted: (name: string) => boolean,
): Promise<string[]> {
  const folder = backupsFolder(settings);
  const names = (await readdir(folder).catch(() => [])).filter(isWanted);
  return names
    .sort()
    .reverse()
    .map((name) => join(folder, name));
}

export const datedBackups = (settings: Settings): Promise<string[]> =>
  backupsNamed(settings, (name) => DATED.test(name));

/** All beyond the number to keep, but for the last one that met no missing or damaged file. */
async function surplusBackups(settings: Settings): Promise<string[]> {
  const all = await datedBackups(settings);
  const lastWhole = all.find((path) => !existsSync(join(path, WARNING_FILE)));
  return all.slice(settings.env.REMISE_BACKUP_KEEP).filter((path) => path !== lastWhole);
}

async function removeAll(paths: readonly string[]): Promise<void> {
  for (const path of paths) await rm(path, { recursive: true, force: true });
}

/** For the system page, on a new connection: the backup's own may be what has failed. */
async function record(settings: Settings, place: string, error: string): Promise<void> {
  const database = await connectAsOwner(settings).catch(() => undefined);
  // Data that an older version left has no such table yet.
  await database
    ?.query('INSERT INTO identity.backup (place, error) VALUES ($1, $2)', [place, error])
    .catch(() => undefined);
  await database?.end();
}

/** Without a `target`: a dated backup in the backups folder, after which the oldest are removed. */
export async function backUp(
  settings: Settings,
  target?: string,
): Promise<{ place: string; manifest: Manifest }> {
  const place = target ?? join(backupsFolder(settings), `remise-${timeStamp()}`);
  const database = await connectAsOwner(settings);
  try {
    await database.query(`SELECT pg_advisory_lock(hashtext('remise backup'))`);
    if (!target) await mkdir(backupsFolder(settings), { recursive: true, mode: 0o700 });
    // No other backup is running, so these were cut off.
    await removeAll(await backupsNamed(settings, (name) => CUT_OFF.test(name)));
    const manifest = await writeBackup(
      settings,
      database,
      place,
      await datedBackups(settings),
      !target,
    );
    if (!target) await removeAll(await surplusBackups(settings));
    await record(settings, place, manifest.faults.length > 0 ? faultSummary(manifest.faults) : '');
    return { place, manifest };
  } catch (error) {
    await record(settings, place, errorMessage(error));
    throw error instanceof StartupError
      ? error
      : new StartupError(`The backup to ${place} failed: ${errorMessage(error)}.`);
  } finally {
    await database.end();
  }
}

/** Backs up whenever the newest backup is older than the interval, so also after downtime. */
export function scheduleBackups(settings: Settings): Running {
  const log = new Logger(settings, 'backups');
  const backUpIfDue = async (): Promise<void> => {
    const [newest] = await datedBackups(settings);
    const madeAt = newest ? Date.parse(basename(newest).replace(DATED, '$1:$2:$3Z')) : 0;
    if (Date.now() - madeAt < settings.env.REMISE_BACKUP_HOURS * 3_600_000) return;
    const { faults } = (await backUp(settings)).manifest;
    if (faults.length > 0) log.warn(`${faultSummary(faults)} Run "remise verify".`);
  };
  let current = Promise.resolve();
  const look = (): void => {
    current = current
      .then(backUpIfDue)
      .catch((error: unknown) => log.failure('A scheduled backup failed', error));
  };
  const isOn = settings.env.REMISE_BACKUP_HOURS > 0;
  const timer = isOn ? setInterval(look, LOOK_EVERY_MS) : undefined;
  // An installation that only ever runs for minutes is backed up too. A new one has nothing yet.
  const lookIfOverdue = async (): Promise<void> => {
    if (isOn && (await datedBackups(settings)).length > 0) look();
  };
  void lookIfOverdue();
  return {
    stop: () => {
      clearInterval(timer);
      return current;
    },
  };
}
