import { dataViews } from '@remise/contracts/data/data-views';
import { ImportKind } from '@remise/contracts/data/imports';
import { TestClub, queryDatabase } from '@remise/testing';
import {
  extraMemory,
  withDemo,
  type Benchmark,
  type Finding,
  type Installation,
} from './benchmark';
import { addVehicles, importFile, tableOf } from './import-files';

const ROWS = { few: 10_000, many: 50_000 };
const GOAL_MS = 12_000;
/** How much more a row may cost in the larger file. */
const LINEAR = 1.25;
const EXPORTED = 500_000;

const FILL = `
  INSERT INTO maintenance.work (club_id, number, kind, phase, title, description, opened_on, done_on, reporter_name)
  SELECT $1, n, 'job', 'closed', 'Arbeit ' || n, 'Lager geprüft; ' || md5(n::text), date '1990-01-01' + n % 9000,
    date '1990-01-08' + n % 9000, 'Vera Muster'
  FROM generate_series(1, ${EXPORTED}) n`;

async function exportWorks({ origin, pid, databaseUrl }: Installation): Promise<Finding> {
  const { id: clubId, superadmin } = await TestClub.create(origin);
  await queryDatabase(FILL, [clubId], databaseUrl);
  await queryDatabase('ANALYZE maintenance.work', [], databaseUrl);
  return extraMemory(100, `Extra memory for exporting ${EXPORTED} works as CSV`, pid, async () => {
    let lines = 0;
    const count = (chunk: Uint8Array): void =>
      void (lines += chunk.filter((byte) => byte === 10).length);
    const response = await superadmin.send(dataViews.export, { source: 'works', format: 'csv' });
    await response.body?.pipeTo(new WritableStream({ write: count }));
    if (lines !== EXPORTED + 1) throw new Error(`${lines} lines were exported.`);
  });
}

/** Into a new club, of which PostgreSQL has no statistics, and from the upload on. */
async function timeOf(origin: string, kind: ImportKind, rows: number): Promise<number> {
  const { superadmin } = await TestClub.create(origin);
  await addVehicles(superadmin);
  const file = tableOf(kind, rows);
  const start = performance.now();
  const { created } = await importFile(superadmin, kind, file);
  if (created !== rows) throw new Error(`${created} of ${rows} ${kind} were created.`);
  return performance.now() - start;
}

export const importAndExport: Benchmark = async (installation) => {
  const findings: Finding[] = [];
  for (const kind of ImportKind.options) {
    const few = await timeOf(installation.origin, kind, ROWS.few);
    const many = await timeOf(installation.origin, kind, ROWS.many);
    findings.push({
      what: `Importing ${ROWS.many} rows of ${kind}`,
      measured: `${many.toFixed(0)} ms, and ${few.toFixed(0)} ms for ${ROWS.few}`,
      goal: `≤ ${GOAL_MS} ms, growing linearly`,
      isMet: many <= GOAL_MS && many / ROWS.many <= (LINEAR * few) / ROWS.few,
    });
  }
  // On an installation of its own, where no memory that an import has freed hides what it takes.
  return [...findings, await withDemo(exportWorks)];
};
