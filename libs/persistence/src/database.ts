import type { ServiceName } from '@remise/contracts';
import type pg from 'pg';
import type { DataSource } from 'typeorm';
import type { EntityClass } from './entities';
import { PreparedStatements } from './prepared';
import { scopedQuery, type Access } from './scoped-query';
import { Session } from './session';
import type { Sql } from './sql';
import { Table } from './table';

export const POOL_SIZE = 8;

/** A service's connections, under its own login role. Features use the `Store`. */
export class Database {
  private readonly byEntity = new Map<EntityClass, Table>();
  private readonly pool: pg.Pool;
  private readonly prepared = new PreparedStatements();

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

  async queryAs(club: string, access: Access, statement: Sql): Promise<unknown[]> {
    const { client, release } = await this.borrow();
    try {
      const rows = await scopedQuery(
        client,
        club,
        access,
        this.prepared.named(statement.compile()),
      );
      release(true);
      return rows;
    } catch (error) {
      // After a failure, pg's note of which statements this connection has prepared may be wrong.
      release(false);
      throw error;
    }
  }

  async transactionAs<T>(club: string, work: (session: Session) => Promise<T>): Promise<T> {
    const { client, release } = await this.borrow();
    const session = new Session(client, this.prepared);
    try {
      await session.begin(club);
      const result = await work(session);
      await session.end('COMMIT');
      release(true);
      return result;
    } catch (error) {
      await session.end('ROLLBACK').then(
        () => release(true),
        () => release(false),
      );
      throw error;
    }
  }

  /** Forgets idempotency keys after a week, and events once JetStream has too. */
  async prune(): Promise<void> {
    await this.source.query(`
      DELETE FROM idempotency WHERE at < now() - interval '7 days';
      DELETE FROM outbox WHERE published_at < now() - interval '30 days';
      DELETE FROM inbox WHERE at < now() - interval '60 days'`);
  }

  private async borrow(): Promise<{ client: pg.PoolClient; release: (isSound: boolean) => void }> {
    const client = await this.pool.connect();
    // A connection that breaks fails the query, and also emits an error that must be heard.
    const ignore = (): void => undefined;
    client.on('error', ignore);
    return {
      client,
      release: (isSound) => (isSound ? client.off('error', ignore) : client).release(!isSound),
    };
  }
}
