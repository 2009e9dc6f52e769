import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Problem, inEachLanguage } from '@remise/contracts';
import { importProblems } from '@remise/contracts/data/import-problems';
import { IMPORT_TARGETS, importerCalls, imports } from '@remise/contracts/data/imports';
import type { ImportKind, ImportOutcome } from '@remise/contracts/data/imports';
import type { Run } from '@remise/imports';
import { Logger } from '@remise/runtime';
import {
  Bus,
  Context,
  Every,
  EveryClub,
  LeasedQueue,
  Store,
  leaseOn,
  sql,
  type TableJob,
  type Target,
  type Transaction,
} from '@remise/service';
import { ImportEntity } from './import.entity';

/** An import that ends within this time is answered as done. */
const PATIENCE_MS = 3000;
const LOOK_EVERY_MS = 100;
/** A writer that lives reports several times a second. */
const SILENCE_MS = 10_000;
/** How long a file that was handed in waits for its import to be started. */
const DRAFT_MS = 2 * 86_400_000;
const TIDY_EVERY_MS = 120_000;
const RESUME_EVERY_MS = 5000;

interface Job extends TableJob {
  /** The import is written as the person who started it. */
  readonly envelope: Context['envelope'];
  readonly run: Run;
}

const COLUMNS = sql`envelope, run`;

export const callsFor = (kind: ImportKind): ReturnType<typeof importerCalls> =>
  importerCalls(IMPORT_TARGETS[kind].service);

/** The answer and the event both bring the outcome. It also overrules a failure that was only assumed. */
export async function finish(tx: Transaction, { id, ...outcome }: ImportOutcome): Promise<void> {
  const record = await tx.load(ImportEntity, { id });
  if (record.counts === null)
    await tx.update(ImportEntity, record, {
      ...outcome,
      state: 'done',
      progress: 100,
      cancelling: false,
      failure: null,
    });
}

async function fail(tx: Transaction, target: Target, problem: Problem): Promise<void> {
  const record = await tx.load(ImportEntity, target);
  const failure = inEachLanguage((language) => problem.details(language).detail);
  if (record.state !== 'running') return;
  await tx.update(
    ImportEntity,
    record,
    record.cancelling ? { state: 'cancelled', cancelling: false } : { state: 'failed', failure },
  );
}

/** Has the owning service write an import, beyond the request that started it. */
@Injectable()
export class Runner {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly log: Logger,
  ) {}

  /** For three seconds the job is left to `start`, whose request waits for it. */
  async queue(tx: Transaction, run: Run): Promise<void> {
    const envelope = { ...tx.ctx.envelope, idempotency: undefined };
    await tx.query(sql`DELETE FROM import_job WHERE import_id = ${run.id}`);
    await tx.query(sql`
      INSERT INTO import_job (import_id, envelope, run, due_at)
      VALUES (${run.id}, ${JSON.stringify(envelope)}, ${JSON.stringify(run)}, clock_timestamp() + interval '3 seconds')`);
  }

  /** Takes this import's job at once, so that it waits for no other import. */
  async start(id: string): Promise<void> {
    const lease = leaseOn('import_job', COLUMNS, sql`import_id = ${id} AND attempts = 0`);
    const running = new LeasedQueue<Job>(this.store, lease)
      .workOff((job) => this.work(job))
      .catch((error: unknown) =>
        this.log.failure('An import’s end was not recorded', error, { import: id }),
      );
    await Promise.race([running, sleep(PATIENCE_MS, undefined, { ref: false })]);
  }

  /** The import once it has ended, or as it is after a few seconds. */
  async ending(ctx: Context, id: string): Promise<ImportEntity> {
    for (const until = Date.now() + PATIENCE_MS; ; await sleep(LOOK_EVERY_MS)) {
      const record = await this.store.read(ctx).get(ImportEntity, id);
      if (record.state !== 'running' || Date.now() > until) return record;
    }
  }

  /** Takes over from a replica that has died. */
  @Every(RESUME_EVERY_MS)
  resume(_: Context, stopping: AbortSignal): Promise<void> {
    const queue = new LeasedQueue<Job>(this.store, leaseOn('import_job', COLUMNS));
    return queue.workOff((job) => this.work(job), stopping);
  }

  /** Ends a running import whose writer has stopped. While that service is down, it stays as it is. */
  async settle(ctx: Context, record: ImportEntity): Promise<ImportEntity> {
    const { id, kind, state, createdAt: since, updatedAt } = record;
    if (state !== 'running' || Date.now() - Date.parse(updatedAt) < SILENCE_MS) return record;
    try {
      if ((await this.bus.call(ctx, callsFor(kind).fate, { id, since })) === 'lost')
        await this.store.write(Context.system(ctx.club), (tx) =>
          fail(tx, record, importProblems.interrupted()),
        );
    } catch (error) {
      // A conflict means that someone else has ended it meanwhile.
      if (!(error instanceof Problem && [409, 503].includes(error.status))) throw error;
    }
    return this.store.read(ctx).get(ImportEntity, id);
  }

  @EveryClub(TIDY_EVERY_MS)
  async tidy(ctx: Context): Promise<void> {
    const unfinished = await this.store
      .read(ctx)
      .find(ImportEntity, { state: ['draft', 'running'] });
    for (const record of unfinished) {
      if (record.state === 'running') await this.settle(ctx, record);
      else if (Date.now() - Date.parse(record.createdAt) > DRAFT_MS)
        await this.store.write(ctx, async (tx) => {
          // Several replicas come here, and the person may be starting it just now.
          const draft = sql`SELECT FROM import WHERE id = ${record.id} AND state = 'draft' FOR UPDATE`;
          if ((await tx.query(draft)).length > 0) await tx.remove(ImportEntity, [record]);
        });
    }
  }

  /** An import is never written a second time unasked. A later attempt only finds out how the first ended. */
  private async work({ envelope, run, token, attempts }: Job): Promise<void> {
    const ctx = new Context(envelope, imports.run);
    const record = await this.store.read(ctx).get(ImportEntity, run.id);
    if (record.state === 'running' && attempts === 1) await this.write(ctx, run);
    else await this.settle(ctx, record);
    await this.store.writeUnaudited(
      ctx,
      sql`
      DELETE FROM import_job WHERE token = ${token}
        AND NOT EXISTS (SELECT FROM import WHERE id = import_id AND state = 'running')`,
    );
  }

  private async write(ctx: Context, run: Run): Promise<void> {
    await this.bus.call(ctx, callsFor(run.kind).write, run).then(
      (outcome) => this.store.write(ctx, (tx) => finish(tx, outcome)),
      (error: unknown) =>
        // After an outage the rows may have been written all the same. `settle` finds out.
        error instanceof Problem && error.status !== 503
          ? this.store.write(ctx, (tx) => fail(tx, run, error))
          : undefined,
    );
  }
}
