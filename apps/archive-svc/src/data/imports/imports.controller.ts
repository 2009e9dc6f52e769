import { Controller } from '@nestjs/common';
import type { ById, Download, InputOf, OutputOf, Page, PayloadOf } from '@remise/contracts';
import {
  IMPORT_TARGETS,
  ImportKind,
  importCalls,
  importUndone,
  importWritten,
  imports,
} from '@remise/contracts/data/imports';
import type { Import, ImportOutcome, Preview } from '@remise/contracts/data/imports';
import { Context, Handles, OnEvent, Store, Transaction, all, sql } from '@remise/service';
import { ImportEntity } from './import.entity';
import { ImportsService, recordUndoing, type Input } from './imports.service';
import { finish } from './runner';

@Controller()
export class ImportsController {
  constructor(
    private readonly store: Store,
    private readonly imports: ImportsService,
  ) {}

  @Handles(imports.upload)
  upload(ctx: Context, input: Input<'upload'>): Promise<Import> {
    return this.imports.upload(ctx, input);
  }

  @Handles(imports.preview)
  preview(ctx: Context, input: Input<'preview'>): Promise<Preview> {
    return this.imports.preview(ctx, input);
  }

  @Handles(imports.run)
  run(ctx: Context, input: Input<'run'>): Promise<Import> {
    return this.imports.run(ctx, input);
  }

  @Handles(imports.cancel)
  cancel(ctx: Context, target: ById): Promise<Import> {
    return this.imports.cancel(ctx, target);
  }

  @Handles(importCalls.progress)
  async progress(
    ctx: Context,
    { id, percent }: InputOf<typeof importCalls.progress>,
  ): Promise<OutputOf<typeof importCalls.progress>> {
    const [running] = await this.store.writeUnaudited<{ cancelling: boolean }>(
      ctx,
      sql`
      UPDATE import SET progress = ${percent}, updated_at = now()
      WHERE club_id = ${ctx.club.id} AND id = ${id} AND state = 'running' RETURNING cancelling`,
    );
    // One that no longer counts as running has been reported as not written, so it must not be.
    return { isCancelled: running?.cancelling ?? true };
  }

  @OnEvent(importWritten, 'imports')
  written(tx: Transaction, outcome: ImportOutcome): Promise<void> {
    return finish(tx, outcome);
  }

  @OnEvent(importUndone, 'imports')
  async undone(tx: Transaction, outcome: PayloadOf<typeof importUndone>): Promise<void> {
    await recordUndoing(tx, outcome);
  }

  @Handles(imports.list)
  list(ctx: Context, query: Input<'list'>): Promise<Page<Import>> {
    const kinds = ImportKind.options.filter((kind) =>
      IMPORT_TARGETS[kind].needs.every((right) => ctx.can(right)),
    );
    return this.store.read(ctx).list(ImportEntity, query, {
      search: [sql`t.file ->> 'name'`, 'authorName'],
      where: all(
        sql`t.state <> 'draft' AND t.kind = ANY(${kinds})`,
        query.kind && sql`t.kind = ${query.kind}`,
      ),
    });
  }

  @Handles(imports.get)
  get(ctx: Context, target: ById): Promise<Import> {
    return this.imports.get(ctx, target);
  }

  @Handles(imports.file)
  file(ctx: Context, target: ById): Promise<Download> {
    return this.imports.file(ctx, target);
  }

  @Handles(imports.skipped)
  skipped(ctx: Context, target: ById): Promise<Download> {
    return this.imports.skipped(ctx, target);
  }

  @Handles(imports.undo)
  undo(ctx: Context, target: ById): Promise<Import> {
    return this.imports.undo(ctx, target);
  }
}
