import { pipeline } from 'node:stream/promises';
import { setImmediate as breathe } from 'node:timers/promises';
import { withoutFormulaGuard } from '@remise/contracts';
import { parse, type CsvError, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { piecesOf } from './slices';
import { HEAD_ROWS, Rows, tableProblems, type Row } from './table';

const SAMPLE_LENGTH = 1 << 16;

const optionsFor = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
});

/** The library's two entry points each have a class of their own for this. */
const isCsvError = (error: unknown): error is CsvError =>
  String((error as CsvError).code).startsWith('CSV_');

/** `="007"` is how some programs keep a leading zero. */
const textOf = (cell: string): string =>
  withoutFormulaGuard(/^="([^"]*)"$/.exec(cell)?.[1] ?? cell).replaceAll('\r\n', '\n');

/** The first rows as a separator would give them. */
export function sampleCsv(text: string, separator: string): Row[] {
  const rows = new Rows();
  let number = 0;
  try {
    parseAtOnce(text.slice(0, SAMPLE_LENGTH), {
      ...optionsFor(separator),
      to: 3 * HEAD_ROWS,
      on_record: (cells: string[]) => void rows.add(++number, cells),
    });
  } catch (error) {
    // The sample may end within quotes, or the separator be the wrong one.
    if (!isCsvError(error)) throw error;
  }
  return rows.all;
}

/** Reads in pieces, so that other requests are answered meanwhile. */
export async function readCsv(text: string, separator: string): Promise<Row[]> {
  const rows = new Rows();
  let number = 0;
  async function* pieces(): AsyncGenerator<Buffer> {
    for (const piece of piecesOf(Buffer.from(text))) {
      yield piece;
      await breathe();
    }
  }
  await pipeline(pieces, parse(optionsFor(separator)), async (records: AsyncIterable<string[]>) => {
    for await (const cells of records) rows.add(++number, cells.map(textOf));
  }).catch((error: unknown) => {
    if (!isCsvError(error)) throw error;
    throw tableProblems.openQuote({ row: Number(error['records']) + 1 });
  });
  return rows.all;
}
