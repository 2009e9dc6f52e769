import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, type Lifetime } from '@remise/runtime';
import type { DataFolder } from './data-folder';
import { EmbeddedServer } from './embedded-server';
import { interruptThroughPgCtl, startThroughPgCtl } from './pg-ctl';
import { postgresBinaries } from './postgres-binaries';
import { OWNER, checkVersion, initialise, inside } from './postgres-directory';
import { interrupt, spawnServer, stopLeftover } from './server-process';

const NOBODY = { uid: 65_534, gid: 65_534 };
const TUNING = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'shared_buffers=64MB',
  'log_min_messages=fatal',
];

/** Starts the embedded PostgreSQL on a free loopback port. */
export async function startPostgres(
  folder: DataFolder,
  lifetime: Pick<Lifetime, 'add'>,
  otherBinaries?: string,
  usesPgCtl = process.platform === 'win32',
): Promise<EmbeddedServer> {
  const user = process.getuid?.() === 0 ? NOBODY : undefined;
  const bin = otherBinaries ?? postgresBinaries(user);
  const directory = folder.file('postgres');
  const password = folder.secret('postgres');
  const pidFile = folder.pidFile('postgres');
  const askToStop = usesPgCtl
    ? (pid: number): void => interruptThroughPgCtl(bin, pid, user)
    : interrupt;
  await stopLeftover(pidFile, askToStop);
  // Asking for the version takes time, so it is done only to explain a failure.
  const explain = (error: unknown): never => {
    checkVersion(bin, directory);
    throw error;
  };
  if (!existsSync(directory)) await initialise(bin, directory, password, user).catch(explain);

  const port = await freePort();
  const { path, options } = inside(directory, user);
  const settings = ['-p', String(port), ...TUNING.flatMap((setting) => ['-c', setting])];
  // Through pg_ctl the server's own user writes the log.
  const logFile = usesPgCtl ? join(directory, 'postgres.log') : folder.file('run', 'postgres.log');
  const url = `postgres://${OWNER}:${password}@127.0.0.1:${port}/${OWNER}`;
  return EmbeddedServer.start(
    {
      name: 'PostgreSQL',
      url,
      pidFile,
      logFile,
      spawn: () => {
        // Its server is gone, but the number in it may by now belong to another process.
        rmSync(join(directory, 'postmaster.pid'), { force: true });
        return usesPgCtl
          ? startThroughPgCtl(bin, directory, settings, logFile, options)
          : spawnServer(join(bin, 'postgres'), ['-D', path, ...settings], logFile, options);
      },
      // Loaded late, so that the server is under way before the apps' libraries are read.
      greet: async () => (await import('./greet-postgres')).greet(url),
      askToStop,
    },
    lifetime,
  ).catch(explain);
}
