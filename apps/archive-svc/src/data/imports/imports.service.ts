import { Injectable } from '@nestjs/common';
import { toCsv, type ById, type Download, type InputOf, type PayloadOf } from '@remise/contracts';
import { importProblems } from '@remise/contracts/data/import-problems';
import { IMPORT_TARGETS, ImportKind, importUndone, imports } from '@remise/contracts/data/imports';
import type {
  Import,
  ImportJob,
  ImportOutcome,
  ImportSettings,
  Preview,
} from '@remise/contracts/data/imports';
import { FileStore } from '@remise/files';
import { Sheets, requireRemovable } from '@remise/imports';
import { Bus, Context, Store, sql, type Transaction } from '@remise/service';
import { CSV_TYPE } from '@remise/tables';
import { ImportEntity } from './import.entity';
import { Runner, callsFor } from './runner';

export type Input<Name extends keyof typeof imports> = InputOf<(typeof imports)[Name]>;

const REMEMBERED_IMPORTS = 5;

/** A file or a preview shows records, so it needs the right to read them. */
function requireReadable(ctx: Context, kind: ImportKind): void {
  for (const permission of IMPORT_TARGETS[kind].needs) ctx.require(permission);
}

const mayStart = ({ state }: ImportEntity): boolean =>
  ['draft', 'failed', 'cancelled'].includes(state);

/** The answer and the event both bring the outcome. */
export async function recordUndoing(
  tx: Transaction,
  { id, undoing }: PayloadOf<typeof importUndone>,
): Promise<ImportEntity> {
  const record = await tx.load(ImportEntity, { id });
  if (record.state === 'undone') return record;
  const undoneAt = new Date().toISOString();
  return tx.update(ImportEntity, record, { state: 'undone', undoing, undoneAt });
}

/** Takes an import from its file to its result, and back. */
@Injectable()
export class ImportsService {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly files: FileStore,
    private readonly runner: Runner,
    private readonly sheets: Sheets,
  ) {}

  async upload(ctx: Context, { kind, file }: Input<'upload'>): Promise<Import> {
    requireReadable(ctx, kind);
    await this.sheets.read(
      ctx,
      { kind, file, settings: {}, remembered: [] },
      { withoutRows: true },
    );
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
    if (mayStart(record)) await this.bus.call(ctx, callsFor(job.kind).check, job);
    // A repeat with the same Idempotency-Key skips this write, and so queues nothing.
    await this.store.write(ctx, async (tx) => {
      if (!mayStart(await tx.load(ImportEntity, { id }))) throw importProblems.alreadyRun();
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

  /** One's own import, or any for those who may undo any. The writer hears of it within moments. */
  async cancel(ctx: Context, { id }: ById): Promise<Import> {
    await this.readable(ctx, id);
    await this.store.write(ctx, async (tx) => {
      const record = await tx.load(ImportEntity, { id });
      if (record.createdBy !== ctx.actor.accountId)
        requireRemovable(ctx, 'imports.results:delete', record);
      if (record.state === 'cancelled' || record.cancelling) return;
      if (record.state !== 'running') throw importProblems.notRunning();
      await tx.update(ImportEntity, record, { cancelling: true });
    });
    return this.runner.ending(ctx, id);
  }

  /** The owning service takes turns by itself, and undoes an import only once. */
  async undo(ctx: Context, { id }: ById): Promise<Import> {
    const record = await this.store.read(ctx).get(ImportEntity, id);
    const { kind, state, createdAt: since } = record;
    requireRemovable(ctx, 'imports.results:delete', record);
    requireReadable(ctx, kind);
    const undoing =
      state === 'done' && (await this.bus.call(ctx, callsFor(kind).undo, { id, kind, since }));
    // A repeat with the same Idempotency-Key skips this write, and so is not refused.
    return this.store.write(ctx, (tx) => {
      if (!undoing) throw importProblems.notDone();
      return recordUndoing(tx, { id, undoing });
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
