import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RemiseProcess } from '@remise/testing';
import { within, type Benchmark, type Finding } from './benchmark';

const MEMORY_GOAL_MB = 600;
const FIRST = 'The demo’s first start, with its filling';

/** Proportional set size of a process and all below it, so that shared pages count once. Linux only. */
function megabytesOf(pid: number): number {
  const read = (file: string): string => readFileSync(`/proc/${pid}/${file}`, 'utf8');
  try {
    const own = Number(/^Pss:\s+(\d+)/m.exec(read('smaps_rollup'))?.[1] ?? 0) / 1024;
    const children = read(`task/${pid}/children`).split(' ').filter(Boolean);
    return children.reduce((sum, child) => sum + megabytesOf(Number(child)), own);
  } catch {
    // A worker or a connection has just ended.
    return 0;
  }
}

export const start: Benchmark = async () => {
  const folder = mkdtempSync(join(tmpdir(), 'remise-bench-'));
  const findings: Finding[] = [];
  for (const what of [FIRST, 'A later start']) {
    const begun = performance.now();
    const demo = new RemiseProcess(['demo'], { REMISE_DATA_DIR: folder });
    await demo.ready();
    findings.push(within(what === FIRST ? 20_000 : 15_000, what, performance.now() - begun));
    if (process.platform === 'linux') {
      const size = megabytesOf(demo.pid);
      findings.push({
        what: 'Memory then, with PostgreSQL and NATS',
        measured: `${size.toFixed(0)} MB`,
        goal: `< ${MEMORY_GOAL_MB} MB`,
        isMet: size < MEMORY_GOAL_MB,
      });
    }
    await demo.stop();
  }
  rmSync(folder, { recursive: true, force: true });
  return findings;
};
