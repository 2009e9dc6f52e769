import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { errorCode } from '@remise/runtime';

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function printedBy(program: string, ...args: string[]): string {
  const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
  return execFileSync(program, args, { encoding: 'utf8', env, stdio: 'pipe' }).trim();
}

/** Linux counts a process's start from the boot, so the boot is named too. */
function startOnLinux(pid: number): string {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /s, '')
    .split(' ');
  const bootFile = '/proc/sys/kernel/random/boot_id';
  const boot = existsSync(bootFile) ? readFileSync(bootFile, 'utf8').trim() : '';
  return fields[0] === 'Z' ? '' : `${fields[19]} ${boot}`;
}

/** When a process began, which tells it from a later one with the same id. Empty if there is none. */
export function startOf(pid: number, platform = process.platform): string {
  if (!isAlive(pid)) return '';
  try {
    if (platform === 'linux') return startOnLinux(pid);
    if (platform !== 'win32') return printedBy('ps', '-o', 'lstart=', '-p', String(pid));
    const script = `(Get-Process -Id ${pid}).StartTime.ToFileTimeUtc()`;
    return printedBy('powershell.exe', '-NoProfile', '-NonInteractive', '-Command', script);
  } catch {
    return '';
  }
}

export class PidFile {
  constructor(
    private readonly path: string,
    private readonly platform = process.platform,
  ) {}

  /** The recorded process, if it is still running. */
  livingPid(): number | undefined {
    if (!existsSync(this.path)) return undefined;
    const [, pid, recorded] = /^([1-9]\d*) (.+)/.exec(readFileSync(this.path, 'utf8')) ?? [];
    if (!recorded) return undefined;
    const start = startOf(Number(pid), this.platform);
    // Earlier versions did not name the boot.
    return start === recorded || start.startsWith(`${recorded} `) ? Number(pid) : undefined;
  }

  /** False if the file exists already. */
  create(pid: number): boolean {
    try {
      writeFileSync(this.path, `${pid} ${startOf(pid, this.platform)}`, { flag: 'wx' });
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
