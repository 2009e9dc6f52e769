// The long fault run. `npm test` holds a short one.
import { run } from './steps.mjs';

run(process.execPath, ['scripts/test.mjs', 'server', 'cluster/faults'], {
  REMISE_FAULT_RUN: 'long',
});
