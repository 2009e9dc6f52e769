import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { S3 } from '@aws-sdk/client-s3';
import { freePort, keepTrying, randomToken } from '@remise/runtime';
import { RemiseProcess, queryDatabase } from '@remise/testing';
import { DataFolder } from '../launcher/data-folder';
import type { EmbeddedServer } from '../launcher/embedded-server';
import { startNats } from '../launcher/nats';
import { onPath } from '../launcher/on-path';
import { startPostgres } from '../launcher/postgres';
import { POSTGRES_15, TestLifetime } from '../launcher/servers.fixture';
import { Relay } from './relay';

export type Server = 'postgres' | 'nats';
type Variables = Record<string, string>;

/** A process of the cluster, with the addresses of its API (gateways only) and of its monitor. */
export interface Replica {
  readonly process: RemiseProcess;
  readonly origin: string;
  readonly monitor: string;
}

/** The S3 server. Without it, the apps share a folder. */
export const MINIO = onPath('minio');

/** For tests: apps as on separate machines, which share only PostgreSQL, NATS and an S3 server. */
export class Cluster {
  readonly root = mkdtempSync(join(tmpdir(), 'remise-cluster-'));
  readonly replicas = new Map<string, Replica>();
  /** What all apps are started with. */
  readonly env: Variables = { REMISE_SECRET: randomToken(), REMISE_WAIT_SECONDS: '120' };
  private readonly folder = new DataFolder(join(this.root, 'servers'));
  readonly relays = { postgres: new Relay(), nats: new Relay() };
  private readonly lifetime = new TestLifetime();
  private embedded?: Record<Server, EmbeddedServer>;

  async start(): Promise<void> {
    if (!POSTGRES_15) console.warn('Without postgresql-15, the embedded version stands in.');
    if (!MINIO) console.warn('Without minio on the PATH, S3 is not tested.');
    // PostgreSQL 15 must be able to walk to its data, also when it runs as nobody.
    for (const path of [this.root, this.folder.path]) chmodSync(path, 0o711);
    const [postgres, nats] = await Promise.all([
      startPostgres(this.folder, this.lifetime, POSTGRES_15),
      startNats(this.folder, this.lifetime),
      MINIO && this.startS3(MINIO),
    ]);
    this.embedded = { postgres, nats };
    const superuser = await this.relays.postgres.to(postgres.url);
    // As a provider hands one out: its owner is no superuser.
    const owner = new URL(superuser);
    [owner.username, owner.password, owner.pathname] = ['verband', randomToken(), '/verband'];
    for (const statement of [
      `CREATE ROLE verband LOGIN CREATEROLE PASSWORD '${owner.password}'`,
      'CREATE DATABASE verband OWNER verband',
    ])
      await queryDatabase(statement, [], superuser);
    Object.assign(this.env, {
      DATABASE_URL: owner.href,
      NATS_URL: await this.relays.nats.to(nats.url),
    });
  }

  /** After a kill. */
  startServer(server: Server): Promise<void> {
    return this.server(server).run();
  }

  killServer(server: Server): Promise<void> {
    return this.server(server).kill();
  }

  /** As when its disk is replaced. Call it while NATS is down. */
  loseStream(): void {
    rmSync(this.folder.file('nats'), { recursive: true });
  }

  /** Freezes a server with all its processes. Returns the function that lets it go on. */
  pauseServer(server: Server): () => void {
    const pid = this.server(server).pid as number;
    process.kill(pid, 'SIGSTOP');
    const children = spawnSync('pgrep', ['-P', String(pid)], { encoding: 'utf8' }).stdout;
    const pids = [...(children.match(/\d+/g) ?? []).map(Number), pid];
    for (const each of pids) process.kill(each, 'SIGSTOP');
    return () => pids.forEach((each) => process.kill(each, 'SIGCONT'));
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
    await Promise.all([this.lifetime, ...Object.values(this.relays)].map((part) => part.stop()));
    rmSync(this.root, { recursive: true, force: true });
  }

  private server(name: Server): EmbeddedServer {
    if (!this.embedded) throw new Error('The cluster has not been started.');
    return this.embedded[name];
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
    this.lifetime.add({ stop: async () => void (child.kill('SIGKILL') && (await ended)) });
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
