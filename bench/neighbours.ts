import { randomBytes } from 'node:crypto';
import { type ApiClient, type Operation, type RequestOf } from '@remise/contracts';
import { dataViews } from '@remise/contracts/data/data-views';
import { system } from '@remise/contracts/identity/system';
import { vehiclePapers } from '@remise/contracts/maintenance/releases';
import { vehiclePictures, vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { roster } from '@remise/contracts/operations/roster';
import { runs } from '@remise/contracts/operations/runs';
import { RemiseProcess, TestClub } from '@remise/testing';
import { blackPng } from '@remise/testing/pictures';
import { inDays } from '@remise/testing/railway';
import sharp from 'sharp';
import { nodeMegabytes, percentile, withDemo, type Benchmark, type Finding } from './benchmark';
import type { Installation } from './benchmark';
import { addVehicles, importFile, tableOf } from './import-files';
import { buildLargeClub } from './large-club';

const GOAL_MS = 250;
const MEMORY_GOAL_MB = 600;
/** The busy club is this many times the real size. */
const SIZE = 3;
const COLUMNS = [
  'number',
  'title',
  'vehicleName',
  'kind',
  'phase',
  'doneOn',
  'description',
  'result',
];
const PAUSE_MS = 40;

/** The other club, which reads and writes in turn without waiting for its answers. */
async function neighbour(origin: string): Promise<(() => Promise<unknown>)[]> {
  const api = await (await TestClub.create(origin)).as(2);
  const { id: vehicleId } = await api.call(vehicles.create, { name: 'Ce 2/2' });
  return [
    () => api.call(vehicles.list, {}),
    () => api.call(runs.list, {}),
    () => api.call(works.reportDefect, { vehicleId, title: 'Türe klemmt' }),
  ];
}

async function download<O extends Operation>(
  api: ApiClient,
  operation: O,
  input: RequestOf<O>,
): Promise<void> {
  const response = await api.send(operation, input);
  if (!response.ok) throw new Error(`${operation.id}: ${await response.text()}`);
  await response.body?.pipeTo(new WritableStream());
}

async function heavyJobs(
  installation: Installation,
): Promise<Record<string, () => Promise<unknown>>> {
  const { admin, vehicleId } = await buildLargeClub(installation, SIZE);
  const { superadmin: newcomer } = await TestClub.create(installation.origin);
  await addVehicles(newcomer);
  const table = tableOf('works', 50_000);
  const few = await (await TestClub.create(installation.origin)).as(2);
  await addVehicles(few);
  await importFile(few, 'works', tableOf('works', 1900));
  const raw = { width: 4000, height: 3000, channels: 3 } as const;
  const jpeg = await sharp(randomBytes(raw.width * raw.height * 3), { raw })
    .jpeg()
    .toBuffer();
  const photos = [
    ...Array<File>(12).fill(new File([new Uint8Array(jpeg)], 'a.jpg')),
    blackPng(19_866, 14_043),
  ];
  const exportAs = (api: ApiClient, format: 'csv' | 'xlsx' | 'pdf'): Promise<void> =>
    download(api, dataViews.export, { source: 'works', format, columns: COLUMNS });
  return {
    'an import of 50,000 works': () => importFile(newcomer, 'works', table),
    'their export as CSV and XLSX': () =>
      exportAs(newcomer, 'csv').then(() => exportAs(newcomer, 'xlsx')),
    'a club’s export': () => download(admin, system.exportClub, {}),
    'a PDF of 1,900 works and a maintenance file': () =>
      exportAs(few, 'pdf').then(() =>
        download(admin, vehiclePapers.maintenanceFile, { id: vehicleId }),
      ),
    '12 photos and a large drawing at once': () =>
      Promise.all(
        photos.map((photo) =>
          admin.upload(vehiclePictures.operations.add, { ownerId: vehicleId }, photo),
        ),
      ),
    'a roster proposal for 93 days': () =>
      download(admin, roster.propose, { from: inDays(10), to: inDays(102) }),
    'a backup': async () => {
      const backup = new RemiseProcess(['backup'], { REMISE_DATA_DIR: installation.dataFolder });
      if ((await backup.exitCode) !== 0) throw new Error(backup.output);
    },
  };
}

/** What another club notices of each heavy job. */
export const neighbours: Benchmark = () =>
  withDemo(async (installation) => {
    const requests = await neighbour(installation.origin);
    for (let round = 0; round < 20; round++) for (const request of requests) await request();
    const findings: Finding[] = [];
    for (const [name, job] of Object.entries(await heavyJobs(installation))) {
      const asked: Promise<number>[] = [];
      let [errors, peak] = [0, 0];
      const ask = async (): Promise<number> => {
        const start = performance.now();
        await requests[asked.length % requests.length]?.().catch(() => errors++);
        return performance.now() - start;
      };
      const timers = [
        setInterval(() => asked.push(ask()), PAUSE_MS),
        setInterval(() => (peak = Math.max(peak, nodeMegabytes(installation.pid))), 250),
      ];
      const start = performance.now();
      await job().finally(() => timers.forEach(clearInterval));
      const seconds = (performance.now() - start) / 1000;
      const p99 = percentile(await Promise.all(asked), 0.99);
      findings.push({
        what: `Another club during ${name} (${seconds.toFixed(1)} s)`,
        measured: `p99 ${p99.toFixed(0)} ms, ${errors} errors in ${asked.length}, ${peak.toFixed(0)} MB`,
        goal: `≤ ${GOAL_MS} ms, no error, < ${MEMORY_GOAL_MB} MB`,
        isMet: p99 <= GOAL_MS && errors === 0 && peak < MEMORY_GOAL_MB,
      });
    }
    return findings;
  });
