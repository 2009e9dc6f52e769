import { requestProblems } from '@remise/contracts';
import { escapeLiteral, type PoolClient } from 'pg';
import { isLockTimeout } from './failures';
import type { PreparedStatements } from './prepared';
import { sql, type Statement } from './sql';
import { Blocked, LOCK_WAIT_MS, type Turns } from './turns';

/** A long transaction may fill the tables that it reads, so a kept plan would soon be wrong for it. */
const MAX_PREPARED_STEPS = 30;
/** A transaction that has worked this long would rather wait for a row than start again. */
const LONG_MS = 2000;
const LONG_LOCK_WAIT_MS = 5000;

/** One transaction on its connection. */
export class Session {
  private readonly locks = new Set<string>();
  private readonly begunAt = Date.now();
  private latest: Promise<unknown> = Promise.resolve();
  private steps = 0;
  private isLong = false;
  private hasEnded = false;
  /** Kept, so that work which catches its errors cannot go on and commit. */
  private interruption?: Error;

  constructor(
    private readonly client: PoolClient,
    private readonly prepared: PreparedStatements,
    private readonly turns: Turns,
    private readonly deadline = Infinity,
  ) {}

  /** Begins and sets the club in one round trip. */
  async begin(club: string): Promise<void> {
    this.ensureWanted();
    await this.client.query(
      `BEGIN; SET LOCAL remise.club = ${escapeLiteral(club)}; SET LOCAL lock_timeout = ${LOCK_WAIT_MS}`,
    );
  }

  /** A connection takes one statement at a time, so those that are asked for together queue. */
  run(statement: Statement): Promise<unknown[]> {
    const rows = this.latest.then(() => this.execute(statement));
    this.latest = rows.catch(() => undefined);
    return rows;
  }

  /** Holds until the transaction ends. */
  async lock(name: string): Promise<void> {
    if (this.locks.has(name)) return;
    if (!this.hasEnded && !this.turns.tryTake(name)) this.interruption ??= new Blocked(true);
    await this.run(sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`.compile());
    this.locks.add(name);
  }

  async commit(): Promise<void> {
    await this.latest;
    this.ensureWanted();
    this.hasEnded = true;
    const { command } = await this.client.query('COMMIT').catch((error: unknown) => {
      throw isLockTimeout(error) ? new Blocked(false) : error;
    });
    // PostgreSQL turns a commit into a rollback if a statement has failed and nobody said so.
    if (command !== 'COMMIT') throw new Error('The transaction was rolled back.');
  }

  async rollBack(): Promise<void> {
    this.hasEnded = true;
    await this.latest;
    await this.client.query('ROLLBACK');
  }

  /** Why the transaction failed, given what its work threw. */
  causeOf(error: unknown): unknown {
    return this.interruption ?? error;
  }

  private async execute(statement: Statement): Promise<unknown[]> {
    this.ensureWanted();
    const isEarly = this.steps++ < MAX_PREPARED_STEPS;
    try {
      if (!this.isLong && Date.now() - this.begunAt > LONG_MS) await this.lengthenWait();
      const result = await this.client.query<object>(
        isEarly ? this.prepared.named(statement) : statement,
      );
      return result.rows;
    } catch (error) {
      if (isLockTimeout(error)) this.interruption ??= new Blocked(false);
      throw this.interruption ?? error;
    }
  }

  private ensureWanted(): void {
    // By now the connection may serve another request.
    if (this.hasEnded) throw new Error('The transaction has ended.');
    if (Date.now() > this.deadline) this.interruption ??= requestProblems.busy();
    if (this.interruption) throw this.interruption;
  }

  private async lengthenWait(): Promise<void> {
    this.isLong = true;
    await this.client.query(`SET LOCAL lock_timeout = ${LONG_LOCK_WAIT_MS}`);
    this.ensureWanted();
  }
}
