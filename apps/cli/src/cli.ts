import 'reflect-metadata';
import { Lifetime, StartupError, readEnvironment, type Environment } from '@remise/runtime';
import { APPS, isApp } from './app-names';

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

/** Each command is loaded when it is asked for, so that a start can set its servers going first. */
async function run([command, argument, ...rest]: string[], lifetime: Lifetime): Promise<void> {
  if (command === undefined || ['help', '--help', '-h'].includes(argument ?? command))
    return console.log(USAGE);
  const env = (): Environment => readEnvironment(process.env);
  const paths = [argument, ...rest].filter((word) => word !== undefined && word !== '--replace');
  const [path] = paths;
  if (paths.length <= 1 && !path?.startsWith('-')) {
    const mayReplace = [argument, ...rest].includes('--replace');
    if (command === 'restore' && path)
      return (await import('./commands/restore')).restore(path, mayReplace, env(), lifetime);
    if (command === 'backup' && !mayReplace)
      return (await import('./commands/backup')).backup(path, env(), lifetime);
    if (command === 'verify' && !mayReplace)
      return (await import('./commands/verify')).verify(path, env(), lifetime);
  }
  if (argument === undefined) {
    if (command === 'start') return (await import('./commands/start')).start(env(), lifetime);
    if (command === 'demo') return (await import('./commands/demo')).demo(env(), lifetime);
    if (command === 'openapi') return (await import('./commands/openapi')).printOpenApi();
  } else if (rest.length === 0) {
    if (command === 'recover') return (await import('./commands/recover')).recover(argument, env());
    if (command === 'serve' && isApp(argument))
      return (await import('./apps')).serve(argument, env(), lifetime);
  }
  throw new StartupError(`"${process.argv.slice(2).join(' ')}" is no command. Run "remise help".`);
}

new Lifetime().run((lifetime) => run(process.argv.slice(2), lifetime));
