import { Injectable } from '@nestjs/common';
import { Logger, errorCode, errorMessage } from '@remise/runtime';
import pg from 'pg';
import { INSUFFICIENT_PRIVILEGE, sessionSetup } from './login-role';
import type { Schema } from './migration';
import { PoolWatch } from './pool-watch';

const ANSWER_MS = 3500;
/** A server may serve its old connections and take no new ones. */
const RENEW_MS = 5000;
/** The disk is full or failing. */
const STORAGE_FAILURE = /^(53100|58030)$/;

/** Writes nothing, yet fails on a database that is read-only or whose journal someone has locked. */
const MAY_WRITE = `SET LOCAL lock_timeout = 2500; LOCK audit IN ROW EXCLUSIVE MODE; DELETE FROM outbox WHERE false`;
/** Needs new room on the disk, as an update in place does not. */
const HAS_ROOM = `CREATE TEMPORARY TABLE room ON COMMIT DROP AS SELECT repeat('x', 1000) FROM generate_series(1, 256)`;
const WHO_WORKS = `
  SELECT pid, wait_event = 'SyncRep' AND query_start < now() - interval '8 seconds' AS "lacksStandby"
  FROM pg_stat_activity WHERE pid = ANY($1) AND wait_event_type IS DISTINCT FROM 'Client'`;
const END_ORPHAN = `
  SELECT pg_terminate_backend(pid) FROM pg_stat_activity
  WHERE pid = $1 AND usename = current_user AND xact_start < now() - make_interval(secs => $2)`;

/** Where roles may make no temporary tables, the next write has to tell. */
function unlessForbidden(error: unknown): void {
  if (errorCode(error) !== INSUFFICIENT_PRIVILEGE) throw error;
}

/**
 * Knows whether a service's database answers and takes writes. It asks over a connection of its
 * own, so a pool that is merely busy does not look like a failure.
 */
@Injectable()
export class DatabaseWatch {
  readonly pool = new PoolWatch();
  /** Why the database cannot be used, if so. */
  fault?: string;
  private target?: { url: string; schema: Schema['name'] };
  private own?: { client: pg.Client; openedAt: number };
  private looking?: Promise<void>;
  private mayLackRoom = false;
  private lacksStandby = false;

  constructor(private readonly log: Logger) {}

  begin(url: string, schema: Schema['name']): void {
    this.target = { url, schema };
  }

  /** Hears of each error that the server sends to the pool. */
  noteError(error: unknown): void {
    if (STORAGE_FAILURE.test(errorCode(error) ?? '')) this.mayLackRoom = true;
  }

  /** Brings `fault` up to date. It takes two failures in a row, the second on a new connection. */
  look(): Promise<void> {
    this.looking ??= this.examine()
      .catch(() => this.examine().then(() => this.pool.cutUnused()))
      .then(
        () => this.report(undefined),
        (error: unknown) => this.report(errorMessage(error)),
      )
      .finally(() => (this.looking = undefined));
    return this.looking;
  }

  async stop(): Promise<void> {
    this.target = undefined;
    await this.looking;
    this.hangUp();
  }

  private report(fault: string | undefined): void {
    if (!this.target || fault === this.fault) return;
    this.log.warn(fault ? `PostgreSQL cannot be used: ${fault}` : 'PostgreSQL is back.');
    // Those that were opened while it was read-only stay so.
    if (!fault) this.pool.cutUnused();
    this.fault = fault;
  }

  private async examine(): Promise<void> {
    try {
      await this.pool.round((pids) => this.whoWorks(pids));
      if (this.lacksStandby) throw new Error('Commits are waiting for a standby.');
      const client = await this.connection();
      for (const [pid, cutAt] of this.pool.orphans) {
        await client.query(END_ORPHAN, [pid, (Date.now() - cutAt) / 1000]);
        this.pool.orphans.delete(pid);
      }
      await client.query(MAY_WRITE);
      if (this.mayLackRoom) await client.query(HAS_ROOM).catch(unlessForbidden);
      this.mayLackRoom = false;
    } catch (error) {
      this.hangUp();
      throw error;
    }
  }

  private async whoWorks(pids: number[]): Promise<number[]> {
    if (this.own && Date.now() - this.own.openedAt > RENEW_MS) this.hangUp();
    const client = await this.connection();
    const { rows } = await client.query<{ pid: number; lacksStandby: boolean }>(WHO_WORKS, [pids]);
    this.lacksStandby = rows.some(({ lacksStandby }) => lacksStandby);
    return rows.map(({ pid }) => pid);
  }

  private async connection(): Promise<pg.Client> {
    if (this.own) return this.own.client;
    if (!this.target) throw new Error('The service is not running.');
    const { url, schema } = this.target;
    const client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: ANSWER_MS,
      query_timeout: ANSWER_MS,
    });
    client.on('error', () => {
      if (this.own?.client === client) void this.look();
    });
    this.own = { client, openedAt: Date.now() };
    await client.connect();
    await client.query(sessionSetup(schema));
    return client;
  }

  private hangUp(): void {
    const client = this.own?.client;
    this.own = undefined;
    if (!client) return;
    client.end().catch(() => undefined);
    // A silent server would never confirm the end.
    setTimeout(() => client.connection.stream.destroy(), ANSWER_MS).unref();
  }
}
