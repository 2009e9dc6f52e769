import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { EXTRACTION_LIMITS, type Extracted, type Format } from './formats';

/** extract-text.ts, which the build puts beside the server's own file. */
const PROGRAM = join(__dirname, 'extract-text.js');

/** Node's limit covers only its heap, and a PDF's pictures lie outside it. Known on Linux only. */
async function megabytesOf(pid: number | undefined): Promise<number> {
  const status = await readFile(`/proc/${pid}/status`, 'utf8').catch(() => '');
  return Number(/^VmRSS:\s+(\d+)/m.exec(status)?.[1] ?? 0) / 1024;
}

/** In a process of its own, so that no file can block or exhaust the service. */
export async function extractApart(
  format: Format,
  content: Readable,
  signal: AbortSignal,
): Promise<Extracted> {
  const { seconds, memoryMb } = EXTRACTION_LIMITS;
  const child = spawn(process.execPath, [`--max-old-space-size=${memoryMb}`, PROGRAM, format], {
    stdio: ['pipe', 'pipe', 'ignore'],
    // It reads what anyone may have uploaded, so it is given no secrets.
    env: {
      PATH: process.env['PATH'],
      TESSDATA_PREFIX: process.env['TESSDATA_PREFIX'],
      OMP_THREAD_LIMIT: '1',
    },
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
  });
  const kill = (): void => void child.kill('SIGKILL');
  signal.addEventListener('abort', kill);
  const watch = setInterval(
    () => void megabytesOf(child.pid).then((size) => size > memoryMb && kill()),
    200,
  );
  try {
    const [answer] = await Promise.all([
      text(child.stdout),
      once(child, 'close'),
      pipeline(content, child.stdin).catch(kill),
    ]);
    if (child.signalCode) return { state: 'too-large', text: '' };
    return child.exitCode === 0
      ? (JSON.parse(answer) as Extracted)
      : { state: 'damaged', text: '' };
  } finally {
    clearInterval(watch);
    signal.removeEventListener('abort', kill);
  }
}
