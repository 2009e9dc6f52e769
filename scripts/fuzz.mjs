// The long fuzz run: `npm run fuzz -- [seconds for each parser] [seed]`. `npm test` holds a short one.
import { spawnSync } from 'node:child_process';
import { ROOT } from './steps.mjs';

const [seconds = '60', seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
if (!/^[1-9]\d{0,4}$/.test(seconds) || !/^-?\d+$/.test(seed)) {
  console.error('Usage: npm run fuzz -- [seconds for each parser] [seed], both whole numbers');
  process.exit(1);
}
console.log(`Fuzzing each parser for ${seconds} s with the seed ${seed} …`);

// A parser that never returns, or that fills the heap, cannot report itself.
const node = ['--max-old-space-size=1024', '--experimental-vm-modules', '--no-warnings'];
const limitMs = (Number(seconds) + 60) * 1000;
const jest = ['node_modules/jest/bin/jest.js', '\\.fuzz\\.spec', '-i', `--testTimeout=${limitMs}`];
const { status, signal } = spawnSync(
  process.execPath,
  [...node, ...jest, '--selectProjects', 'unit'],
  {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, REMISE_FUZZ_SECONDS: seconds, REMISE_FUZZ_SEED: seed },
    timeout: 10 * limitMs,
    killSignal: 'SIGKILL',
  },
);
if (signal) console.error(`The run with the seed ${seed} passed its limit of time or memory.`);
process.exit(status ?? 1);
