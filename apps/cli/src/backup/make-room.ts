// Before a restore: what the installation holds is kept, as a backup or, if it is too damaged for
// that, as it lies.
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { SERVICES } from '@remise/contracts';
import { connectAsOwner } from '@remise/persistence';
import { Settings, StartupError, errorMessage } from '@remise/runtime';
import type { Environment, Lifetime } from '@remise/runtime';
import type pg from 'pg';
import type { DataFolder } from '../launcher/data-folder';
import type { EmbeddedServer } from '../launcher/embedded-server';
import { startPostgres } from '../launcher/postgres';
import { warnOfFaults } from './file-faults';
import { backupsFolder, timeStamp } from './rotation';
import { writeBackup } from './write-backup';

/** The restore must not go on, although nothing is damaged. */
class Refusal extends StartupError {}

async function isInUse(database: pg.Client): Promise<boolean> {
  const roles = SERVICES.map((service) => `${database.database}_${service}`);
  const { rowCount } = await database.query(
    'SELECT FROM pg_stat_activity WHERE usename = ANY($1)',
    [roles],
  );
  return rowCount !== 0;
}

async function holdsData(database: pg.Client): Promise<boolean> {
  const table = await database.query(`SELECT WHERE to_regclass('identity.account') IS NOT NULL`);
  return (
    table.rowCount !== 0 &&
    (await database.query('SELECT FROM identity.account LIMIT 1')).rowCount !== 0
  );
}

export class RoomMaker {
  private readonly label = `before-restore-${timeStamp()}`;

  constructor(
    private readonly env: Environment,
    private readonly folder: DataFolder,
    private readonly lifetime: Lifetime,
    private readonly mayReplace: boolean,
  ) {}

  /** Resolves with the address of a database whose content may be dropped. */
  make(): Promise<string> {
    return this.env.DATABASE_URL ? this.onOutside(this.env.DATABASE_URL) : this.onEmbedded();
  }

  private async onEmbedded(): Promise<string> {
    const start = (): Promise<EmbeddedServer> =>
      startPostgres(this.folder, this.lifetime, this.env.REMISE_POSTGRES_BIN);
    if (!existsSync(this.folder.file('postgres'))) return (await start()).url;
    let server: EmbeddedServer | undefined;
    try {
      server = await start();
      const settings = this.settingsFor(server.url);
      const database = await connectAsOwner(settings);
      await this.backUp(settings, database).finally(() => database.end());
      return server.url;
    } catch (error) {
      this.allowSettingAside(error);
      await server?.stop();
      // A server of an earlier start that does not stop must keep its folder.
      if (this.folder.pidFile('postgres').livingPid()) throw error;
      this.setAside('postgres', join('secrets', 'postgres'), join('secrets', 'remise'));
      console.log(`It is kept as it was, in ${this.folder.file(`postgres.${this.label}`)}`);
      return (await start()).url;
    }
  }

  private async onOutside(url: string): Promise<string> {
    const settings = this.settingsFor(url);
    const database = await connectAsOwner(settings);
    try {
      await this.backUp(settings, database);
    } catch (error) {
      this.allowSettingAside(error);
      const suffix = this.label.replaceAll('-', '_').toLowerCase();
      const { rows } = await database.query<{ rename: string }>(
        `SELECT format('ALTER SCHEMA %I RENAME TO %I', nspname, nspname || '_' || $2) AS rename
         FROM pg_namespace WHERE nspname = ANY($1)`,
        [SERVICES, suffix],
      );
      await database.query(rows.map(({ rename }) => rename).join(';'));
      this.setAside(join('secrets', 'remise'));
      console.log(`It is kept as it was, in the schemas whose names end in ${suffix}`);
    } finally {
      await database.end();
    }
    return url;
  }

  private settingsFor(DATABASE_URL: string): Settings {
    const REMISE_SECRET = this.env.REMISE_SECRET ?? this.folder.secret('remise');
    return new Settings({ ...this.env, DATABASE_URL, REMISE_SECRET });
  }

  private async backUp(settings: Settings, database: pg.Client): Promise<void> {
    if (await isInUse(database))
      throw new Refusal('Services of Remise are using this database. Stop them first.');
    if (!(await holdsData(database))) return;
    if (!this.mayReplace)
      throw new Refusal(
        'This installation holds data. Add --replace to put the backup in its place.',
      );
    const place = join(backupsFolder(settings), this.label);
    warnOfFaults((await writeBackup(settings, database, place)).faults);
    console.log(`What it held is backed up in ${place}`);
  }

  private allowSettingAside(error: unknown): void {
    if (error instanceof Refusal) throw error;
    const cause = `The present database cannot be backed up: ${errorMessage(error).replace(/\.?$/, '.')}`;
    if (!this.mayReplace)
      throw new StartupError(
        `${cause} Add --replace to set it aside and put the backup in its place.`,
      );
    console.warn(cause);
  }

  private setAside(...names: string[]): void {
    for (const path of names.map((name) => this.folder.file(name)))
      if (existsSync(path)) renameSync(path, `${path}.${this.label}`);
  }
}
