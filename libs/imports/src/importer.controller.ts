import { Controller, type Type } from '@nestjs/common';
import type { Done, InputOf, ServiceName, StoredFile } from '@remise/contracts';
import { importCalls, importWritten, importerCalls } from '@remise/contracts/data/imports';
import type {
  WriteState,
  ImportJob,
  ImportKind,
  ImportOutcome,
  Preview,
  Undoing,
} from '@remise/contracts/data/imports';
import { FileStore } from '@remise/files';
import { Bus, Context, Handles, Store } from '@remise/service';
import type { ClubRecord, Reader, Transaction } from '@remise/service';
import { CSV_TYPE, type Sheet } from '@remise/tables';
import { writeStateOf, markAsWriting } from './write-state';
import type { ImportRules, Importer } from './importer';
import { asImport, inBatches, sheetFor, updateEach } from './job';
import { countsOf, planImport, type Plan } from './plan';
import { checkPlan, previewOf, skippedRows } from './report';
import { undoImport, undoneAmong } from './undo';
import { usedElsewhere, usedIn, type Uses } from './uses';

type Run = ImportJob & { skipBadRows: boolean };

/** Lets a service answer for the kinds of record that it owns. archive-svc keeps the imports' record. */
export function importerController(service: ServiceName, importers: Importer[], uses: Uses): Type {
  const calls = importerCalls(service);
  const importerOf = (kind: ImportKind): Importer =>
    importers.find((each) => each.kind === kind) as Importer;

  async function planned(
    reader: Reader,
    kind: ImportKind,
    sheet: Sheet,
  ): Promise<{ rules: ImportRules<ClubRecord>; plan: Plan }> {
    const rules = await importerOf(kind).rules(reader);
    const undone = await undoneAmong(reader, rules.records, calls.undo.id);
    return { rules, plan: await planImport(importerOf(kind), rules, sheet, undone) };
  }

  async function lock(tx: Transaction, kind: ImportKind): Promise<void> {
    await tx.lock(`import ${kind}`);
    await importerOf(kind).lock?.(tx);
  }

  @Controller()
  class ImporterController {
    constructor(
      private readonly store: Store,
      private readonly files: FileStore,
      private readonly bus: Bus,
    ) {}

    @Handles(calls.preview)
    async preview(ctx: Context, job: ImportJob): Promise<Preview> {
      const sheet = await sheetFor(this.files, job);
      const { plan } = await planned(this.store.read(ctx), job.kind, sheet);
      return previewOf(job.kind, sheet, plan, ctx.language);
    }

    @Handles(calls.check)
    async check(ctx: Context, job: Run): Promise<Done> {
      const sheet = await sheetFor(this.files, job);
      const { plan } = await planned(this.store.read(ctx), job.kind, sheet);
      checkPlan(job.kind, sheet, plan, job.skipBadRows);
      return {};
    }

    @Handles(calls.write)
    async write(ctx: Context, job: Run): Promise<ImportOutcome> {
      const { id, kind } = job;
      const importer = importerOf(kind);
      return this.store.write(asImport(ctx, id), async (tx) => {
        await markAsWriting(tx, id);
        const sheet = await sheetFor(this.files, job);
        await lock(tx, kind);
        const { rules, plan } = await planned(tx, kind, sheet);
        checkPlan(kind, sheet, plan, job.skipBadRows);
        const advance = this.progress(ctx, id, plan.created.length + plan.changed.length);
        await inBatches(tx, plan.created, async (inner, batch) => {
          const list = batch.map(({ values }) => values);
          await (rules.insert?.(inner, list) ?? inner.insertMany(importer.entity, list));
          advance(batch.length);
        });
        await inBatches(tx, plan.changed, async (inner, batch) => {
          await updateEach(inner, importer, rules, batch);
          advance(batch.length);
        });
        const outcome = {
          id,
          counts: countsOf(plan),
          skipped:
            plan.refused.length > 0
              ? await this.keep(job, await skippedRows(kind, sheet, plan, ctx.language))
              : null,
          layout: { headers: [...sheet.headers], mapping: sheet.settings.mapping },
        };
        tx.emit(importWritten, outcome);
        return outcome;
      });
    }

    @Handles(calls.undo)
    undo(ctx: Context, { id, kind, since }: InputOf<typeof calls.undo>): Promise<Undoing> {
      return this.store.write(ctx, async (tx) => {
        await lock(tx, kind);
        const written = { id, since, operation: calls.write.id };
        return undoImport(tx, importerOf(kind), written, async (ids) => [
          ...(await usedIn(tx, uses[kind], ids)),
          ...(await usedElsewhere(this.bus, tx, service, kind, ids)),
        ]);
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

    private progress(ctx: Context, id: string, total: number): (rows: number) => void {
      let [done, reported] = [0, 0];
      return (rows) => {
        done += rows;
        const percent = Math.floor((99 * done) / total);
        if (done === total || percent === reported) return;
        reported = percent;
        // A lost report only leaves the bar behind.
        this.bus.call(ctx, importCalls.progress, { id, percent }).catch(() => undefined);
      };
    }

    private async keep({ file }: ImportJob, csv: string): Promise<StoredFile> {
      const bytes = Buffer.from(csv);
      const name = `${file.name.replace(/\.\w+$/, '')}-rest.csv`;
      return { name, mediaType: CSV_TYPE, size: bytes.length, sha256: await this.files.put(bytes) };
    }
  }
  return ImporterController;
}
