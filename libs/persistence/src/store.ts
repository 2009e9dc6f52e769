import { Injectable } from '@nestjs/common';
import type { Context } from '@remise/messaging';
import { Key, Settings } from '@remise/runtime';
import { Database, type Caller } from './database';
import { isRetryable, toProblem } from './failures';
import { once } from './idempotency';
import { Outbox } from './outbox';
import { Reader } from './reader';
import { clubSetting, type Access } from './scoped-query';
import { type Sql } from './sql';
import { Transaction } from './transaction';

const ATTEMPTS = 3;
/** How long work that nobody is waiting for waits for a lock or a connection. */
const PATIENCE_MS = 60_000;
/** The purpose of the key that encrypts the results of idempotent writes. */
export const KEPT_ANSWERS = 'idempotent results';

function callerOf(ctx: Context, patienceMs = PATIENCE_MS): Caller {
  const deadline = ctx.exchange?.deadline;
  return { club: clubSetting(ctx), deadline, waitUntil: deadline ?? Date.now() + patienceMs };
}

/** A service's way to its tables. Nothing is read or written without a context, and so a club. */
@Injectable()
export class Store {
  private readonly resultKey: Key;
  /** How many writes a request has made, so that each has an idempotency entry of its own. */
  private readonly writes = new WeakMap<object, number>();
  private readonly lastSteps: ((tx: Transaction) => Promise<void>)[] = [];

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    settings: Settings,
  ) {
    this.resultKey = new Key(settings, KEPT_ANSWERS);
  }

  /** Each read is one round trip, and cannot write. Inside `write`, use the transaction instead. */
  read(ctx: Context): Reader {
    return new Reader(ctx, this.database, (statement) => this.alone(ctx, 'read', statement));
  }

  /** One statement that leaves no audit entry: for sessions, counters, queues and progress. */
  writeUnaudited<Row>(ctx: Context, statement: Sql): Promise<Row[]> {
    return this.alone(ctx, 'write', statement) as Promise<Row[]>;
  }

  /**
   * Runs `work` in one transaction. It runs again after meeting a lock, and not at all when the
   * request repeats an `Idempotency-Key`: so make every check inside it, do nothing there that a
   * rollback would not undo, and return plain data. Past the request's deadline it is dropped.
   */
  async write<T>(
    ctx: Context,
    work: (tx: Transaction) => Promise<T>,
    patienceMs?: number,
  ): Promise<T> {
    const request = ctx.envelope.idempotency ?? ctx;
    const step = this.writes.get(request) ?? 0;
    this.writes.set(request, step + 1);
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.transact(ctx, callerOf(ctx, patienceMs), (tx) =>
          once(tx, step, this.resultKey, work),
        );
      } catch (error) {
        if (attempt === ATTEMPTS || !isRetryable(error))
          throw toProblem(error, this.database.service);
      }
    }
  }

  /** Ends each of the service's writes with a step, so that what follows from a change commits with it. */
  beforeCommit(step: (tx: Transaction) => Promise<void>): void {
    this.lastSteps.push(step);
  }

  private alone(ctx: Context, access: Access, statement: Sql): Promise<unknown[]> {
    return this.database.queryAs(callerOf(ctx), access, statement).catch((error: unknown) => {
      throw toProblem(error, this.database.service);
    });
  }

  private async transact<T>(
    ctx: Context,
    caller: Caller,
    work: (tx: Transaction) => Promise<T>,
  ): Promise<T> {
    const { result, hasEvents, hasChanges } = await this.database.transactionAs(
      caller,
      async (session) => {
        const tx = new Transaction(ctx, this.database, session, this.lastSteps);
        const result = await tx.perform(async () => {
          const answer = await work(tx);
          for (const step of this.lastSteps) await step(tx);
          return answer;
        });
        return { result, hasEvents: tx.hasEvents, hasChanges: tx.hasChanges };
      },
    );
    if (hasChanges && ctx.exchange) ctx.exchange.hasWritten = true;
    if (hasEvents) this.outbox.relaySoon();
    return result;
  }
}
