import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RemiseProcess, connectionOf } from '@remise/testing';

/** A running installation that the benchmarks share. It is thrown away afterwards. */
export interface Installation {
  readonly origin: string;
  readonly pid: number;
  /** As the owner, for filling tables faster than the API would. */
  readonly databaseUrl: string;
  readonly natsUrl: string;
  readonly dataFolder: string;
}

export interface Finding {
  readonly what: string;
  readonly measured: string;
  readonly goal: string;
  readonly isMet: boolean;
}

export type Benchmark = (installation: Installation) => Promise<Finding[]>;

/** Runs the work on a new demo. */
export async function withDemo<T>(work: (installation: Installation) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'remise-bench-'));
  const demo = new RemiseProcess(['demo'], { REMISE_DATA_DIR: folder });
  try {
    const origin = await demo.ready();
    const { DATABASE_URL: databaseUrl, NATS_URL: natsUrl } = connectionOf(join(folder, 'demo'));
    return await work({
      origin,
      pid: demo.pid,
      databaseUrl,
      natsUrl,
      dataFolder: join(folder, 'demo'),
    });
  } finally {
    await demo.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

/** The median time of a request, after three that warm it up. */
export async function medianMs(request: () => Promise<unknown>, rounds = 15): Promise<number> {
  const times: number[] = [];
  for (let round = -3; round < rounds; round++) {
    const start = performance.now();
    await request();
    if (round >= 0) times.push(performance.now() - start);
  }
  return median(times);
}

export function within(limitMs: number, what: string, ms: number): Finding {
  return { what, measured: `${ms.toFixed(0)} ms`, goal: `≤ ${limitMs} ms`, isMet: ms <= limitMs };
}

/** How far the process's resident memory rises during the work, sampled every 20 ms. Linux only. */
export async function extraMemory(
  limitMb: number,
  what: string,
  pid: number,
  work: () => Promise<unknown>,
): Promise<Finding> {
  const resident = (): number =>
    Number(/^VmRSS:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
  const before = resident();
  let peak = before;
  const sampler = setInterval(() => (peak = Math.max(peak, resident())), 20);
  await work().finally(() => clearInterval(sampler));
  return {
    what,
    measured: `${(peak - before).toFixed(0)} MB`,
    goal: `< ${limitMb} MB`,
    isMet: peak - before < limitMb,
  };
}

/** The process and its workers, without the embedded servers. Shared pages count once. Linux only. */
export function nodeMegabytes(pid: number): number {
  const read = (file: string): string => readFileSync(`/proc/${pid}/${file}`, 'utf8');
  try {
    if (/postgres|nats/.test(read('comm'))) return 0;
    const own = Number(/^Pss:\s+(\d+)/m.exec(read('smaps_rollup'))?.[1] ?? 0) / 1024;
    const children = read(`task/${pid}/children`).split(' ').filter(Boolean);
    return children.reduce((sum, child) => sum + nodeMegabytes(Number(child)), own);
  } catch {
    // A worker has just ended.
    return 0;
  }
}
