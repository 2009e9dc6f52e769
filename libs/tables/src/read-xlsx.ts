import type { Language } from '@remise/contracts';
import { IMPORT_LIMITS } from '@remise/contracts/data/imports';
import { BUILT_IN_FORMATS, numberFormats, type NumberFormat } from './number-formats';
import { relationshipsOf } from './package-parts';
import { Rows, tableProblems, tooManyCells, type Cell, type FormulaFault, type Row } from './table';
import { Workbook, type XmlVisitor } from './workbook';

const unescaped = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function columnOf(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? '';
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Joins the runs of a rich text, without its phonetic notes. */
class RichText {
  private text = '';
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name === 't' && !this.isPhonetic) this.text += text;
  }

  take(): string {
    const text = unescaped(this.text);
    this.text = '';
    return text;
  }
}

async function visitIfThere(book: Workbook, part: string, visitor: XmlVisitor): Promise<void> {
  if (book.has(part)) await book.visit(part, visitor);
}

async function sharedStrings(book: Workbook, part: string): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  await visitIfThere(book, part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

/** For each cell style, the code of its number format; empty for the general one. */
async function formatCodes(book: Workbook, part: string): Promise<string[]> {
  const codes = new Map(Object.entries(BUILT_IN_FORMATS));
  const styles: string[] = [];
  let isOfCells = false;
  await visitIfThere(book, part, {
    open(name, { numFmtId = '', formatCode = '' }): void {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') isOfCells = true;
      if (name === 'xf' && isOfCells) styles.push(codes.get(numFmtId) ?? '');
    },
    close: (name) => (isOfCells &&= name !== 'cellXfs'),
  });
  return styles;
}

interface Contents {
  readonly sheets: [name: string, part: string][];
  readonly from1904: boolean;
  readonly strings: string;
  readonly styles: string;
}

/** Parts may lie anywhere in the file. Its relationships say where. */
async function contents(book: Workbook): Promise<Contents> {
  const main =
    (await relationshipsOf(book, '')).find(({ type }) => type === 'officeDocument')?.part ??
    'xl/workbook.xml';
  if (!book.has(main)) throw tableProblems.noTable();
  const parts = await relationshipsOf(book, main);
  const partOf = (wanted: string): string =>
    parts.find(({ type }) => type === wanted)?.part ?? `xl/${wanted}.xml`;
  const sheets: Contents['sheets'] = [];
  let [isWorkbook, from1904] = [false, false];
  await book.visit(main, {
    open(name, attributes): void {
      isWorkbook ||= name === 'workbook';
      if (name === 'workbookPr') from1904 ||= /^(1|true)$/.test(attributes['date1904'] ?? '');
      if (name !== 'sheet' || /hidden/i.test(attributes['state'] ?? '')) return;
      const wanted = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      sheets.push([attributes['name'] ?? '', parts.find(({ id }) => id === wanted)?.part ?? '']);
    },
  });
  if (!isWorkbook) throw tableProblems.noTable();
  return { sheets, from1904, strings: partOf('sharedStrings'), styles: partOf('styles') };
}

export interface Sheets {
  readonly names: string[];
  rowsOf(sheet: number): Promise<Row[]>;
}

/** A cell's element, as far as it has been read. */
interface StoredCell {
  readonly type: string;
  readonly style: number;
  value?: string;
  formula?: string;
}

/** Only a formula that gives text may have an empty result. */
function faultOf({ type, value, formula }: StoredCell): FormulaFault | undefined {
  if (type === 'e') return 'error';
  if (formula === undefined || type === 'inlineStr') return undefined;
  return value === undefined || (value === '' && type !== 'str') ? 'uncalculated' : undefined;
}

/** The visible sheets. A formula gives the value that was last calculated. */
export async function readXlsx(bytes: Buffer, language: Language = 'de'): Promise<Sheets> {
  const book = new Workbook(bytes);
  const { sheets, from1904, ...parts } = await contents(book);
  const strings = await sharedStrings(book, parts.strings);
  const codes = await formatCodes(book, parts.styles);
  const formatOf = await numberFormats(from1904, language);
  const formats = new Map<string, NumberFormat | undefined>([['', undefined]]);

  function valueOf({ type, style, value = '' }: StoredCell): ReturnType<NumberFormat> {
    if (value === '') return [''];
    if (type === 's') return [strings[Number(value)] ?? ''];
    if (type === 'b') return [value === '1' ? 'true' : 'false'];
    // Excel shows 15 digits; what lies beyond is binary noise.
    const number = type === 'n' ? Number(Number(value).toPrecision(15)) : NaN;
    if (!Number.isFinite(number)) return [unescaped(value)];
    const code = codes[style] ?? '';
    if (!formats.has(code)) formats.set(code, formatOf(code));
    return formats.get(code)?.(number) ?? [number];
  }

  async function rowsOf(sheet: number): Promise<Row[]> {
    const rows = new Rows();
    const rich = new RichText();
    let [number, column] = [0, -1];
    let cells: Cell[] = [];
    let notes: { shown?: Record<number, string>; faults?: Record<number, FormulaFault> } = {};
    let cell: StoredCell = { type: 'n', style: 0 };

    function place(): void {
      const fault = faultOf(cell);
      const [read, shown] = cell.type === 'inlineStr' ? [rich.take()] : valueOf(cell);
      const value = fault && read === '' ? `=${cell.formula ?? ''}` : read;
      if (value === '') return;
      if (column >= IMPORT_LIMITS.columns) throw tooManyCells();
      while (cells.length < column) cells.push('');
      cells[column] = value;
      if (fault) (notes.faults ??= {})[column] = fault;
      if (shown && shown !== String(value)) (notes.shown ??= {})[column] = shown;
    }

    await book.visit(sheets[sheet]?.[1] ?? '', {
      open(name, { r = '', t: type = 'n', s: style }): void {
        if (name === 'row') {
          number = /^[1-9]\d{0,6}$/.test(r) ? Number(r) : number + 1;
          [column, cells, notes] = [-1, [], {}];
        } else if (name === 'c') {
          column = /^[A-Z]/.test(r) ? columnOf(r) : column + 1;
          cell = { type, style: Number(style ?? 0) };
        } else rich.open(name);
      },
      close(name, text): void {
        if (name === 'v') cell.value = text;
        else if (name === 'f') cell.formula = text;
        else if (name === 'c') place();
        else if (name === 'row') rows.add(number, cells, notes);
        else rich.close(name, text);
      },
    });
    return rows.all;
  }
  return { names: sheets.map(([name]) => name), rowsOf };
}
