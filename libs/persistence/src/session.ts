import type { PoolClient } from 'pg';
import type { EntityManager, QueryRunner } from 'typeorm';
import type { Database } from './database';
import { sql, type Statement } from './sql';

/** A long transaction may fill the tables that it reads, so a kept plan would soon be wrong for it. */
const MAX_PREPARED_STEPS = 30;

/** The connection of one open transaction. */
export class Session {
  private readonly locks = new Set<string>();
  private steps = 0;

  constructor(
    private readonly database: Database,
    readonly manager: EntityManager,
  ) {}

  async run(statement: Statement): Promise<unknown[]> {
    const runner = this.manager.queryRunner as QueryRunner;
    // Its connection has broken, or serves another request by now.
    if (runner.isReleased) throw new Error('Query runner already released');
    const client = (await runner.connect()) as PoolClient;
    const isEarly = this.steps++ < MAX_PREPARED_STEPS;
    const result = await client.query<object>(
      isEarly ? this.database.prepared.named(statement) : statement,
    );
    return result.rows;
  }

  /** Holds until the transaction ends. */
  async lock(name: string): Promise<void> {
    if (this.locks.has(name)) return;
    await this.run(sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`.compile());
    this.locks.add(name);
  }
}
