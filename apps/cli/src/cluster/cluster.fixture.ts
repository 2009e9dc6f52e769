import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { S3 } from '@aws-sdk/client-s3';
import { freePort, keepTrying, randomToken, type Lifetime, type Running } from '@remise/runtime';
import { RemiseProcess, queryDatabase } from '@remise/testing';
import { DataFolder } from '../launcher/data-folder';
import { startNats } from '../launcher/nats';
import { onPath } from '../launcher/on-path';
import { startPostgres } from '../launcher/postgres';
import { Relay } from './relay';

export type Server = 'postgres' | 'nats';
type Variables = Record<string, string>;

/** A process of the cluster, with the addresses of its API (gateways only) and of its monitor. */
export interface Replica {
  readonly process: RemiseProcess;
  readonly origin: string;
  readonly monitor: string;
}

/** The oldest PostgreSQL that Remise supports, where Debian 12's package puts it. */
const POSTGRES_15 = ['/usr/lib/postgresql/15/bin'].find(existsSync);

/** The S3 server. Without it, the apps share a folder. */
export const MINIO = onPath('minio');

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
    if (!POSTGRES_15) console.warn('Without postgresql-15, the embedded version stands in.');
    if (!MINIO) console.warn('Without minio on the PATH, S3 is not tested.');
    // PostgreSQL 15 must be able to walk to its data, also when it runs as nobody.
    for (const path of [this.root, this.folder.path]) chmodSync(path, 0o711);
    const [superuser, nats] = await Promise.all([
      this.startServer('postgres'),
      this.startServer('nats'),
      MINIO && this.startS3(MINIO),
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
    const address = await start(this.folder, lifetime as unknown as Lifetime, POSTGRES_15);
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
      REMISE_DATA_DIR: join(this.root, MINIO ? name : 'shared'),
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

  private async startS3(minio: string): Promise<void> {
    const address = `127.0.0.1:${await freePort()}`;
    const credentials = { accessKeyId: 'remise', secretAccessKey: randomToken() };
    const options = ['--address', address, '--certs-dir', join(this.root, 'certificates')];
    const child = spawn(minio, ['server', ...options, join(this.root, 's3')], {
      env: {
        ...process.env,
        MINIO_ROOT_USER: credentials.accessKeyId,
        MINIO_ROOT_PASSWORD: credentials.secretAccessKey,
        MINIO_BROWSER: 'off',
        MINIO_UPDATE: 'off',
      },
      stdio: 'ignore',
    });
    const ended = once(child, 'exit');
    this.servers.push({ stop: async () => void (child.kill('SIGKILL') && (await ended)) });
    const endpoint = `http://${address}`;
    const s3 = new S3({ endpoint, credentials, region: 'us-east-1', forcePathStyle: true });
    await keepTrying(60, () => s3.createBucket({ Bucket: 'remise' }), 100);
    s3.destroy();
    Object.assign(this.env, {
      S3_URL: `${endpoint}/remise/files`,
      S3_ACCESS_KEY: credentials.accessKeyId,
      S3_SECRET_KEY: credentials.secretAccessKey,
    });
  }
}
