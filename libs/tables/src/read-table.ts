import { Problem, type Language } from '@remise/contracts';
import { IMPORT_LIMITS, SEPARATORS } from '@remise/contracts/data/imports';
import type { ImportSettings, Question } from '@remise/contracts/data/imports';
import type { SheetFields } from '@remise/contracts/data/sheets';
import { decode, detectEncoding } from './decode';
import { headerCounter } from './match';
import { readCsv, sampleCsv } from './read-csv';
import { readXlsx } from './read-xlsx';
import { HEAD_ROWS, tableProblems, tooManyRows, type Row } from './table';

export interface Table {
  readonly headers: readonly string[];
  readonly rows: readonly Row[];
  readonly sheets: string[];
  /** How it was read. */
  readonly settings: ImportSettings;
  readonly questions: Question[];
}

type Content = Omit<Table, 'headers'>;
type CountKnown = (row: Row | undefined) => number;

const ZIP = Buffer.from('PK\x03\x04');
const OLD_OFFICE = Buffer.from('d0cf11e0', 'hex');
/** Text that is a PDF, RTF, markup or JSON. */
const OTHER_FORMAT = /^\s*(%PDF|\{\\rtf|<[?!a-z]|\[?\s*\{\s*")/i;

/** A stray control character in a cell does not make a file binary. */
function isNoTable(head: string): boolean {
  const controls = head.match(/(?!\s)\p{Cc}/gu)?.length ?? 0;
  return OTHER_FORMAT.test(head) || controls > 2 + head.length / 100;
}

export function checkSize(bytes: number): void {
  if (bytes > IMPORT_LIMITS.bytes)
    throw tableProblems.tooLarge({ limit: IMPORT_LIMITS.bytes / 2 ** 20 });
}

/** The first of the best. Scores are compared place by place. */
function best<T>(candidates: readonly T[], score: (candidate: T) => number[]): T | undefined {
  const scored = candidates.map((candidate) => ({ candidate, points: score(candidate) }));
  scored.sort((a, b) => b.points.map((n, i) => n - (a.points[i] ?? 0)).find(Boolean) ?? 0);
  return scored[0]?.candidate;
}

/** The row that names the most fields; failing that, the first one that is no title. */
function headerIn(rows: readonly Row[], known: CountKnown): Row | undefined {
  const head = rows.slice(0, HEAD_ROWS);
  const widest = Math.max(...head.map(({ cells }) => cells.length));
  return best(head, (row) => [known(row), Number(row.cells.filter(Boolean).length > widest / 2)]);
}

function fromText(bytes: Buffer, given: ImportSettings, known: CountKnown): Content {
  const { encoding, isSure } = given.encoding
    ? { encoding: given.encoding, isSure: true }
    : detectEncoding(bytes);
  const whole = decode(bytes, encoding);
  if (isNoTable(whole.slice(0, 4096))) throw tableProblems.noTable();
  if (!/[^\s;,|]/.test(whole)) throw tableProblems.empty();
  // Excel's own hint at the separator, which it does not show as a row. Old programs end with Ctrl-Z.
  const [hint = '', hinted] = /^"?sep=(.)"?\r?\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length, whole.endsWith('\x1a') ? -1 : undefined);
  const separator =
    given.separator ??
    SEPARATORS.find((candidate) => candidate === hinted) ??
    best(SEPARATORS, (candidate) => {
      const sample = sampleCsv(text, candidate);
      const header = headerIn(sample, known);
      const width = header?.cells.length ?? 0;
      const fitting = sample.filter(({ cells }) => cells.length <= width).length;
      return [known(header), Math.min(width, 2), fitting / (sample.length || 1), width];
    });
  const rows = readCsv(text, separator ?? ';');
  const isBeyondAscii = (cell: unknown): boolean => /[^\p{ASCII}]/u.test(String(cell));
  const doubtful = isSure ? undefined : rows.find(({ cells }) => cells.some(isBeyondAscii));
  const example = String(doubtful?.cells.find(isBeyondAscii)).slice(0, 80);
  const questions: Question[] = doubtful
    ? [{ setting: 'encoding', row: doubtful.number, example }]
    : [];
  return { rows, sheets: [], settings: { encoding, separator }, questions };
}

/** Unless a sheet is named, the first one on which a field is named, or else the first with content. */
async function fromWorkbook(
  bytes: Buffer,
  given: ImportSettings,
  known: CountKnown,
  language?: Language,
): Promise<Content> {
  const workbook = await readXlsx(bytes, language);
  let found: Content = { rows: [], sheets: workbook.names, settings: {}, questions: [] };
  let tooLarge: Problem | undefined;
  for (const sheet of workbook.names.keys()) {
    if (given.sheet !== undefined && sheet !== given.sheet) continue;
    const rows = await workbook.rowsOf(sheet).catch((error: unknown) => {
      if (!(error instanceof Problem) || error.status !== 413) throw error;
      tooLarge ??= error;
      return [];
    });
    const isNamed = known(headerIn(rows, known)) > 0;
    if (isNamed || found.rows.length === 0) found = { ...found, rows, settings: { sheet } };
    if (isNamed) return found;
  }
  // A sheet over a limit matters only if it may be the one that is meant.
  if (tooLarge) throw tooLarge;
  return found;
}

/** Reads CSV or XLSX. `fields` help to tell the header from a title above it. */
export async function readTable(
  bytes: Buffer,
  fields: SheetFields,
  given: ImportSettings = {},
  language?: Language,
): Promise<Table> {
  checkSize(bytes.length);
  const start = bytes.subarray(0, 4);
  if (start.equals(OLD_OFFICE)) throw tableProblems.oldWorkbook();
  const count = headerCounter(fields);
  const known: CountKnown = (row) => count(row?.cells ?? []);
  const content = await (start.equals(ZIP)
    ? fromWorkbook(bytes, given, known, language)
    : fromText(bytes, given, known));
  if (content.rows.length === 0) throw tableProblems.empty();

  const headerRow = given.headerRow ?? headerIn(content.rows, known)?.number ?? 0;
  const rows = content.rows.filter(({ number }) => number > headerRow);
  if (rows.length > IMPORT_LIMITS.rows) throw tooManyRows();
  const header = content.rows.find(({ number }) => number === headerRow);
  const named = header?.cells ?? [];
  // In a text file, a row that is wider than most has a stray separator, unless the header has as many.
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const isText = content.sheets.length === 0 && named.length > 0;
  const length = Math.max(
    named.length,
    Math.min(named.length + (header?.trailing ?? 0), widths.at(-1) ?? 0),
    (isText ? widths[(widths.length - 1) >> 1] : widths.at(-1)) ?? 0,
  );
  const headers = Array.from({ length }, (_, index) => String(named[index] ?? '').slice(0, 200));
  return { ...content, headers, rows, settings: { ...content.settings, headerRow } };
}
