import { Worker } from 'node:worker_threads';
import { OUT_OF_MEMORY } from './messages';

const WATCH = `
  const { limit, parent, lastWords } = require('node:worker_threads').workerData;
  setInterval(() => {
    const isOver = process.memoryUsage.rss() > limit;
    if (isOver) require('node:fs').writeSync(2, lastWords);
    if (isOver || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  }, 20);`;

/**
 * Kills this process when it passes the cap or loses its parent. Node's own limit covers only the
 * heap, and not buffers, WebAssembly or libvips. It is a thread, because a job need never yield.
 */
export function startWatchdog(memoryMb: number): void {
  const workerData = { limit: memoryMb * 2 ** 20, parent: process.ppid, lastWords: OUT_OF_MEMORY };
  new Worker(WATCH, { eval: true, workerData }).unref();
}
