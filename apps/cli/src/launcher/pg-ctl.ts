// On Windows, postgres.exe refuses an elevated shell, and any signal from Node ends a process at
// once. pg_ctl gives up those rights, and delivers PostgreSQL's own signals.
import { execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '@remise/runtime';
import { isAlive } from './pid-file';
import type { User } from './postgres-binaries';
import type { ServerProcess } from './server-process';

/** None of the `settings` may hold a space: they pass through a shell. */
export async function startThroughPgCtl(
  bin: string,
  directory: string,
  settings: readonly string[],
  logFile: string,
  options: SpawnOptions,
): Promise<ServerProcess> {
  const args = [
    'start',
    '-w',
    '-t',
    '120',
    '-D',
    directory,
    '-l',
    logFile,
    '-o',
    settings.join(' '),
  ];
  const child = spawn(join(bin, 'pg_ctl'), args, { ...options, detached: true, stdio: 'ignore' });
  const [code] = (await once(child, 'exit')) as [number | null];
  if (code !== 0)
    throw new StartupError(`The embedded PostgreSQL does not start (see ${logFile}).`);
  const pid = parseInt(readFileSync(join(directory, 'postmaster.pid'), 'utf8'));
  // It is no child of ours, so nothing tells us of its end.
  const end = async (): Promise<void> => {
    while (isAlive(pid)) await sleep(200);
  };
  return { pid, ended: end() };
}

export function interruptThroughPgCtl(bin: string, pid: number, user: User | undefined): void {
  execFileSync(join(bin, 'pg_ctl'), ['kill', 'INT', String(pid)], { ...user, cwd: bin });
}
