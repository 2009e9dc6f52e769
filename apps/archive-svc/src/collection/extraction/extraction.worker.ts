import { Injectable } from '@nestjs/common';
import type { ClubInfo } from '@remise/contracts';
import type { TextState } from '@remise/contracts/archive/items';
import { FileStore } from '@remise/files';
import {
  Context,
  Every,
  LeasedQueue,
  Store,
  leaseOn,
  sql,
  type Lease,
  type TableJob,
} from '@remise/service';
import { JobFailure, Workers, isOverLimit } from '@remise/workers';
import { ItemReader } from '../items/item-reader';
import { ItemEntity } from '../items/item.entity';
import { extractTextJob } from './extract-text.job';
import { EXTRACTION_LIMITS, formatOf, type Extracted, type Page } from './formats';

const PAUSE_MS = 1000;
const MAX_ATTEMPTS = 3;

interface Job extends TableJob {
  readonly itemId: string;
  readonly club: ClubInfo;
}

/** A club whose file is being read waits. Of the others, the one served longest ago comes first. */
function fairLease(served: readonly string[]): Lease<TableJob> {
  return leaseOn(
    'extraction_job',
    sql`item_id AS "itemId", club`,
    sql`due_at <= now() AND club ->> 'id' NOT IN (
      SELECT club ->> 'id' FROM extraction_job WHERE attempts > 0 AND due_at > now())`,
    sql`array_position(${served}::text[], club ->> 'id') NULLS FIRST, due_at`,
  );
}

/** Reads the text of files, taking the clubs in turn. */
@Injectable()
export class ExtractionWorker {
  /** The clubs' ids, the one served last at the end. */
  private readonly served = new Set<string>();
  private running = 0;

  constructor(
    private readonly store: Store,
    private readonly files: FileStore,
    private readonly items: ItemReader,
    private readonly workers: Workers,
  ) {}

  @Every(PAUSE_MS)
  work(_: Context, stopping: AbortSignal): Promise<void> {
    const queue = new LeasedQueue<Job>(this.store, () => fairLease([...this.served]));
    return queue.workOff((job) => {
      this.served.delete(job.club.id);
      this.served.add(job.club.id);
      this.running++;
      return this.run(job, stopping).finally(() => this.running--);
    }, stopping);
  }

  /** A second lane, so that one club's long scan does not hold up the files of all others. */
  @Every(PAUSE_MS)
  async overtake(ctx: Context, stopping: AbortSignal): Promise<void> {
    if (this.running > 0) await this.work(ctx, stopping);
  }

  private async run(job: Job, stopping: AbortSignal): Promise<void> {
    const ctx = Context.system(job.club);
    const extracted = await this.extract(ctx, job, stopping).catch((error: unknown) => {
      if (!stopping.aborted) throw error;
    });
    if (!extracted) return;
    const { state, text } = extracted;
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
    const pages: Page[] = [];
    const state = await this.workers
      .run(
        ctx,
        extractTextJob,
        { format, mediaType: file.mediaType },
        {
          content: () => this.files.read(file),
          onPart: (page) => pages.push(page),
          signal: stopping,
        },
      )
      .catch((error: unknown): TextState => {
        if (error instanceof JobFailure) return 'damaged';
        if (isOverLimit(error)) return 'too-large';
        throw error;
      });
    // Whatever ended the reading, the pages read until then can be searched.
    const texts = pages.sort((a, b) => a.number - b.number).map(({ text }) => text);
    return { state, text: texts.join(' ') };
  }
}
