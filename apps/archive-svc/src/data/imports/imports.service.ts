import { Injectable } from '@nestjs/common';
import { toCsv, type ById, type Download, type InputOf } from '@remise/contracts';
import { importProblems } from '@remise/contracts/data/import-problems';
import { IMPORT_TARGETS, ImportKind, imports } from '@remise/contracts/data/imports';
import type {
  Import,
  ImportJob,
  ImportOutcome,
  ImportSettings,
  Preview,
} from '@remise/contracts/data/imports';
import { FileStore } from '@remise/files';
import { requireRemovable, sheetFor } from '@remise/imports';
import { Bus, Context, Store, sql } from '@remise/service';
import { CSV_TYPE } from '@remise/tables';
import { ImportEntity } from './import.entity';
import { Runner, callsFor } from './runner';

export type Input<Name extends keyof typeof imports> = InputOf<(typeof imports)[Name]>;

const REMEMBERED_IMPORTS = 5;

/** A file or a preview shows records, so it needs the right to read them. */
function requireReadable(ctx: Context, kind: ImportKind): void {
  for (const permission of IMPORT_TARGETS[kind].needs) ctx.require(permission);
}

function checkUnstarted({ state }: ImportEntity): void {
  if (state !== 'draft' && state !== 'failed') throw importProblems.alreadyRun();
}

/** Takes an import from its file to its result, and back. */
@Injectable()
export class ImportsService {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly files: FileStore,
    private readonly runner: Runner,
  ) {}

  async upload(ctx: Context, { kind, file }: Input<'upload'>): Promise<Import> {
    requireReadable(ctx, kind);
    await sheetFor(this.files, { kind, file, settings: {}, remembered: [] });
    return this.store.write(ctx, (tx) =>
      tx.insert(ImportEntity, { kind, file, authorName: ctx.actor.name }),
    );
  }

  async preview(ctx: Context, { id, settings }: Input<'preview'>): Promise<Preview> {
    const job = await this.jobOf(ctx, await this.readable(ctx, id), settings);
    return this.bus.call(ctx, callsFor(job.kind).preview, job);
  }

  async run(ctx: Context, { id, settings, skipBadRows }: Input<'run'>): Promise<Import> {
    const record = await this.readable(ctx, id);
    const job = { ...(await this.jobOf(ctx, record, settings)), skipBadRows };
    if (record.state === 'draft' || record.state === 'failed')
      await this.bus.call(ctx, callsFor(job.kind).check, job);
    // A repeat with the same Idempotency-Key skips this write, and so queues nothing.
    await this.store.write(ctx, async (tx) => {
      checkUnstarted(await tx.load(ImportEntity, { id }));
      await tx.update(
        ImportEntity,
        { id },
        { state: 'running', progress: 0, failure: null, authorName: ctx.actor.name },
      );
      await this.runner.queue(tx, job);
    });
    await this.runner.start(id);
    return this.store.read(ctx).get(ImportEntity, id);
  }

  async get(ctx: Context, { id }: ById): Promise<Import> {
    return this.runner.settle(ctx, await this.readable(ctx, id));
  }

  async file(ctx: Context, { id }: ById): Promise<Download> {
    return (await this.readable(ctx, id)).file;
  }

  async skipped(ctx: Context, { id }: ById): Promise<Download> {
    const { skipped, layout } = await this.readable(ctx, id);
    return (
      skipped ?? this.files.offer('rest.csv', CSV_TYPE, Buffer.from(toCsv([layout?.headers ?? []])))
    );
  }

  undo(ctx: Context, { id }: ById): Promise<Import> {
    return this.store.write(ctx, async (tx) => {
      const record = await tx.load(ImportEntity, { id });
      const { kind, state, createdAt: since } = record;
      requireRemovable(ctx, 'imports.results:delete', record);
      requireReadable(ctx, kind);
      if (state !== 'done') throw importProblems.notDone();
      const undoing = await this.bus.call(ctx, callsFor(kind).undo, { id, kind, since });
      return tx.update(ImportEntity, record, {
        state: 'undone',
        undoing,
        undoneAt: new Date().toISOString(),
      });
    });
  }

  private async readable(ctx: Context, id: string): Promise<ImportEntity> {
    const record = await this.store.read(ctx).get(ImportEntity, id);
    requireReadable(ctx, record.kind);
    return record;
  }

  private async jobOf(
    ctx: Context,
    { id, kind, file }: ImportEntity,
    settings: ImportSettings,
  ): Promise<ImportJob> {
    const earlier = await this.store.read(ctx).query<{ layout: ImportOutcome['layout'] }>(sql`
      SELECT layout FROM import WHERE club_id = ${ctx.club.id} AND kind = ${kind} AND state = 'done'
      ORDER BY created_at DESC LIMIT ${REMEMBERED_IMPORTS}`);
    return { id, kind, file, settings, remembered: earlier.map(({ layout }) => layout) };
  }
}
