// The program of a worker: `worker.js <megabytes>`. It runs one job at a time from `jobs/` beside it.
import { createRequire } from 'node:module';
import type { Problem } from '@remise/contracts';
import type { Job, JobTools } from './job';
import type { FromWorker, ToWorker } from './messages';
import { startWatchdog } from './watchdog';

const PROGRESS_EVERY_MS = 100;

const memoryMb = Number(process.argv[2]);
const megabytes = (): number => process.memoryUsage.rss() / 2 ** 20;
let chunks: Uint8Array[] = [];

function send(message: FromWorker): Promise<void> {
  return new Promise((resolve) => process.send?.(message, undefined, {}, () => resolve()));
}

function load(name: string): Job<unknown, unknown, unknown> {
  const exported = createRequire(__filename)(`./jobs/${name}.js`) as object;
  const jobs = Object.values(exported) as (Job<unknown, unknown, unknown> | undefined)[];
  const job = jobs.find((candidate) => candidate?.name === name);
  if (!job) throw new Error(`${name}.job.ts exports no job of that name.`);
  return job;
}

function tools(): JobTools<unknown> {
  const content = Buffer.concat(chunks);
  chunks = [];
  let reportedAt = -Infinity;
  return {
    content,
    memoryMb,
    emit: (part) => send({ type: 'part', part }),
    progress(share): void {
      if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
      reportedAt = performance.now();
      void send({ type: 'progress', share });
    },
  };
}

async function run(name: string, input: unknown): Promise<void> {
  try {
    const given = tools();
    const output = await load(name).run(input, given);
    await send({ type: 'done', output, megabytes: megabytes() });
  } catch (thrown) {
    // Each job's bundle has a Problem class of its own, so instanceof cannot tell.
    const { data, message = String(thrown), stack } = (thrown ?? {}) as Partial<Problem>;
    const ending = data?.kind
      ? ({ type: 'refused', problem: data } as const)
      : ({ type: 'failed', message, stack } as const);
    await send({ ...ending, megabytes: megabytes() });
  }
}

startWatchdog(memoryMb);
// Ctrl-C reaches the whole process group. The parent stops in order, and ends its workers last.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
process.on('disconnect', () => process.exit());
process.on('message', (message: ToWorker) => {
  if (message.type === 'content') chunks.push(message.bytes);
  else void run(message.name, message.input);
});
