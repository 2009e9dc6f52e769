import type { StoredFile } from '@remise/contracts';
import { importWritten, type ImportJob, type ImportOutcome } from '@remise/contracts/data/imports';
import type { FileStore } from '@remise/files';
import type { Bus, Context, Store, Transaction } from '@remise/service';
import { CSV_TYPE } from '@remise/tables';
import { inBatches, updateAll } from './batches';
import type { Importer } from './importer';
import { countsOf } from './plan';
import type { Planned, Planner } from './planner';
import { Progress } from './progress';
import { checkPlan, skippedRows } from './report';
import { asImport, markAsWriting } from './write-state';

export type Run = ImportJob & { readonly skipBadRows: boolean };

/** A plan that has been checked, and what its import will answer. */
interface Prepared extends Planned {
  readonly outcome: ImportOutcome;
}

export async function lockFor(tx: Transaction, importer: Importer): Promise<void> {
  await tx.lock(`import ${importer.kind}`);
  await importer.lock?.(tx);
}

async function writeRows(
  tx: Transaction,
  importer: Importer,
  { rules, plan }: Planned,
  progress: Progress,
): Promise<void> {
  progress.begin(plan.created.length + plan.changed.length);
  await inBatches(tx, plan.created, async (batch) => {
    const list = batch.map(({ values }) => values);
    await (rules.insert?.(tx, list) ?? tx.insertMany(importer.entity, list));
    progress.advance(batch.length);
  });
  await inBatches(tx, plan.changed, async (batch) => {
    await updateAll(tx, importer, rules, batch);
    progress.advance(batch.length);
  });
}

/** Writes all rows of an import in one transaction, or none. */
export class ImportWriter {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly files: FileStore,
    private readonly planner: Planner,
  ) {}

  write(ctx: Context, importer: Importer, run: Run): Promise<ImportOutcome> {
    const progress = new Progress(this.bus, ctx, run.id);
    return progress.during(async () => {
      const planned =
        this.planner.take(ctx, run) ??
        (await this.planner.plan(ctx, importer, run, progress.signal));
      let prepared = await this.prepare(ctx, run, planned);
      // Rules remember what they have written, so a transaction that starts again needs new ones.
      let isUsed = false;
      return this.store.write(asImport(ctx, run.id), async (tx) => {
        progress.begin(0);
        await lockFor(tx, importer);
        await markAsWriting(tx, run.id);
        if (isUsed || !(await this.planner.isCurrent(tx, importer, prepared))) {
          const anew = await this.planner.planSheet(tx, importer, prepared.sheet);
          prepared = await this.prepare(ctx, run, anew);
        }
        isUsed = true;
        await writeRows(tx, importer, prepared, progress);
        tx.emit(importWritten, prepared.outcome);
        progress.end();
        return prepared.outcome;
      });
    });
  }

  private async prepare(ctx: Context, run: Run, planned: Planned): Promise<Prepared> {
    const { sheet, plan } = planned;
    checkPlan(run.kind, sheet, plan, run.skipBadRows);
    const skipped =
      plan.refused.length > 0
        ? await this.keep(run, await skippedRows(run.kind, sheet, plan, ctx.language))
        : null;
    const layout = { headers: [...sheet.headers], mapping: sheet.settings.mapping };
    return { ...planned, outcome: { id: run.id, counts: countsOf(plan), skipped, layout } };
  }

  private async keep({ file }: ImportJob, csv: string): Promise<StoredFile> {
    const bytes = Buffer.from(csv);
    const name = `${file.name.replace(/\.\w+$/, '')}-rest.csv`;
    return { name, mediaType: CSV_TYPE, size: bytes.length, sha256: await this.files.put(bytes) };
  }
}
