import { escapeLiteral, type PoolClient } from 'pg';
import type { PreparedStatements } from './prepared';
import { sql, type Statement } from './sql';

/** A long transaction may fill the tables that it reads, so a kept plan would soon be wrong for it. */
const MAX_PREPARED_STEPS = 30;

/** One transaction on its connection. */
export class Session {
  private readonly locks = new Set<string>();
  private steps = 0;
  private hasEnded = false;

  constructor(
    private readonly client: PoolClient,
    private readonly prepared: PreparedStatements,
  ) {}

  /** Begins and sets the club in one round trip. */
  async begin(club: string): Promise<void> {
    await this.client.query(`BEGIN; SET LOCAL remise.club = ${escapeLiteral(club)}`);
  }

  async run(statement: Statement): Promise<unknown[]> {
    // By now the connection may serve another request.
    if (this.hasEnded) throw new Error('The transaction has ended.');
    const isEarly = this.steps++ < MAX_PREPARED_STEPS;
    const result = await this.client.query<object>(
      isEarly ? this.prepared.named(statement) : statement,
    );
    return result.rows;
  }

  /** Holds until the transaction ends. */
  async lock(name: string): Promise<void> {
    if (this.locks.has(name)) return;
    await this.run(sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`.compile());
    this.locks.add(name);
  }

  async end(command: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    this.hasEnded = true;
    const result = await this.client.query(command);
    // PostgreSQL turns a commit into a rollback if a statement has failed and nobody said so.
    if (result.command !== command) throw new Error('The transaction was rolled back.');
  }
}
