// Two replicas of every app under a steady load of writes, while one part after another is killed.
// `npm test` kills each part once. `npm run faults` kills 35 times, and also times the recoveries.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Operation } from '@remise/contracts';
import { archiveItems } from '@remise/contracts/archive/items';
import { sending } from '@remise/contracts/archive/sending';
import { users } from '@remise/contracts/identity/users';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { runs } from '@remise/contracts/operations/runs';
import { eventually, queryDatabase, setUp } from '@remise/testing';
import { Cluster, type Server } from './cluster.fixture';

const APPS = ['identity-svc', 'operations-svc', 'maintenance-svc', 'archive-svc', 'gateway'];
const PARTS = [...APPS, 'nats', 'postgres'];
const IS_LONG = process.env.REMISE_FAULT_RUN === 'long';
const KILLS = PARTS.length * (IS_LONG ? 5 : 1);

const cluster = new Cluster();
let isWriting = true;

afterAll(async () => {
  isWriting = false;
  await cluster.stop();
});

test('no acknowledged write is lost or applied twice, and every event takes effect once', async () => {
  await cluster.start();
  // Together, so that their migrations meet.
  await Promise.all(APPS.flatMap((app) => [cluster.serve(`${app} 0`), cluster.serve(`${app} 1`)]));
  const gateways = [cluster.replicas.get('gateway 0'), cluster.replicas.get('gateway 1')];
  const origins = gateways.map(({ origin }) => origin);
  const admin = await setUp(gateways[0].process);
  const { id: vehicleId } = await admin.call(vehicles.create, { name: 'Ed 3/3' });
  const { id } = await admin.upload(archiveItems.upload, {}, new File(['x'], 'x.bin'));
  // None of these names is unique in its table, so that a second application would show.
  const writes: [string, Operation, (mark: string) => object][] = [
    [
      'last_name FROM identity.club_user',
      users.create,
      (lastName) => ({ firstName: 'Last', lastName }),
    ],
    [
      'title FROM operations.run',
      runs.create,
      (title) => ({ title, day: '2047-07-10', kind: 'event' }),
    ],
    ['title FROM maintenance.work', works.reportDefect, (title) => ({ title, vehicleId })],
    ['title FROM archive.item', archiveItems.create, (title) => ({ title })],
    [
      'address FROM identity.mail',
      sending.mail,
      (to) => ({ operationId: archiveItems.content.id, input: { id }, addresses: [to] }),
    ],
  ];
  const acknowledged = writes.map((): string[] => []);
  const refusals: string[] = [];

  /** As a careful client does: the same key to either gateway, until there is an answer. */
  const write = async (operation: Operation, input: object) => {
    const headers = { 'idempotency-key': randomUUID() };
    for (let turn = 0; turn < 600; turn++) {
      const response = await admin
        .with({ origin: origins[turn % 2], headers })
        .send(operation, input)
        .catch(() => undefined);
      const text = await response?.text().catch(() => '');
      if (response?.ok) return;
      if (response && response.status !== 503) refusals.push(`${operation.id}: ${text}`);
      await sleep(100);
    }
  };
  const writers = writes.map(async ([, operation, inputFor], index) => {
    while (isWriting) {
      const mark = `${randomUUID()}@load.example`;
      await write(operation, inputFor(mark));
      acknowledged[index].push(mark);
      await sleep(150);
    }
  });

  const recoveries: number[] = [];
  for (let kill = 0; kill < KILLS; kill++) {
    const [part, replica] = [PARTS[kill % PARTS.length], Math.floor(kill / PARTS.length) % 2];
    if (APPS.includes(part))
      await cluster.replicas.get(`${part} ${replica}`).process.stop('SIGKILL');
    else cluster.killServer(part as Server);
    await sleep(1000);
    const [restartedAt, before] = [Date.now(), acknowledged.map(({ length }) => length)];
    await (APPS.includes(part)
      ? cluster.serve(`${part} ${replica}`)
      : cluster.startServer(part as Server));
    await eventually(async () => {
      for (const origin of origins)
        expect((await fetch(`${origin}/api/v1/health`)).status).toBe(200);
      expect(acknowledged.filter(({ length }, index) => length === before[index])).toEqual([]);
    }, 90);
    recoveries.push(Date.now() - restartedAt);
  }
  isWriting = false;
  await Promise.all(writers);

  const logs = [...cluster.replicas.values()].flatMap(({ process }) =>
    process.output.split('\n').filter((line) => line.includes('A call failed')),
  );
  expect([...refusals, ...logs]).toEqual([]);
  for (const [index, [source]] of writes.entries()) {
    await eventually(async () => {
      const rows = await queryDatabase<{ mark: string }>(
        `SELECT * FROM (SELECT ${source}) marks (mark) WHERE mark LIKE '%@load.example'`,
        [],
        cluster.env['DATABASE_URL'],
      );
      expect(rows.map(({ mark }) => mark).sort()).toEqual(acknowledged[index].toSorted());
    }, 60);
  }
  if (!IS_LONG) return;
  console.log(
    `${KILLS} kills, ${acknowledged.flat().length} writes. Recovery in ms: ${recoveries.map((ms, kill) => `${PARTS[kill % PARTS.length]} ${ms}`).join(', ')}`,
  );
  expect(Math.max(...recoveries)).toBeLessThanOrEqual(10_000);
}, 900_000);
