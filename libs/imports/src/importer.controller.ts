import { Controller, type Type } from '@nestjs/common';
import type { Done, InputOf, ServiceName } from '@remise/contracts';
import { importProblems } from '@remise/contracts/data/import-problems';
import { importUndone, importerCalls } from '@remise/contracts/data/imports';
import type { ImportJob, ImportKind, ImportOutcome, Preview } from '@remise/contracts/data/imports';
import type { Undoing, WriteState } from '@remise/contracts/data/imports';
import { FileStore } from '@remise/files';
import { Bus, Context, Handles, Store } from '@remise/service';
import { Workers } from '@remise/workers';
import { ImportWriter, lockFor, type Run } from './import-writer';
import type { Importer } from './importer';
import { Planner } from './planner';
import { checkPlan, previewOf } from './report';
import { Sheets } from './sheets';
import { createdBy, undoImport } from './undo';
import { usedElsewhere, usedIn, type Uses } from './uses';
import { asImport, hasEntries, writeStateOf } from './write-state';

/** Lets a service answer for the kinds of record that it owns. archive-svc keeps the imports' record. */
export function importerController(service: ServiceName, importers: Importer[], uses: Uses): Type {
  const calls = importerCalls(service);
  const importerOf = (kind: ImportKind): Importer =>
    importers.find((each) => each.kind === kind) as Importer;

  @Controller()
  class ImporterController {
    private readonly planner: Planner;
    private readonly writer: ImportWriter;

    constructor(
      private readonly store: Store,
      private readonly bus: Bus,
      files: FileStore,
      workers: Workers,
    ) {
      this.planner = new Planner(store, new Sheets(files, workers), calls.undo.id);
      this.writer = new ImportWriter(store, bus, files, this.planner);
    }

    @Handles(calls.preview)
    async preview(ctx: Context, job: ImportJob): Promise<Preview> {
      const { sheet, plan } = await this.planner.plan(ctx, importerOf(job.kind), job);
      return previewOf(job.kind, sheet, plan, ctx.language);
    }

    @Handles(calls.check)
    async check(ctx: Context, job: Run): Promise<Done> {
      const planned = await this.planner.plan(ctx, importerOf(job.kind), job);
      checkPlan(job.kind, planned.sheet, planned.plan, job.skipBadRows);
      this.planner.keep(ctx, job, planned);
      return {};
    }

    @Handles(calls.write)
    write(ctx: Context, job: Run): Promise<ImportOutcome> {
      return this.writer.write(ctx, importerOf(job.kind), job);
    }

    /** The other services are asked first: nothing waits for them under the lock. */
    @Handles(calls.undo)
    async undo(ctx: Context, { id, kind, since }: InputOf<typeof calls.undo>): Promise<Undoing> {
      const importer = importerOf(kind);
      const written = { id, since, operation: calls.write.id };
      const ids = await createdBy(this.store.read(ctx), importer, written);
      const elsewhere = await usedElsewhere(this.bus, ctx, service, kind, ids);
      return this.store.write(asImport(ctx, id), async (tx) => {
        await lockFor(tx, importer);
        if (await hasEntries(tx, { ...written, operation: calls.undo.id }))
          throw importProblems.notDone();
        const used = new Set([...elsewhere, ...(await usedIn(tx, uses[kind], ids))]);
        const undoing = await undoImport(tx, importer, written, used);
        tx.emit(importUndone, { id, undoing });
        return undoing;
      });
    }

    @Handles(calls.used)
    used(ctx: Context, { kind, ids }: InputOf<typeof calls.used>): Promise<string[]> {
      return usedIn(this.store.read(ctx), uses[kind], ids);
    }

    @Handles(calls.fate)
    fate(ctx: Context, input: InputOf<typeof calls.fate>): Promise<WriteState> {
      return writeStateOf(this.store.read(ctx), { ...input, operation: calls.write.id });
    }
  }
  return ImporterController;
}
