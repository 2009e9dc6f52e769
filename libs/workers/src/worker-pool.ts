import { jobProblems } from '@remise/contracts';
import type { Job } from './job';
import type { RunOptions } from './messages';
import { Turns } from './turns';
import { WorkerProcess } from './worker-process';

/** A process gives little memory back, so one that a job has swollen is not used again. */
const REUSE_BELOW_MB = 200;
/** How long an idle worker stays: the only one, and each further one. */
const IDLE_MS = { first: 30_000, further: 2000 };

export interface PoolSettings {
  /** Holds `worker.js` and `jobs/`. */
  readonly folder: string;
  readonly size: number;
  readonly memoryMb: number;
}

/** Processes for heavy work. They start when a job needs one, and end when none has for a while. */
export class WorkerPool {
  private readonly turns: Turns;
  private readonly busy = new Set<WorkerProcess>();
  private readonly idle = new Map<WorkerProcess, NodeJS.Timeout>();

  constructor(private readonly settings: PoolSettings) {
    this.turns = new Turns(settings.size);
  }

  /** The places are shared fairly among owners. */
  async run<Input, Output, Part>(
    owner: string,
    job: Job<Input, Output, Part>,
    input: Input,
    options: RunOptions<Part> = {},
  ): Promise<Output> {
    const release = await this.turns.take(owner, job.seconds * 1000, options.signal);
    if (!release) {
      const problem = options.signal?.aborted ? jobProblems.cancelled : jobProblems.busy;
      throw problem({ task: job.label, limit: job.seconds });
    }
    let worker: WorkerProcess | undefined;
    try {
      worker = this.wake() ?? new WorkerProcess(this.settings.folder, this.settings.memoryMb);
      this.busy.add(worker);
      return await worker.run(job, input, options);
    } finally {
      if (worker) this.rest(worker);
      release();
    }
  }

  /** Ends every worker. Running jobs fail. */
  stop(): void {
    for (const worker of [...this.busy, ...this.idle.keys()]) this.retire(worker);
  }

  private wake(): WorkerProcess | undefined {
    for (const [worker, timer] of this.idle) {
      clearTimeout(timer);
      this.idle.delete(worker);
      if (worker.isAlive) return worker;
    }
    return undefined;
  }

  private rest(worker: WorkerProcess): void {
    this.busy.delete(worker);
    const limit = Math.min(REUSE_BELOW_MB, this.settings.memoryMb / 2);
    if (!worker.isAlive || worker.megabytes > limit) return worker.kill();
    const stay = this.idle.size === 0 ? IDLE_MS.first : IDLE_MS.further;
    this.idle.set(
      worker,
      setTimeout(() => this.retire(worker), stay),
    );
  }

  private retire(worker: WorkerProcess): void {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
    worker.kill();
  }
}
