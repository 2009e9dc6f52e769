import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Problem } from '@remise/contracts';
import { importProblems } from '@remise/contracts/archive/import-problems';
import { IMPORT_TARGETS, importerCalls } from '@remise/contracts/archive/imports';
import type { ImportJob, ImportKind, ImportOutcome } from '@remise/contracts/archive/imports';
import { inEachLanguage } from '@remise/imports';
import { Logger } from '@remise/runtime';
import { Bus, Context, Scheduler, Store, sql, type Transaction } from '@remise/service';
import { ImportEntity } from './import.entity';

/** An import that ends within this time is answered as done. */
const PATIENCE_MS = 3000;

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
      failure: null,
    });
}

async function fail(tx: Transaction, id: string, problem: Problem): Promise<void> {
  const record = await tx.load(ImportEntity, { id });
  const failure = inEachLanguage((language) => problem.details(language).detail);
  if (record.state === 'running')
    await tx.update(ImportEntity, record, { state: 'failed', failure });
}

/** Has the owning service write an import, beyond the request that started it. */
@Injectable()
export class Runner {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly log: Logger,
    scheduler: Scheduler,
  ) {
    scheduler.everyClub(120_000, 'interrupted imports', (ctx) => this.giveUpSilent(ctx));
  }

  async start(ctx: Context, job: ImportJob & { skipBadRows: boolean }): Promise<void> {
    const apart = new Context({ ...ctx.envelope, idempotency: undefined }, ctx.call);
    const running = this.bus
      .call(apart, callsFor(job.kind).write, job)
      .then(
        (outcome) => this.store.write(apart, (tx) => finish(tx, outcome)),
        (error: unknown) =>
          this.store.write(apart, (tx) =>
            fail(tx, job.id, error instanceof Problem ? error : importProblems.interrupted()),
          ),
      )
      .catch((error: unknown) =>
        this.log.failure('An import’s end was not recorded', error, { import: job.id }),
      );
    await Promise.race([running, sleep(PATIENCE_MS, undefined, { ref: false })]);
  }

  /** Each batch reports its progress, so a long silence means that the writing service has stopped. */
  private async giveUpSilent(ctx: Context): Promise<void> {
    const silent = await this.store
      .read(ctx)
      .find(ImportEntity, sql`t.state = 'running' AND t.updated_at < now() - interval '5 minutes'`);
    for (const { id } of silent)
      await this.store.write(ctx, (tx) => fail(tx, id, importProblems.interrupted()));
  }
}
