import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { connectAsOwner } from '@remise/persistence';
import {
  Logger,
  StartupError,
  errorCode,
  errorMessage,
  type Running,
  type Settings,
} from '@remise/runtime';
import type { Manifest } from './manifest';
import { writeBackup } from './write-backup';

const DATED = /^remise-(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z$/;
const LOOK_EVERY_MS = 600_000;

export const backupsFolder = ({ env }: Settings): string =>
  env.REMISE_BACKUP_DIR ?? join(env.REMISE_DATA_DIR, 'backups');
export const timeStamp = (): string =>
  `${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}Z`;

/** The oldest first. Anything else in the folder is left alone. */
async function datedBackups(settings: Settings): Promise<string[]> {
  return (await readdir(backupsFolder(settings)).catch(() => []))
    .filter((name) => DATED.test(name))
    .sort();
}

/** Without a `target`: a dated backup in the backups folder, after which the oldest are removed. */
export async function backUp(
  settings: Settings,
  target?: string,
): Promise<{ place: string; manifest: Manifest }> {
  const folder = backupsFolder(settings);
  const place = target ?? join(folder, `remise-${timeStamp()}`);
  const database = await connectAsOwner(settings);
  // For the system page. Data that an older version left has no such table yet.
  const record = (error: string): Promise<unknown> =>
    database
      .query('INSERT INTO identity.backup (place, error) VALUES ($1, $2)', [place, error])
      .catch(() => undefined);
  try {
    await database.query(`SELECT pg_advisory_lock(hashtext('remise backup'))`);
    if (!target) await mkdir(folder, { recursive: true, mode: 0o700 });
    const earlier = target ? undefined : (await datedBackups(settings)).at(-1);
    const manifest = await writeBackup(settings, database, place, earlier && join(folder, earlier));
    const surplus = target
      ? []
      : (await datedBackups(settings)).slice(0, -settings.env.REMISE_BACKUP_KEEP);
    for (const name of surplus) await rm(join(folder, name), { recursive: true });
    await record('');
    return { place, manifest };
  } catch (error) {
    await record(errorMessage(error));
    throw errorCode(error)
      ? new StartupError(`The backup to ${place} failed: ${errorMessage(error)}.`)
      : error;
  } finally {
    await database.end();
  }
}

/** Backs up whenever the newest backup is older than the interval, so also after downtime. */
export function scheduleBackups(settings: Settings): Running {
  const log = new Logger(settings, 'backups');
  const backUpIfDue = async (): Promise<void> => {
    const newest = (await datedBackups(settings)).at(-1)?.replace(DATED, '$1:$2:$3Z');
    if (!newest || Date.now() - Date.parse(newest) >= settings.env.REMISE_BACKUP_HOURS * 3_600_000)
      await backUp(settings);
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
