// `npm run bench` runs every benchmark; `npm run bench -- list authz` only those.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { RemiseProcess, connectionOf } from '@remise/testing';
import { archive } from './archive-search';
import { authz } from './authz';
import { serveBareRoute } from './bare-route';
import type { Benchmark } from './benchmark';
import { importAndExport } from './import';
import { largeFile } from './large-file';
import { dueList } from './due-list';
import { list } from './list';
import { qualificationsAndMatrix } from './qualifications';
import { rosterBoard } from './roster-board';
import { start } from './start';

const BENCHMARKS: Record<string, Benchmark> = {
  start,
  list,
  authz,
  qualifications: qualificationsAndMatrix,
  'roster-board': rosterBoard,
  archive,
  'large-file': largeFile,
  import: importAndExport,
  'due-list': dueList,
};

async function main(wanted: string[]): Promise<void> {
  const unknown = wanted.find((name) => !(name in BENCHMARKS));
  if (unknown)
    throw new Error(`No benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
  const folder = mkdtempSync(join(tmpdir(), 'remise-bench-'));
  const demo = new RemiseProcess(['demo'], { REMISE_DATA_DIR: folder });
  try {
    const origin = await demo.ready();
    const { DATABASE_URL: databaseUrl, NATS_URL: natsUrl } = connectionOf(join(folder, 'demo'));
    for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
      if (wanted.length > 0 && !wanted.includes(name)) continue;
      for (const { what, measured, goal, isMet } of await benchmark({
        origin,
        pid: demo.pid,
        databaseUrl,
        natsUrl,
      })) {
        console.log(`${isMet ? 'met   ' : 'MISSED'}  ${what}: ${measured} (goal ${goal})`);
        if (!isMet) process.exitCode = 1;
      }
    }
  } finally {
    await demo.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

// The list benchmark starts this program once more, as its yardstick.
void (process.send ? serveBareRoute() : main(process.argv.slice(2)));
