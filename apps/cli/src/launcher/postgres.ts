import { execFile, type ExecFileOptions } from 'node:child_process';
import {
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { StartupError, errorMessage, freePort, keepTrying, type Lifetime } from '@remise/runtime';
import pg from 'pg';
import type { DataFolder } from './data-folder';
import { postgresBinaries, type User } from './postgres-binaries';
import { runServer, stopLeftover } from './server-process';

const NOBODY = { uid: 65_534, gid: 65_534 };
const OWNER = 'remise';
const LOCALE = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=de-CH'];

/**
 * How to run a program on a data directory. PostgreSQL refuses root, and `nobody` may be unable
 * to walk to the directory; but a process that starts inside it reaches it through /proc.
 */
function inside(
  directory: string,
  user: User | undefined,
): { path: string; options: ExecFileOptions } {
  if (user && statSync(directory).uid !== user.uid) {
    for (const name of ['.', ...readdirSync(directory, { recursive: true, encoding: 'utf8' })]) {
      chownSync(join(directory, name), user.uid, user.gid);
    }
  }
  const path = user && process.platform === 'linux' ? '/proc/self/cwd' : directory;
  return {
    path,
    options: {
      ...user,
      cwd: directory,
      env: { PATH: process.env['PATH'], LC_ALL: 'C', TZ: 'UTC' },
    },
  };
}

/** Built beside its place and then renamed, so that a crash cannot leave half a database. */
async function initialise(
  bin: string,
  directory: string,
  password: string,
  user: User | undefined,
): Promise<void> {
  console.log('Creating the database …');
  const draft = `${directory}.new`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  const { path, options } = inside(draft, user);
  const run = async (program: string, args: string[], input = ''): Promise<void> => {
    const running = promisify(execFile)(join(bin, program), args, options);
    running.child.stdin?.on('error', () => undefined).end(input);
    await running.catch((error: unknown) => {
      throw new StartupError(
        `Cannot create the database: ${errorMessage(error).replace(/\s+/g, ' ')}`,
      );
    });
  };
  await run('initdb', ['-D', path, '-U', OWNER, '--auth=trust', ...LOCALE]);
  // Single-user mode takes the password from a pipe, so it is in no file and no argument.
  const setUp = `ALTER ROLE ${OWNER} PASSWORD ${pg.escapeLiteral(password)}\nCREATE DATABASE ${OWNER}\n`;
  await run('postgres', ['--single', '-D', path, '-c', 'exit_on_error=on', 'postgres'], setUp);
  await writeFile(join(draft, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n');
  renameSync(draft, directory);
}

/** Starts the embedded PostgreSQL on a free loopback port, and resolves with its address. */
export async function startPostgres(
  folder: DataFolder,
  lifetime: Lifetime,
  otherBinaries?: string,
): Promise<string> {
  const user = process.getuid?.() === 0 ? NOBODY : undefined;
  const bin = otherBinaries ?? postgresBinaries(user);
  const directory = folder.file('postgres');
  const password = folder.secret('postgres');
  const pidFile = folder.pidFile('postgres');
  await stopLeftover(pidFile);
  if (!existsSync(directory)) await initialise(bin, directory, password, user);
  // Its server is gone, but the number in it may by now belong to another process.
  rmSync(join(directory, 'postmaster.pid'), { force: true });

  const port = await freePort();
  const { path, options } = inside(directory, user);
  const tuning = [
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'shared_buffers=64MB',
    'log_min_messages=fatal',
  ];
  const args = ['-D', path, '-p', String(port), ...tuning.flatMap((setting) => ['-c', setting])];
  const logFile = folder.file('run', 'postgres.log');
  await runServer(
    { name: 'PostgreSQL', command: join(bin, 'postgres'), args, options, pidFile, logFile },
    lifetime,
  );

  const url = `postgres://${OWNER}:${password}@127.0.0.1:${port}/${OWNER}`;
  const answers = async (): Promise<void> => {
    const client = new pg.Client(url);
    await client.connect();
    await client.end();
  };
  await keepTrying(120, answers, 50).catch((error: unknown) => {
    throw new StartupError(
      `The embedded PostgreSQL does not answer: ${errorMessage(error)} (see ${logFile})`,
    );
  });
  return url;
}
