// Runs the benchmarks that are named, or all of them.
import { build, run } from './steps.mjs';

build('cli', 'bench');
run(process.execPath, ['dist/bench/main.js', ...process.argv.slice(2)]);
