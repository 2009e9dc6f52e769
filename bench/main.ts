// `npm run bench` runs every benchmark; `npm run bench -- list authz` only those.
import { cpus } from 'node:os';
import { archive } from './archive-search';
import { authz } from './authz';
import { backup } from './backup';
import { serveBareRoute } from './bare-route';
import { withDemo, type Benchmark } from './benchmark';
import { growth } from './growth';
import { importAndExport } from './import';
import { largeFile } from './large-file';
import { dueList } from './due-list';
import { list } from './list';
import { neighbours } from './neighbours';
import { qualificationsAndMatrix } from './qualifications';
import { rosterBoard } from './roster-board';
import { scale } from './scale';
import { start } from './start';
import { season } from './season';

const BENCHMARKS: Record<string, Benchmark> = {
  start,
  list,
  scale,
  growth,
  authz,
  qualifications: qualificationsAndMatrix,
  'roster-board': rosterBoard,
  season,
  archive,
  'large-file': largeFile,
  import: importAndExport,
  neighbours,
  'due-list': dueList,
  backup,
};

async function main(wanted: string[]): Promise<void> {
  const unknown = wanted.find((name) => !(name in BENCHMARKS));
  if (unknown)
    throw new Error(`No benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
  await withDemo(async (installation) => {
    for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
      if (wanted.length > 0 && !wanted.includes(name)) continue;
      for (const { what, measured, goal, isMet } of await benchmark(installation)) {
        console.log(`${isMet ? 'met   ' : 'MISSED'}  ${what}: ${measured} (goal ${goal})`);
        if (!isMet) process.exitCode = 1;
      }
    }
  });
}

// The list benchmark starts this program once more, as its yardstick.
void (process.send ? serveBareRoute() : main(process.argv.slice(2)));
