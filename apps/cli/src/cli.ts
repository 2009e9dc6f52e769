import 'reflect-metadata';
import { StartupError, readEnvironment } from '@remise/runtime';
import { APPS, isApp } from './apps';
import { demo } from './commands/demo';
import { printOpenApi } from './commands/openapi';
import { recover } from './commands/recover';
import { serve } from './commands/serve';
import { start } from './commands/start';
import { Lifetime } from './lifetime';

const USAGE = `Usage: remise <command>

  start         Run the whole installation
  demo          Run a demo with two invented clubs, on this machine only
  serve <app>   Run one app: ${APPS.join(', ')}
  recover <email>
                Print a reset link for a locked-out account, and turn off its second factor
  openapi       Print the OpenAPI document

Settings are environment variables, such as PORT and REMISE_DATA_DIR. See docs/configuration.md.`;

function run([command, argument, ...rest]: string[], lifetime: Lifetime): Promise<void> | void {
  if (command === undefined || ['help', '--help', '-h'].includes(argument ?? command))
    return console.log(USAGE);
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
