// Three NATS servers on loopback, of which one is lost. `npm run faults` loses each in turn.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Bus } from '@remise/messaging';
import { Settings, freePort, randomToken, readEnvironment } from '@remise/runtime';
import { OwnInstallation, eventually } from '@remise/testing';
import { DataFolder } from '../launcher/data-folder';
import type { EmbeddedServer } from '../launcher/embedded-server';
import { startNats } from '../launcher/nats';
import { TestLifetime } from '../launcher/servers.fixture';
import { Mailing } from './mailing.fixture';

const NAMES = ['one', 'two', 'three'];
const IS_LONG = process.env.REMISE_FAULT_RUN === 'long';
const root = mkdtempSync(join(tmpdir(), 'remise-nats-cluster-'));
const servers = new TestLifetime();
const nodes = new Map<string, EmbeddedServer>();
let site: OwnInstallation;
let bus: Bus;

beforeAll(async () => {
  const token = randomToken();
  const ports = await Promise.all(NAMES.map(freePort));
  const routes = ports.map((port) => `nats://127.0.0.1:${port}`);
  for (const [index, name] of NAMES.entries()) {
    const folder = new DataFolder(join(root, name));
    folder.setSecret('nats', token);
    const cluster = { name: 'verband', listen: `127.0.0.1:${ports[index]}`, routes };
    nodes.set(name, await startNats(folder, servers, { server_name: name, cluster }));
  }
  // The first address is of a server that is down.
  const NATS_URL = [
    `nats://127.0.0.1:${await freePort()}`,
    ...[...nodes.values()].map(({ url }) => url),
  ].join();
  bus = await Bus.connect(
    new Settings(readEnvironment({ NATS_URL, REMISE_SECRET: token })),
    'test',
  );
  site = await OwnInstallation.start({ NATS_URL });
}, 240_000);

afterAll(async () => {
  await bus?.close();
  await site?.stop();
  await servers.stop();
  rmSync(root, { recursive: true, force: true });
});

/** Once all three copies of the stream are up to date. */
const leader = () =>
  eventually(async () => {
    const { cluster } = await (await bus.connection.jetstreamManager()).streams.info('REMISE');
    expect(cluster.replicas.map(({ current }) => current)).toEqual([true, true]);
    return cluster.leader;
  }, 90);

test('when the server that leads the stream is lost, each event still takes effect once', async () => {
  const mailing = await Mailing.on(site);
  const subjects: string[] = [];
  const recoveries: number[] = [];
  for (const name of IS_LONG ? [undefined, ...NAMES] : [undefined]) {
    const current = await leader();
    const node = nodes.get(name ?? current);
    subjects.push(await mailing.request());
    await node.kill();
    const lostAt = Date.now();
    subjects.push(await mailing.request());
    for (const subject of subjects) expect(await mailing.queued(subject)).toEqual(['Text']);
    await eventually(
      async () => expect((await fetch(`${site.origin}/api/v1/health`)).status).toBe(200),
      90,
    );
    recoveries.push(Date.now() - lostAt);
    if (IS_LONG) await node.run();
  }
  if (IS_LONG) console.log(`Events flowed again after, in ms: ${recoveries.join(' ')}`);
}, 600_000);
