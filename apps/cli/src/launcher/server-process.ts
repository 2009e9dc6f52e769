import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { StartupError, keepTrying, type Lifetime } from '@remise/runtime';
import type { PidFile } from './pid-file';

/** Both servers take this as "stop now, but cleanly". */
const STOP_SIGNAL = 'SIGINT';

/** Stops a server that outlived the Remise that started it. */
export async function stopLeftover(pidFile: PidFile): Promise<void> {
  const pid = pidFile.livingPid();
  if (pid) {
    process.kill(pid, STOP_SIGNAL);
    const isGone = (): Promise<void> =>
      pidFile.livingPid() ? Promise.reject(new Error()) : Promise.resolve();
    await keepTrying(30, isGone, 50).catch(() => {
      throw new StartupError(`A server from an earlier start does not stop (process ${pid}).`);
    });
  }
  pidFile.remove();
}

export interface Server {
  readonly name: string;
  readonly command: string;
  readonly args: readonly string[];
  readonly options?: SpawnOptions;
  readonly pidFile: PidFile;
  readonly logFile: string;
}

/** Runs a server for as long as this process lives. If it ends by itself, so does Remise. */
export async function runServer(server: Server, lifetime: Lifetime): Promise<void> {
  const log = openSync(server.logFile, 'w', 0o600);
  // In a group of its own, so that Ctrl-C reaches only us, and we can stop the apps first.
  const child = spawn(server.command, server.args, {
    ...server.options,
    detached: true,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  await once(child, 'spawn');
  const pid = child.pid as number;
  server.pidFile.create(pid);

  // Its input ends when we do, also by `kill -9`; then it stops the server.
  const guard = spawn('sh', ['-c', `read _; kill -INT ${pid}`], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  guard.on('error', () => undefined);

  const ended = once(child, 'exit').then(() => {
    guard.kill();
    server.pidFile.remove();
    const lastLine = readFileSync(server.logFile, 'utf8').trim().split('\n').at(-1);
    lifetime.fail(
      new StartupError(`${server.name} has stopped: ${lastLine} (see ${server.logFile})`),
    );
  });
  lifetime.add({
    stop: () => {
      child.kill(STOP_SIGNAL);
      return ended;
    },
  });
}
