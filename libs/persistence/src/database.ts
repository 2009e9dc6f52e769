import type { ServiceName } from '@remise/contracts';
import type pg from 'pg';
import type { DataSource } from 'typeorm';
import type { EntityClass } from './entities';
import { isLockTimeout } from './failures';
import { FairShare } from './fair-share';
import { PreparedStatements } from './prepared';
import { scopedQuery, type Access } from './scoped-query';
import { Session } from './session';
import type { Sql } from './sql';
import { Table } from './table';
import { Blocked, Turns } from './turns';

const TRANSACTIONS = 5;
const STATEMENTS = 4;
/** How many of either one club may run at once. */
const CLUB_SHARE = 3;
/** One more connection relays events. */
export const POOL_SIZE = TRANSACTIONS + STATEMENTS + 1;

/** For whom a statement runs, and how patient they are. Times are instants in milliseconds. */
export interface Caller {
  readonly club: string;
  /** The end of all waiting for locks and connections. */
  readonly waitUntil: number;
  /** After it, a transaction is rolled back. */
  readonly deadline?: number;
}

interface Loan {
  readonly client: pg.PoolClient;
  readonly release: (isSound: boolean) => void;
}

/** A service's connections, under its own login role. Features use the `Store`. */
export class Database {
  private readonly byEntity = new Map<EntityClass, Table>();
  private readonly pool: pg.Pool;
  private readonly prepared = new PreparedStatements();
  // Apart, so that no number of long writes keeps a read waiting, not even one of their own.
  private readonly transactions = new FairShare(TRANSACTIONS, CLUB_SHARE);
  private readonly statements = new FairShare(STATEMENTS, CLUB_SHARE);
  private readonly locks = new FairShare(Infinity, 1);

  constructor(
    readonly service: ServiceName,
    readonly source: DataSource,
  ) {
    this.pool = (source.driver as unknown as { master: pg.Pool }).master;
    for (const metadata of source.entityMetadatas) {
      this.byEntity.set(metadata.target as EntityClass, new Table(metadata));
    }
  }

  get tables(): Table[] {
    return [...this.byEntity.values()];
  }

  table(entity: EntityClass): Table {
    const table = this.byEntity.get(entity);
    if (!table) throw new Error(`${entity.name} is not among the entities of ${this.service}.`);
    return table;
  }

  /** One statement by itself. */
  queryAs(caller: Caller, access: Access, statement: Sql): Promise<unknown[]> {
    if (access === 'read') return this.runAlone(caller, access, statement);
    return new Turns(this.locks, caller.waitUntil).run(() =>
      this.runAlone(caller, access, statement),
    );
  }

  /** The work starts again whenever it meets a lock, so that it waits without a connection. */
  transactionAs<T>(caller: Caller, work: (session: Session) => Promise<T>): Promise<T> {
    const turns = new Turns(this.locks, caller.waitUntil);
    return turns.run(async () => {
      const { client, release } = await this.borrow(this.transactions, caller);
      const session = new Session(client, this.prepared, turns, caller.deadline);
      try {
        await session.begin(caller.club);
        const result = await work(session);
        await session.commit();
        release(true);
        return result;
      } catch (error) {
        await session.rollBack().then(
          () => release(true),
          () => release(false),
        );
        throw session.causeOf(error);
      }
    });
  }

  /** Forgets idempotency keys after a week, and events once JetStream has too. */
  async prune(): Promise<void> {
    await this.source.query(`
      DELETE FROM idempotency WHERE at < now() - interval '7 days';
      DELETE FROM outbox WHERE published_at < now() - interval '30 days';
      DELETE FROM inbox WHERE at < now() - interval '60 days'`);
  }

  private async runAlone(caller: Caller, access: Access, statement: Sql): Promise<unknown[]> {
    const { client, release } = await this.borrow(this.statements, caller);
    try {
      const prepared = this.prepared.named(statement.compile());
      const rows = await scopedQuery(client, caller.club, access, prepared);
      release(true);
      return rows;
    } catch (error) {
      // After a failure, pg's note of which statements this connection has prepared may be wrong.
      release(false);
      throw isLockTimeout(error) ? new Blocked(false) : error;
    }
  }

  private async borrow(connections: FairShare, { club, waitUntil }: Caller): Promise<Loan> {
    const giveBack = await connections.take(club, waitUntil);
    const client = await this.pool.connect().catch((error: unknown) => {
      giveBack();
      throw error;
    });
    // A connection that breaks fails the query, and also emits an error that must be heard.
    const ignore = (): void => undefined;
    client.on('error', ignore);
    const release = (isSound: boolean): void => {
      (isSound ? client.off('error', ignore) : client).release(!isSound);
      giveBack();
    };
    return { client, release };
  }
}
