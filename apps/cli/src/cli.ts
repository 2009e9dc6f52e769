import 'reflect-metadata';
import { Lifetime, StartupError, readEnvironment } from '@remise/runtime';
import { APPS, isApp, serve } from './apps';
import { backup } from './commands/backup';
import { demo } from './commands/demo';
import { printOpenApi } from './commands/openapi';
import { recover } from './commands/recover';
import { restore } from './commands/restore';
import { start } from './commands/start';
import { verify } from './commands/verify';

const USAGE = `Usage: remise <command>

  start         Run the whole installation
  demo          Run a demo with two invented clubs, on this machine only
  serve <app>   Run one app: ${APPS.join(', ')}
  backup [folder]
                Back up the installation, also while it runs
  restore <folder> [--replace]
                Restore a backup into a stopped installation
  verify [folder]
                Check every stored file, or a backup
  recover <email>
                Print a reset link for a locked-out account, and turn off its second factor
  openapi       Print the OpenAPI document

Settings are environment variables, such as PORT and REMISE_DATA_DIR. See docs/hosting/configuration.md.`;

function run([command, argument, ...rest]: string[], lifetime: Lifetime): Promise<void> | void {
  if (command === undefined || ['help', '--help', '-h'].includes(argument ?? command))
    return console.log(USAGE);
  const paths = [argument, ...rest].filter((word) => word !== undefined && word !== '--replace');
  const [path] = paths;
  if (paths.length <= 1 && !path?.startsWith('-')) {
    const mayReplace = [argument, ...rest].includes('--replace');
    if (command === 'restore' && path)
      return restore(path, mayReplace, readEnvironment(process.env), lifetime);
    if (command === 'backup' && !mayReplace)
      return backup(path, readEnvironment(process.env), lifetime);
    if (command === 'verify' && !mayReplace)
      return verify(path, readEnvironment(process.env), lifetime);
  }
  if (argument === undefined) {
    if (command === 'start') return start(readEnvironment(process.env), lifetime);
    if (command === 'demo') return demo(readEnvironment(process.env), lifetime);
    if (command === 'openapi') return printOpenApi();
  } else if (rest.length === 0) {
    if (command === 'recover') return recover(argument, readEnvironment(process.env));
    if (command === 'serve' && isApp(argument))
      return serve(argument, readEnvironment(process.env), lifetime);
  }
  throw new StartupError(`"${process.argv.slice(2).join(' ')}" is no command. Run "remise help".`);
}

new Lifetime().run((lifetime) => run(process.argv.slice(2), lifetime));
