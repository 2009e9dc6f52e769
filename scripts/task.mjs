// Lets each npm script work alone in a fresh clone: it installs what is missing, and then runs
// `nx …`, `remise …` or another script of this folder.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { NX, QUIET_NX, ROOT, build, install, run } from './steps.mjs';

const [program, ...args] = process.argv.slice(2);
install();

if (program === 'nx') run(process.execPath, [...NX, ...args], QUIET_NX);
else if (program === 'build') build('cli', 'web');
else {
  if (program === 'remise') build('cli', 'web');
  const file = join(ROOT, program === 'remise' ? 'dist/server/cli.js' : `scripts/${program}.mjs`);
  // In this very process, so that a signal to it reaches the program.
  process.argv = [process.execPath, file, ...args];
  await import(pathToFileURL(file).href);
}
