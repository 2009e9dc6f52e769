import { spawn } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { keepTrying, randomToken, type Running } from '@remise/runtime';
import { RemiseProcess, queryDatabase } from '@remise/testing';
import { DataFolder } from '../launcher/data-folder';
import { startNats } from '../launcher/nats';
import { freePort } from '../launcher/ports';
import { startPostgres } from '../launcher/postgres';
import type { Lifetime } from '../lifetime';
import { Relay } from './relay';

export type Server = 'postgres' | 'nats';
type Variables = Record<string, string>;

/** A process of the cluster, with the addresses of its API (gateways only) and of its monitor. */
export interface Replica {
  readonly process: RemiseProcess;
  readonly origin: string;
  readonly monitor: string;
}

const ifPresent = (path: string): string | undefined => (existsSync(path) ? path : undefined);

/** The oldest versions that Remise supports, where Debian 12's packages put them. */
export const OLDEST = {
  postgres: ifPresent('/usr/lib/postgresql/15/bin'),
  nats: process.env['REMISE_TEST_NATS'] ?? ifPresent('/usr/sbin/nats-server'),
};

/** For tests: apps as on separate machines, which share only PostgreSQL, NATS and an S3 server. */
export class Cluster {
  readonly root = mkdtempSync(join(tmpdir(), 'remise-cluster-'));
  readonly replicas = new Map<string, Replica>();
  /** What all apps are started with. */
  readonly env: Variables = { REMISE_SECRET: randomToken(), REMISE_WAIT_SECONDS: '120' };
  private readonly folder = new DataFolder(join(this.root, 'servers'));
  private readonly relays = { postgres: new Relay(), nats: new Relay() };
  private readonly servers: Running[] = Object.values(this.relays);

  async start(): Promise<void> {
    if (!OLDEST.postgres || !OLDEST.nats)
      console.warn('Without postgresql-15 and nats-server, the embedded versions stand in.');
    // PostgreSQL 15 must be able to walk to its data, also when it runs as nobody.
    for (const path of [this.root, this.folder.path]) chmodSync(path, 0o711);
    const [superuser, nats] = await Promise.all([
      this.startServer('postgres'),
      this.startServer('nats'),
      this.startS3(),
    ]);
    // As a provider hands one out: its owner is no superuser.
    const owner = new URL(superuser);
    [owner.username, owner.password, owner.pathname] = ['verband', randomToken(), '/verband'];
    for (const statement of [
      `CREATE ROLE verband LOGIN CREATEROLE PASSWORD '${owner.password}'`,
      'CREATE DATABASE verband OWNER verband',
    ])
      await queryDatabase(statement, [], superuser);
    Object.assign(this.env, { DATABASE_URL: owner.href, NATS_URL: nats });
  }

  /** Also after a kill. Resolves with the address, which stays the same. */
  async startServer(server: Server): Promise<string> {
    const lifetime = { add: (part: Running) => this.servers.push(part), fail: () => undefined };
    const start = server === 'nats' ? startNats : startPostgres;
    const address = await start(this.folder, lifetime as unknown as Lifetime, OLDEST[server]);
    return this.relays[server].to(address);
  }

  killServer(server: Server): void {
    process.kill(this.folder.pidFile(server).livingPid() as number, 'SIGKILL');
  }

  /** Starts a replica such as `gateway 1`, on the ports that it had before, until it is ready. */
  async serve(name: string, more: Variables = {}): Promise<Replica> {
    const earlier = this.replicas.get(name);
    const origin = earlier?.origin ?? `http://127.0.0.1:${await freePort()}`;
    const monitor = earlier?.monitor ?? `http://127.0.0.1:${await freePort()}`;
    const process = new RemiseProcess(['serve', name.split(' ')[0] as string], {
      ...this.env,
      PORT: new URL(origin).port,
      REMISE_MONITOR_PORT: new URL(monitor).port,
      REMISE_DATA_DIR: join(this.root, name),
      ...more,
    });
    this.replicas.set(name, { process, origin, monitor });
    await process.ready();
    return { process, origin, monitor };
  }

  async stopApps(): Promise<void> {
    await Promise.all([...this.replicas.values()].map(({ process }) => process.stop('SIGTERM')));
  }

  async stop(): Promise<void> {
    await this.stopApps();
    await Promise.all(this.servers.map((server) => server.stop()));
    rmSync(this.root, { recursive: true, force: true });
  }

  private async startS3(): Promise<void> {
    const [port, directory] = [await freePort(), join(this.root, 's3')];
    mkdirSync(directory);
    const options = {
      directory,
      port,
      address: '127.0.0.1',
      silent: true,
      // It miscalculates the signature of a listing. It still checks the access key.
      allowMismatchedSignatures: true,
      configureBuckets: [{ name: 'remise' }],
    };
    const script = `new (require('@20minutes/s3rver'))(${JSON.stringify(options)}).run()`;
    // It makes the tokens of a long listing with DES.
    const child = spawn(process.execPath, ['--openssl-legacy-provider', '-e', script], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    this.servers.push({ stop: () => Promise.resolve(void child.kill()) });
    await keepTrying(60, () => fetch(`http://127.0.0.1:${port}`), 50);
    Object.assign(this.env, {
      S3_URL: `http://127.0.0.1:${port}/remise/files`,
      S3_ACCESS_KEY: 'S3RVER',
      S3_SECRET_KEY: 'S3RVER',
    });
  }
}
