import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { StartupError, keepTrying } from '@remise/runtime';
import type { PidFile } from './pid-file';

export interface ServerProcess {
  readonly pid: number;
  readonly ended: Promise<unknown>;
}

/** Both servers take this as "stop now, but cleanly". */
export function interrupt(pid: number): void {
  process.kill(pid, 'SIGINT');
}

/** Stops a server that outlived the Remise that started it. */
export async function stopLeftover(pidFile: PidFile, askToStop = interrupt): Promise<void> {
  const pid = pidFile.livingPid();
  if (pid) {
    askToStop(pid);
    const isGone = (): Promise<void> =>
      pidFile.livingPid() ? Promise.reject(new Error()) : Promise.resolve();
    await keepTrying(30, isGone, 50).catch(() => {
      throw new StartupError(`A server from an earlier start does not stop (process ${pid}).`);
    });
  }
  pidFile.remove();
}

/** Runs a server for no longer than this process lives. Its output is added to the log file. */
export async function spawnServer(
  command: string,
  args: readonly string[],
  logFile: string,
  options: SpawnOptions = {},
): Promise<ServerProcess> {
  const log = openSync(logFile, 'a', 0o600);
  // In a group of its own, so that Ctrl-C reaches only us, and we can stop the apps first.
  const child = spawn(command, args, { ...options, detached: true, stdio: ['ignore', log, log] });
  closeSync(log);
  await once(child, 'spawn');
  const pid = child.pid as number;

  // Its input ends when we do, also by `kill -9`; then it stops the server.
  const guard = spawn('sh', ['-c', `read _; kill -INT ${pid}`], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  guard.on('error', () => undefined);
  return { pid, ended: once(child, 'exit').then(() => guard.kill()) };
}
