import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { getPriority } from 'node:os';
import { resolve } from 'node:path';
import { trialJob } from './trial/trial.job';
import { WorkerPool } from './worker-pool';

let folder: string;
let pool: WorkerPool;

beforeAll(() => {
  // Within the project, where a bundle finds its packages.
  mkdirSync('dist', { recursive: true });
  folder = mkdtempSync(resolve('dist/trial-'));
  execFileSync(process.execPath, [
    'scripts/bundle.mjs',
    folder,
    'libs/workers/src/trial/trial.job.ts',
  ]);
  pool = new WorkerPool({ folder, size: 2, memoryMb: 300 });
});

afterAll(() => {
  pool.stop();
  rmSync(folder, { recursive: true });
});

/** A job that never yields, once it has reported progress. */
async function spinning(owner: string) {
  const control = new AbortController();
  let ended: Promise<unknown> = Promise.resolve();
  await new Promise((onProgress) => {
    ended = pool
      .run(owner, trialJob, 'spin', { signal: control.signal, onProgress })
      .catch((error: unknown) => error);
  });
  return { cancel: () => (control.abort(), ended) };
}

test('a job gets its file and no secret, at a lower priority, and its worker is used again', async () => {
  process.env['REMISE_SECRET'] = 'not for workers';
  const content = async () => [Buffer.from('Ed '), Buffer.from('3/3')];
  const first = await pool.run('a', trialJob, 'echo', { content });
  expect(first).toEqual({ pid: expect.any(Number), text: 'Ed 3/3' });
  expect(getPriority(first.pid)).toBe(Math.min(19, getPriority() + 5));
  expect(await pool.run('b', trialJob, 'echo')).toEqual({ pid: first.pid, text: '' });
});

test.each(['heap', 'buffers'] as const)(
  'a job that fills its %s fails alone, and names the limit',
  async (trial) => {
    const [greedy, modest] = await Promise.allSettled([
      pool.run('a', trialJob, trial),
      pool.run('b', trialJob, 'echo'),
    ]);
    expect(modest.status).toBe('fulfilled');
    expect(greedy).toMatchObject({
      reason: { code: 'job.too-much-memory', message: expect.stringContaining('300 MB') },
    });
  },
);

test('a job that never ends is ended at its limit', async () => {
  await expect(pool.run('a', { ...trialJob, seconds: 0.2 }, 'spin')).rejects.toMatchObject({
    code: 'job.too-slow',
    message: expect.stringContaining('0.2 seconds'),
  });
});

test('a refusal, a mistake and a crash reach the caller, with the parts from before', async () => {
  const parts: string[] = [];
  const options = { onPart: (part: string) => void parts.push(part) };
  await expect(pool.run('a', trialJob, 'refuse', options)).rejects.toMatchObject({
    status: 404,
    data: { fields: { file: true } },
  });
  await expect(pool.run('a', trialJob, 'throw', options)).rejects.toThrow('A mistake');
  await expect(pool.run('a', trialJob, 'crash', options)).rejects.toThrow('exit code 3');
  expect(parts).toEqual(['begun', 'begun', 'begun']);
  const content = () => Promise.reject(new Error('No such file'));
  await expect(pool.run('a', trialJob, 'echo', { content })).rejects.toThrow('No such file');
});

test('one club’s long job and queue hold up no other club, and can be cancelled', async () => {
  const long = await spinning('a');
  const waiting = new AbortController();
  const queued = pool.run('a', trialJob, 'spin', { signal: waiting.signal });
  const patient = pool.run('a', trialJob, 'echo');

  await expect(pool.run('b', trialJob, 'echo')).resolves.toBeDefined();
  await expect(pool.run('a', { ...trialJob, seconds: 0.05 }, 'echo')).rejects.toMatchObject({
    code: 'job.busy',
  });
  waiting.abort();
  await expect(queued).rejects.toMatchObject({ code: 'job.cancelled' });
  expect(await long.cancel()).toMatchObject({ code: 'job.cancelled' });
  await expect(patient).resolves.toBeDefined();
});
