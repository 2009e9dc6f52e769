import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { errorCode } from '@remise/runtime';

/** Tells a living process from a later one with the same id. Undefined if there is none. */
function identityOf(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) !== 'EPERM') return undefined;
  }
  if (process.platform !== 'linux') return 'alive';
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    const [state, startTime] = [fields[0], fields[19]];
    return state === 'Z' ? undefined : startTime;
  } catch {
    return undefined;
  }
}

export class PidFile {
  constructor(private readonly path: string) {}

  /** The recorded process, if it is still running. */
  livingPid(): number | undefined {
    if (!existsSync(this.path)) return undefined;
    const [pid, identity] = readFileSync(this.path, 'utf8').split(' ');
    return identity && identityOf(Number(pid)) === identity ? Number(pid) : undefined;
  }

  /** False if the file exists already. */
  create(pid: number): boolean {
    try {
      writeFileSync(this.path, `${pid} ${identityOf(pid)}`, { flag: 'wx' });
      return true;
    } catch (error) {
      if (errorCode(error) === 'EEXIST') return false;
      throw error;
    }
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }
}
