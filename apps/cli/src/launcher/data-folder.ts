import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  StartupError,
  ensureWritable,
  makeFolder,
  randomToken,
  type Running,
} from '@remise/runtime';
import { PidFile } from './pid-file';
import { stopLeftover } from './server-process';

/** The folder that holds an installation. Only one Remise at a time can have it. */
export class DataFolder implements Running {
  private readonly lock: PidFile;

  constructor(readonly path: string) {
    ensureWritable(path);
    for (const name of ['run', 'secrets']) makeFolder(this.file(name));
    this.lock = this.pidFile('remise');
    const owner = this.lock.livingPid();
    if (!owner || owner === process.pid) this.lock.remove();
    if (!this.lock.create(process.pid)) {
      throw new StartupError(
        `Remise is already running on the data folder ${path} (process ${this.lock.livingPid()}).`,
      );
    }
  }

  file(...parts: string[]): string {
    return join(this.path, ...parts);
  }

  pidFile(name: string): PidFile {
    return new PidFile(this.file('run', `${name}.pid`));
  }

  /** Generated at first use, and the same from then on. */
  secret(name: string): string {
    const path = this.file('secrets', name);
    if (!existsSync(path)) this.setSecret(name, randomToken());
    return readFileSync(path, 'utf8').trim();
  }

  setSecret(name: string, value: string): void {
    const path = this.file('secrets', name);
    writeFileSync(`${path}.new`, value, { mode: 0o600, flush: true });
    renameSync(`${path}.new`, path);
  }

  /** Deletes subfolders, after stopping any server that a crash left running in them. */
  async clear(...names: string[]): Promise<void> {
    for (const name of names) {
      await stopLeftover(this.pidFile(name));
      rmSync(this.file(name), { recursive: true, force: true });
    }
  }

  stop(): Promise<void> {
    rmSync(this.file('run', 'connection.json'), { force: true });
    this.lock.remove();
    return Promise.resolve();
  }
}
