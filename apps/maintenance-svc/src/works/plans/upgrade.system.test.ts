// The backup was made by the released build, after history had been entered late, twice and corrected.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { ApiClient } from '@remise/contracts';
import { components } from '@remise/contracts/maintenance/components';
import { logbook } from '@remise/contracts/maintenance/logbook';
import { due, plans } from '@remise/contracts/maintenance/plans';
import { stock } from '@remise/contracts/maintenance/stock';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { workflow, works } from '@remise/contracts/maintenance/works';
import { RemiseProcess, connectionOf, demoClient, queryDatabase, refusal } from '@remise/testing';
import { Workshop, targetOf } from '@remise/testing/workshop';

const BACKUP = 'tests/backups/0.1.0-released';
const POINT = ['id', 'due_on', 'due_metres', 'due_minutes', 'last_done_on'];
const folder = mkdtempSync(join(tmpdir(), 'remise-upgrade-'));

let remise: RemiseProcess;
let api: ApiClient;
let shop: Workshop;

beforeAll(async () => {
  const env = { REMISE_DATA_DIR: folder };
  expect(await new RemiseProcess(['restore', BACKUP], env).exitCode).toBe(0);
  remise = new RemiseProcess(['start'], env);
  api = await demoClient('dampfbahn', 4, await remise.ready());
  shop = new Workshop(api);
}, 300_000);

afterAll(async () => {
  await remise?.stop();
  rmSync(folder, { recursive: true, force: true });
});

function storedPoints(): string[] {
  const { tables } = JSON.parse(readFileSync(join(BACKUP, 'manifest.json'), 'utf8'));
  const { columns } = tables.find(({ name }) => name === 'maintenance.plan');
  const rows = gunzipSync(
    readFileSync(join(BACKUP, 'tables/maintenance.plan.jsonl.gz')),
  ).toString();
  return rows
    .split('\n')
    .filter(Boolean)
    .map((line) => POINT.map((name) => JSON.parse(line)[columns.indexOf(name)]).join())
    .sort();
}

const query = <Row extends object>(text: string) =>
  queryDatabase<Row>(text, [], connectionOf(folder).DATABASE_URL);
const toCheck = async () => (await api.call(due.toCheck, { sort: 'ruleName' })).items;
const named = async (name: string) => (await api.call(vehicles.list, { q: name })).items[0];
const planOf = async (name: string) => (await api.call(due.list, { q: name })).items[0];

test('no due point changes, not by the nightly round and not by another write either', async () => {
  await api.call(due.check, {});
  await shop.km(await named('Probe Nachtrag'), 50);
  await query('UPDATE maintenance.plan SET assessed_on = NULL');
  await api.call(due.check, {});
  await (await demoClient('tramclub', 4, api.options.origin)).call(due.check, {});
  const rows = await query(
    `SELECT ${POINT.map((name) => `${name}::text`).join()} FROM maintenance.plan`,
  );
  expect(rows.map((row) => Object.values(row).join()).sort()).toEqual(storedPoints());
});

test('exactly the plans that went wrong are listed, with both points', async () => {
  const listed = (await toCheck()).map(
    ({ ruleName, dueOn, dueMetres, recomputed, doubtfulWorkId }) => [
      ruleName,
      dueOn ?? dueMetres,
      recomputed.dueOn ?? recomputed.dueMetres,
      doubtfulWorkId !== null,
    ],
  );
  expect(listed).toEqual([
    ['Probe Berichtigt', '2027-10-01', '2026-10-01', false],
    ['Probe Doppelt', '2028-12-20', '2027-12-20', false],
    ['Probe Entgleist', '2027-12-20', '2027-12-20', true],
    ['Probe Kilometer', 5_000_000, 4_000_000, false],
    ['Probe Nachtrag', '2030-03-01', '2027-03-01', false],
  ]);
});

test('a person takes the recomputed point or keeps the stored one', async () => {
  const [corrected, twice] = await toCheck();
  const viewer = await demoClient('dampfbahn', 9, api.options.origin);
  const resolve = (plan: typeof twice, take: 'recomputed' | 'stored', by = api) =>
    by.call(plans.vehicle.resolve, { ...targetOf(plan), take });
  expect((await refusal(resolve(twice, 'stored', viewer))).status).toBe(403);
  expect(await resolve(corrected, 'recomputed')).toMatchObject({
    dueOn: '2026-10-01',
    state: 'overdue',
  });
  expect((await resolve(twice, 'stored')).dueOn).toBe('2028-12-20');
  expect((await toCheck()).map(({ ruleName }) => ruleName)).toEqual([
    'Probe Entgleist',
    'Probe Kilometer',
    'Probe Nachtrag',
  ]);
});

test('voiding the completion that closed an event’s work blocks the vehicle again', async () => {
  const { doubtfulWorkId: id, vehicleId } = (await toCheck()).find((plan) => plan.doubtfulWorkId);
  const work = await api.call(works.getClosed, { id });
  await api.call(workflow.void, { ...targetOf(work), reason: 'Noch nicht geprüft' });
  expect(await shop.blockers({ id: vehicleId })).toContain('defect');
});

test('an event that is still waiting blocks as before, and can be voided', async () => {
  const vehicle = await named('Probe Angefahren');
  expect(await shop.blockers(vehicle)).toEqual(['defect']);
  const [event] = (await api.call(logbook.listOfVehicle, { vehicleId: vehicle.id })).items;
  await api.call(logbook.voidOfVehicle, {
    vehicleId: vehicle.id,
    ...targetOf(event),
    reason: 'Irrtum',
  });
  expect([await shop.blockers(vehicle), await shop.openWorks(vehicle)]).toEqual([[], []]);
});

test('a plan that was right follows a correction of its old completion', async () => {
  const { vehicleId } = await planOf('Probe Stimmig');
  const [work] = (await api.call(works.listClosed, { vehicleId })).items;
  await api.call(works.correct, { ...targetOf(work), doneOn: '2025-11-01', reason: 'Rapport' });
  expect((await planOf('Probe Stimmig')).dueOn).toBe('2026-10-01');
});

test('an old defect is found on its vehicle, and an old swap can be corrected', async () => {
  const vehicle = await named('Probe Tausch');
  expect(await shop.openWorks(vehicle)).toMatchObject([{ title: 'Probe Flachstelle' }]);
  const [swap] = (await api.call(logbook.listOfVehicle, { vehicleId: vehicle.id, kind: 'removed' }))
    .items;
  await api.call(logbook.correctOfVehicle, {
    vehicleId: vehicle.id,
    ...targetOf(swap),
    day: '2026-08-01',
    reason: 'Rapport',
  });
  expect(await api.call(components.treeOfVehicle, { id: vehicle.id })).toMatchObject([
    { name: 'Proberadsatz neu', fittedOn: '2026-08-01' },
  ]);
});

test('a stock that was counted late stays as it was stored', async () => {
  const parts = stock['spare-parts'];
  const [{ id }] = (await api.call(parts.list, { q: 'Probedichtung' })).items;
  expect(
    (await api.call(parts.move, { id, kind: 'receipt', quantityMilli: 1000 })).stockMilli,
  ).toBe(11_000);
});
