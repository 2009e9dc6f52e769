import { csvLine, formatDay } from '@remise/contracts';
import { inChunks } from './slices';

/** A day is a cell of its own kind, so that a workbook can hold it as a date. */
export type OutputCell = string | number | { readonly day: string };
export type Batches = AsyncIterable<readonly (readonly OutputCell[])[]>;

export const CSV_TYPE = 'text/csv; charset=utf-8';

const plain = (cell: OutputCell): string | number =>
  typeof cell === 'object' ? formatDay(cell.day) : cell;

/** Holds one batch of rows at a time. */
export async function* writeCsv(
  headers: readonly string[],
  batches: Batches,
): AsyncGenerator<Buffer> {
  yield Buffer.from(`\uFEFF${csvLine(headers)}`);
  for await (const rows of batches) yield* inChunks(rows, (row) => csvLine(row.map(plain)));
}
