import { fork, type ChildProcess } from 'node:child_process';
import { getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import { Problem, jobProblems } from '@remise/contracts';
import { JobFailure, type Job } from './job';
import { OUT_OF_MEMORY, type FromWorker, type RunOptions, type ToWorker } from './messages';

/** Requests get three times a worker's share of a core. Lower, and a busy machine would starve it. */
const NICENESS = 5;
/** The rest is for Node itself and for buffers. A tight heap is also collected sooner. */
const HEAP_SHARE = 0.7;

interface Listener {
  hear(message: FromWorker): void;
  died(cause: Error): void;
}

/** One child process, which runs one job at a time. */
export class WorkerProcess {
  isAlive = true;
  /** What it held after its last job. */
  megabytes = 0;
  private readonly child: ChildProcess;
  private listener?: Listener;
  private printed = '';

  constructor(
    folder: string,
    private readonly memoryMb: number,
  ) {
    const { PATH, TESSDATA_PREFIX, TZ, SystemRoot } = process.env;
    this.child = fork(join(folder, 'worker.js'), [String(memoryMb)], {
      execArgv: [`--max-old-space-size=${Math.floor(memoryMb * HEAP_SHARE)}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      // It reads what anyone may have uploaded, so it is given no secrets.
      env: { PATH, TESSDATA_PREFIX, TZ, SystemRoot, OMP_THREAD_LIMIT: '1', MALLOC_ARENA_MAX: '2' },
    });
    this.child.stderr?.on('data', (text: Buffer) => {
      this.printed = `${this.printed}${text.toString()}`.slice(-20_000);
    });
    this.child.on('message', (message: FromWorker) => this.listener?.hear(message));
    this.child.on('error', (error) => this.died(error));
    this.child.on('close', (code, signal) =>
      this.died(new JobFailure(`A worker ended: ${signal ?? `exit code ${code}`}.`)),
    );
    try {
      if (this.child.pid) setPriority(this.child.pid, Math.min(19, getPriority() + NICENESS));
    } catch {
      // Where the system forbids it, the worker runs at the usual priority.
    }
  }

  run<Input, Output, Part>(
    job: Job<Input, Output, Part>,
    input: Input,
    options: RunOptions<Part>,
  ): Promise<Output> {
    const task = job.label;
    return new Promise<Output>((resolve, reject) => {
      const leave = (): void => {
        clearTimeout(timer);
        options.signal?.removeEventListener('abort', cancel);
        this.listener = undefined;
      };
      const abandon = (error: unknown): void => {
        leave();
        this.kill();
        reject(error);
      };
      const cancel = (): void => abandon(jobProblems.cancelled({ task }));
      const timer = setTimeout(
        () => abandon(jobProblems.tooSlow({ task, limit: job.seconds })),
        job.seconds * 1000,
      );
      const hear = (message: FromWorker): void => {
        if (message.type === 'progress') return options.onProgress?.(message.share);
        if (message.type === 'part') return options.onPart?.(message.part as Part);
        leave();
        this.megabytes = message.megabytes;
        if (message.type === 'done') resolve(message.output as Output);
        else if (message.type === 'refused') reject(new Problem(message.problem));
        else reject(Object.assign(new JobFailure(message.message), { stack: message.stack }));
      };
      this.printed = '';
      this.listener = {
        hear(message): void {
          try {
            hear(message);
          } catch (error) {
            abandon(error);
          }
        },
        died: (cause) =>
          abandon(
            this.printed.includes(OUT_OF_MEMORY)
              ? jobProblems.tooMuchMemory({ task, limit: this.memoryMb })
              : cause,
          ),
      };
      options.signal?.addEventListener('abort', cancel);
      if (options.signal?.aborted) cancel();
      else this.begin(job.name, input, options.content).catch(abandon);
    });
  }

  kill(): void {
    this.isAlive = false;
    this.child.kill('SIGKILL');
  }

  private async begin(name: string, input: unknown, content: RunOptions['content']): Promise<void> {
    for await (const bytes of (await content?.()) ?? []) {
      if (!this.isAlive) return;
      await this.send({ type: 'content', bytes });
    }
    await this.send({ type: 'run', name, input });
  }

  /** If the worker has died, its `close` event says why. */
  private send(message: ToWorker): Promise<void> {
    return new Promise((resolve) => this.child.send(message, () => resolve()));
  }

  private died(cause: Error): void {
    this.isAlive = false;
    this.listener?.died(cause);
  }
}
