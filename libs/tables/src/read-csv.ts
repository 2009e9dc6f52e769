import { withoutFormulaGuard } from '@remise/contracts';
import { parse, type CsvError, type Options } from 'csv-parse/sync';
import { HEAD_ROWS, Rows, tableProblems, type Row } from './table';

const SAMPLE_LENGTH = 1 << 16;

const optionsFor = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
});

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
    parse(text.slice(0, SAMPLE_LENGTH), {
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

export function readCsv(text: string, separator: string): Row[] {
  const rows = new Rows();
  let number = 0;
  try {
    parse(text, {
      ...optionsFor(separator),
      on_record: (cells: string[]) => void rows.add(++number, cells.map(textOf)),
    });
  } catch (error) {
    throw isCsvError(error) ? tableProblems.openQuote({ row: number + 1 }) : error;
  }
  return rows.all;
}
