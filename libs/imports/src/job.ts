import { buffer } from 'node:stream/consumers';
import { IMPORT_FIELDS } from '@remise/contracts/data/import-fields';
import type { ImportJob } from '@remise/contracts/data/imports';
import type { FileStore } from '@remise/files';
import { type Context, type ClubRecord, type Transaction } from '@remise/service';
import { checkSize, readSheet, type Sheet } from '@remise/tables';
import type { ImportRules, Importer, RowValues } from './importer';

/** Building a batch's statement and its audit entries cannot be interrupted, so batches are small. */
const BATCH = 100;

export async function sheetFor(files: FileStore, job: Omit<ImportJob, 'id'>): Promise<Sheet> {
  checkSize(job.file.size);
  const bytes = await buffer(await files.read(job.file));
  return readSheet(bytes, IMPORT_FIELDS[job.kind], job.settings, job.remembered);
}

/** Its audit entries carry the import's id as their request. That is how an undo finds them. */
export const asImport = (ctx: Context, id: string): Context => ctx.with({ requestId: id });

/** All in the one transaction, but each batch writes its own audit entries, which bounds their size. */
export async function inBatches<Entry>(
  tx: Transaction,
  entries: readonly Entry[],
  work: (tx: Transaction, batch: Entry[]) => Promise<unknown>,
): Promise<void> {
  for (let start = 0; start < entries.length; start += BATCH)
    await tx.within(tx.ctx.club, (inner) => work(inner, entries.slice(start, start + BATCH)));
}

export async function updateEach(
  tx: Transaction,
  { entity }: Importer,
  rules: ImportRules<ClubRecord>,
  batch: readonly { before: ClubRecord; values: RowValues }[],
): Promise<void> {
  for (const { before, values } of batch)
    await (rules.update?.(tx, before, values) ?? tx.update(entity, before, values));
}
