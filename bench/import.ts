import { setTimeout as sleep } from 'node:timers/promises';
import { dataViews } from '@remise/contracts/data/data-views';
import { imports } from '@remise/contracts/data/imports';
import { places } from '@remise/contracts/operations/places';
import { TestClub, queryDatabase } from '@remise/testing';
import { extraMemory, within, type Benchmark } from './benchmark';

const IMPORTED = 50_000;
const EXPORTED = 500_000;

const FILL = `
  INSERT INTO maintenance.work (club_id, number, kind, phase, title, description, opened_on, done_on, reporter_name)
  SELECT $1, n, 'job', 'closed', 'Arbeit ' || n, 'Lager geprüft; ' || md5(n::text), date '1990-01-01' + n % 9000,
    date '1990-01-08' + n % 9000, 'Vera Muster'
  FROM generate_series(1, ${EXPORTED}) n`;

function archiveList(): File {
  const rows = Array.from(
    { length: IMPORTED },
    (_, n) =>
      `F.${n};Aufnahme ${n} beim Depot;Foto;${1890 + (n % 120)};Nachlass Müller;"Abzug; 9 × 13 cm";Schachtel ${n % 300}\r\n`,
  );
  return new File(
    ['Signatur;Titel;Art;Laufzeit;Provenienz;Beschreibung;Standort\r\n', ...rows],
    'Fotos.csv',
  );
}

export const importAndExport: Benchmark = async ({ origin, pid, databaseUrl }) => {
  const { id: clubId, superadmin } = await TestClub.create(origin);
  let slowest = 0;

  async function whileAsking(work: () => Promise<void>): Promise<void> {
    let isDone = false;
    const asking = (async (): Promise<void> => {
      while (!isDone) {
        const start = performance.now();
        await superadmin.call(places.list, {});
        slowest = Math.max(slowest, performance.now() - start);
        await sleep(50);
      }
    })();
    await Promise.all([work().finally(() => (isDone = true)), asking]);
  }

  async function exportAll(): Promise<void> {
    let lines = 0;
    const count = (chunk: Uint8Array): void =>
      void (lines += chunk.filter((byte) => byte === 10).length);
    const response = await superadmin.send(dataViews.export, { source: 'works', format: 'csv' });
    await response.body?.pipeTo(new WritableStream({ write: count }));
    if (lines !== EXPORTED + 1) throw new Error(`${lines} lines were exported.`);
  }

  async function importAll(file: File): Promise<void> {
    const { id } = await superadmin.upload(imports.upload, { kind: 'archive' }, file);
    let result = await superadmin.call(imports.run, { id });
    while (result.state === 'running')
      result = await sleep(200).then(() => superadmin.call(imports.get, { id }));
    if (result.counts?.created !== IMPORTED)
      throw new Error(`The import gave ${JSON.stringify(result)}.`);
  }

  // The export goes first: memory that the import has freed would hide what it takes.
  await queryDatabase(FILL, [clubId], databaseUrl);
  await queryDatabase('ANALYZE maintenance.work', [], databaseUrl);
  const memory = await extraMemory(
    100,
    `Extra memory for exporting ${EXPORTED} works as CSV`,
    pid,
    () => whileAsking(exportAll),
  );
  const file = archiveList();
  const start = performance.now();
  await whileAsking(() => importAll(file));
  return [
    within(
      30_000,
      `Importing ${IMPORTED} archive items, from the upload on`,
      performance.now() - start,
    ),
    memory,
    within(1000, 'The slowest other request during both', slowest),
  ];
};
