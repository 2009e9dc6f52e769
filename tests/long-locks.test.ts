// One club's writes wait behind a long transaction, as they do behind an import.
import { clubs } from '@remise/contracts/identity/clubs';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { Bus, Context } from '@remise/messaging';
import { Settings, readEnvironment } from '@remise/runtime';
import { TestClub, connectionOf, queryDatabase } from '@remise/testing';
import pg from 'pg';

/** More than a service has connections. */
const WRITES = 12;
let bus: Bus;
let holder: pg.Client;

beforeAll(async () => {
  bus = await Bus.connect(new Settings(readEnvironment(connectionOf())), 'test');
  holder = new pg.Client(connectionOf().DATABASE_URL);
  await holder.connect();
});
afterEach(() => holder.query('ROLLBACK'));
afterAll(() => Promise.all([bus.close(), holder.end()]));

async function workshop() {
  const club = await TestClub.create();
  const ctx = Context.system(await club.superadmin.call(clubs.get, {}));
  const { id: vehicleId } = await club.superadmin.call(vehicles.create, { name: 'Wagen' });
  return {
    clubId: club.id,
    vehicleId,
    report: (timeoutMs: number) =>
      bus.call(ctx, { ...works.reportDefect, timeoutMs }, { vehicleId, title: 'Türe klemmt' }),
    reported: async () => (await club.superadmin.call(works.listOpen, {})).total,
  };
}
type Shop = Awaited<ReturnType<typeof workshop>>;

const LOCKS: [string, (shop: Shop) => [string, string[]]][] = [
  [
    'the workshop’s lock',
    ({ clubId }) => [
      'SELECT pg_advisory_xact_lock(hashtextextended($1, 0))',
      [`maintenance/${clubId}/workshop`],
    ],
  ],
  [
    'a row',
    ({ vehicleId }) => ['SELECT FROM maintenance.vehicle WHERE id = $1 FOR UPDATE', [vehicleId]],
  ],
];

async function hold([text, values]: [string, string[]]) {
  await holder.query('BEGIN');
  await holder.query(text, values);
}

const waitingConnections = async () =>
  (
    await queryDatabase('SELECT pid FROM pg_stat_activity WHERE $1 = ANY(pg_blocking_pids(pid))', [
      holder['processID'],
    ])
  ).length;

/** A write waits in PostgreSQL only for moments, which looking from here could miss. */
const someoneWaits = () =>
  holder.query(`
    SET LOCAL statement_timeout = '60s';
    DO $$ BEGIN
      WHILE NOT EXISTS (SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid)))
      LOOP PERFORM pg_sleep(0.01); END LOOP;
    END $$`);

describe.each(LOCKS)('behind %s', (_, lockOf) => {
  test('writes wait without a connection each, others go on, and all are written once', async () => {
    const [ours, theirs] = await Promise.all([workshop(), workshop()]);
    await hold(lockOf(ours));
    const waiting = Promise.all(Array.from({ length: WRITES }, () => ours.report(10_000)));
    await someoneWaits();
    await theirs.report(10_000);
    expect([await theirs.reported(), await ours.reported()]).toEqual([1, 0]);
    expect(await waitingConnections()).toBeLessThanOrEqual(1);
    await holder.query('COMMIT');
    await waiting;
    expect(await ours.reported()).toBe(WRITES);
  });

  test('a write whose caller has stopped waiting is not written later', async () => {
    const shop = await workshop();
    await hold(lockOf(shop));
    const late = await Promise.allSettled([shop.report(1500), shop.report(1500)]);
    expect(late).toMatchObject(Array(2).fill({ reason: { status: 503 } }));
    await holder.query('COMMIT');
    await shop.report(10_000);
    expect(await shop.reported()).toBe(1);
  });
});
