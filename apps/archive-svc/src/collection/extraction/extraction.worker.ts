import { Injectable } from '@nestjs/common';
import type { ClubInfo } from '@remise/contracts';
import { FileStore } from '@remise/files';
import { Context, Every, Store, sql } from '@remise/service';
import { ItemReader } from '../items/item-reader';
import { ItemEntity } from '../items/item.entity';
import { extractApart } from './extract-apart';
import { EXTRACTION_LIMITS, formatOf, type Extracted } from './formats';

const PAUSE_MS = 1000;
/** A job is renewed while it runs. One whose worker died is taken up again after this. */
const LEASE_SECONDS = 30;
const MAX_ATTEMPTS = 3;

interface Job {
  readonly itemId: string;
  readonly token: string;
  readonly club: ClubInfo;
  readonly attempts: number;
}

/** Reads the text of files, one at a time in each replica. */
@Injectable()
export class ExtractionWorker {
  constructor(
    private readonly store: Store,
    private readonly files: FileStore,
    private readonly items: ItemReader,
  ) {}

  @Every(PAUSE_MS)
  async work(ctx: Context, stopping: AbortSignal): Promise<void> {
    while (!stopping.aborted) {
      const job = await this.claim(ctx);
      if (!job) return;
      await this.run(job, stopping);
    }
  }

  private async claim(ctx: Context): Promise<Job | undefined> {
    const [job] = await this.store.writeUnaudited<Job>(
      ctx,
      sql`
      UPDATE extraction_job SET attempts = attempts + 1, due_at = now() + make_interval(secs => ${LEASE_SECONDS})
      WHERE item_id = (SELECT item_id FROM extraction_job WHERE due_at <= now() ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
      RETURNING item_id AS "itemId", token, club, attempts`,
    );
    return job;
  }

  private async run(job: Job, stopping: AbortSignal): Promise<void> {
    const ctx = Context.system(job.club);
    const renewal = sql`UPDATE extraction_job SET due_at = now() + make_interval(secs => ${LEASE_SECONDS}) WHERE token = ${job.token}`;
    const renew = (): Promise<unknown> =>
      this.store.writeUnaudited(ctx, renewal).catch(() => undefined);
    const heartbeat = setInterval(() => void renew(), (LEASE_SECONDS * 1000) / 3);
    const { state, text } = await this.extract(ctx, job, stopping).finally(() =>
      clearInterval(heartbeat),
    );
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
