import { execFile, execFileSync, type ExecFileOptions } from 'node:child_process';
import { chownSync, existsSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { renameSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { StartupError, errorCode, errorMessage } from '@remise/runtime';
import pg from 'pg';
import type { User } from './postgres-binaries';

export const OWNER = 'remise';
const LOCALE = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=de-CH'];

/**
 * How to run a program on a data directory. PostgreSQL refuses root, and `nobody` may be unable
 * to walk to the directory; but a process that starts inside it reaches it through /proc.
 */
export function inside(
  directory: string,
  user: User | undefined,
): { path: string; options: ExecFileOptions } {
  if (user && statSync(directory).uid !== user.uid) {
    for (const name of ['.', ...readdirSync(directory, { recursive: true, encoding: 'utf8' })]) {
      chownSync(join(directory, name), user.uid, user.gid);
    }
  }
  const { PATH, SystemRoot, COMSPEC } = process.env;
  const path = user && process.platform === 'linux' ? '/proc/self/cwd' : directory;
  return {
    path,
    options: {
      ...user,
      cwd: directory,
      // Windows programs need SystemRoot to open a socket, and pg_ctl needs COMSPEC.
      env: { PATH, SystemRoot, COMSPEC, LC_ALL: 'C', TZ: 'UTC' },
    },
  };
}

/** Built beside its place and then renamed, so that a crash cannot leave half a database. */
export async function initialise(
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

function majorVersionOf(bin: string): string | undefined {
  try {
    return /\d+/.exec(
      execFileSync(join(bin, 'postgres'), ['--version'], { encoding: 'utf8' }),
    )?.[0];
  } catch (error) {
    throw new StartupError(
      `Cannot run the PostgreSQL in ${bin} (${errorCode(error) ?? 'it fails'}).`,
    );
  }
}

/** PostgreSQL opens only the data of its own major version. */
export function checkVersion(bin: string, directory: string): void {
  const file = join(directory, 'PG_VERSION');
  const stored = existsSync(file) ? /^\d+/.exec(readFileSync(file, 'utf8'))?.[0] : undefined;
  const own = majorVersionOf(bin);
  if (!stored || stored === own) return;
  throw new StartupError(
    `The data in ${directory} is of PostgreSQL ${stored}, and this is PostgreSQL ${own}. ` +
      `Run "remise backup <folder>" with the Remise that wrote it, or with REMISE_POSTGRES_BIN set to the bin folder of PostgreSQL ${stored}. ` +
      'Then run "remise restore <folder> --replace" with this Remise, without that setting.',
  );
}
