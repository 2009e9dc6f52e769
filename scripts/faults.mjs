// The long fault run. `npm test` holds a short one.
import { run } from './steps.mjs';

run(
  process.execPath,
  ['scripts/test.mjs', 'server', '-i', 'cluster/faults', 'cluster/nats-cluster'],
  {
    REMISE_FAULT_RUN: 'long',
  },
);
