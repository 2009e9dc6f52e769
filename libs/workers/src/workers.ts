import { Injectable } from '@nestjs/common';
import type { Actor } from '@remise/contracts';
import { Settings } from '@remise/runtime';
import type { Job } from './job';
import type { RunOptions } from './messages';
import { WorkerPool } from './worker-pool';

/** A `Context`, as far as the pool needs it. */
export interface JobOwner {
  readonly actor: Pick<Actor, 'club'>;
}

/** The apps of one process share one pool, so that its bounds hold for all of them together. */
let shared: WorkerPool | undefined;

function sharedPool({ env }: Settings): WorkerPool {
  if (shared) return shared;
  const pool = new WorkerPool({
    folder: __dirname,
    size: env.REMISE_WORKERS,
    memoryMb: env.REMISE_WORKER_MEMORY_MB,
  });
  process.once('exit', () => pool.stop());
  return (shared = pool);
}

/** Runs heavy work off the request thread. Do not wait for it inside a transaction. */
@Injectable()
export class Workers {
  constructor(private readonly settings: Settings) {}

  run<Input, Output, Part>(
    { actor }: JobOwner,
    job: Job<Input, Output, Part>,
    input: NoInfer<Input>,
    options?: RunOptions<NoInfer<Part>>,
  ): Promise<Output> {
    const owner = job.background ? 'background' : (actor.club?.id ?? 'association');
    return sharedPool(this.settings).run(owner, job, input, options);
  }
}
