// Two replicas of every app under a steady load of writes, while one fault after another strikes.
// `npm test` has each fault once. `npm run faults` has them twice, and also times them.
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
const IS_LONG = process.env.REMISE_FAULT_RUN === 'long';
/** Long enough for the apps to give their connections up, and for new attempts to time out. */
const LONG_PAUSE_MS = 18_000;

const cluster = new Cluster();
let isWriting = true;
let origins: string[];
const noticedMs: number[] = [];

const healthIs = (status: number) =>
  eventually(async () => {
    for (const origin of origins)
      expect((await fetch(`${origin}/api/v1/health`)).status).toBe(status);
  }, 90);

interface Fault {
  readonly name: string;
  /** Resolves when the cause is gone, with the step that is left to an operator, if any. */
  readonly strike: (round: number) => Promise<(() => Promise<unknown>) | void>;
}

const killApp = (app: string): Fault => ({
  name: `kill ${app}`,
  strike: async (round) => {
    await cluster.replicas.get(`${app} ${round % 2}`).process.stop('SIGKILL');
    await sleep(1000);
    return () => cluster.serve(`${app} ${round % 2}`);
  },
});

const killServer = (server: Server, name = `kill ${server}`, meanwhile?: () => void): Fault => ({
  name,
  strike: async () => {
    await cluster.killServer(server);
    meanwhile?.();
    await sleep(1000);
    return () => cluster.startServer(server);
  },
});

const pause = (server: Server): Fault => ({
  name: `pause ${server}`,
  strike: async () => {
    const [resume, pausedAt] = [cluster.pauseServer(server), Date.now()];
    try {
      await healthIs(503);
      noticedMs.push(Date.now() - pausedAt);
      if (IS_LONG) await sleep(pausedAt + LONG_PAUSE_MS - Date.now());
    } finally {
      resume();
    }
  },
});

/** Nobody mends this: the apps must notice, and connect anew. */
const silence = (...servers: Server[]): Fault => ({
  name: `silence ${servers.join(' and ')}`,
  strike: async () => {
    // NATS 2.9 never gives up a client to which it has something to send, and no app can make it.
    for (const server of servers) cluster.relays[server].silence(server === 'nats');
    const silencedAt = Date.now();
    await Promise.all(servers.map((server) => cluster.relays[server].abandoned()));
    noticedMs.push(Date.now() - silencedAt);
  },
});

const FAULTS = [
  ...APPS.map(killApp),
  killServer('nats'),
  killServer('postgres'),
  pause('nats'),
  pause('postgres'),
  ...(IS_LONG ? [silence('nats'), silence('postgres')] : [silence('nats', 'postgres')]),
  killServer('nats', 'lose the stream', () => cluster.loseStream()),
];

afterAll(async () => {
  isWriting = false;
  await cluster.stop();
});

test('no acknowledged write is lost or applied twice, and every event takes effect once', async () => {
  await cluster.start();
  // Together, so that their migrations meet.
  await Promise.all(APPS.flatMap((app) => [cluster.serve(`${app} 0`), cluster.serve(`${app} 1`)]));
  const gateways = [cluster.replicas.get('gateway 0'), cluster.replicas.get('gateway 1')];
  origins = gateways.map(({ origin }) => origin);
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

  const recoveries: { fault: Fault; ms: number }[] = [];
  for (let round = 0; round < (IS_LONG ? 2 : 1); round++) {
    for (const fault of FAULTS) {
      const restart = await fault.strike(round);
      const [mendedAt, before] = [Date.now(), acknowledged.map(({ length }) => length)];
      if (restart) await restart();
      await healthIs(200).catch((error) => {
        const tails = [...cluster.replicas.values()].map(({ process }) =>
          process.output.slice(-1500),
        );
        throw new Error(`No recovery from “${fault.name}”: ${error.message}\n${tails.join('\n')}`);
      });
      await eventually(async () => {
        const idle = writes.filter((_, index) => acknowledged[index].length === before[index]);
        expect([fault.name, idle.map(([source]) => source)]).toEqual([fault.name, []]);
      }, 90);
      recoveries.push({ fault, ms: Date.now() - mendedAt });
    }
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
  const times = FAULTS.map(
    (fault) =>
      `${fault.name}: ${recoveries.flatMap((each) => (each.fault === fault ? each.ms : [])).join(' ')}`,
  );
  console.log(
    `${recoveries.length} faults, ${acknowledged.flat().length} writes. Recovery in ms:\n${times.join('\n')}\nPauses and silences were noticed after: ${noticedMs.join(' ')}`,
  );
  expect(recoveries.filter(({ ms }) => ms > 10_000)).toEqual([]);
  expect(Math.max(...noticedMs)).toBeLessThanOrEqual(15_000);
}, 1_800_000);
