import { Injectable } from '@nestjs/common';
import type { ClubInfo } from '@remise/contracts';
import { FileStore } from '@remise/files';
import { Context, Every, LeasedQueue, Store, leaseOn, sql, type TableJob } from '@remise/service';
import { ItemReader } from '../items/item-reader';
import { ItemEntity } from '../items/item.entity';
import { extractApart } from './extract-apart';
import { EXTRACTION_LIMITS, formatOf, type Extracted } from './formats';

const PAUSE_MS = 1000;
const MAX_ATTEMPTS = 3;

interface Job extends TableJob {
  readonly itemId: string;
  readonly club: ClubInfo;
}

const LEASE = leaseOn('extraction_job', sql`item_id AS "itemId", club`);

/** Reads the text of files, one at a time in each replica. */
@Injectable()
export class ExtractionWorker {
  constructor(
    private readonly store: Store,
    private readonly files: FileStore,
    private readonly items: ItemReader,
  ) {}

  @Every(PAUSE_MS)
  work(_: Context, stopping: AbortSignal): Promise<void> {
    return new LeasedQueue<Job>(this.store, LEASE).workOff(
      (job) => this.run(job, stopping),
      stopping,
    );
  }

  private async run(job: Job, stopping: AbortSignal): Promise<void> {
    const ctx = Context.system(job.club);
    const { state, text } = await this.extract(ctx, job, stopping);
    if (stopping.aborted) return;
    await this.store.write(ctx, async (tx) => {
      await tx.query(sql`SELECT FROM item WHERE id = ${job.itemId} FOR NO KEY UPDATE`);
      // A newer version has a job of its own, with another token.
      const done = await tx.query(
        sql`DELETE FROM extraction_job WHERE token = ${job.token} RETURNING token`,
      );
      if (done.length > 0)
        await tx.query(
          sql`UPDATE item SET text_state = ${state}, content = ${text} WHERE id = ${job.itemId}`,
        );
    });
  }

  private async extract(
    ctx: Context,
    { itemId, attempts }: Job,
    stopping: AbortSignal,
  ): Promise<Extracted> {
    const item = await this.store.read(ctx).get(ItemEntity, itemId);
    const format = item.file && formatOf(item.file, item.kind);
    if (!format) return { state: 'none', text: '' };
    if (attempts > MAX_ATTEMPTS) return { state: 'damaged', text: '' };
    const file = await this.items.file(ctx, item, { size: 'original' });
    if (file.size > EXTRACTION_LIMITS.fileBytes) return { state: 'too-large', text: '' };
    return extractApart(format, await this.files.read(file), stopping);
  }
}
